// One machine's row of a Gantt chart. It draws only what is in view, and merges what is too small to see.
import { bisector } from 'd3-array';
import type { IdleGap } from '../core-api/types.js';
import { at, type Operation } from '../model/instance.js';
import { clipApart, ownPartStarts } from './names.js';
import { label, type Paint, type Shape } from './shapes.js';
import { textWidth } from './text-fit.js';

/** Where the lane is, and which times it shows. */
export interface Frame {
  from: number;
  to: number;
  x: (time: number) => number;
  top: number;
  height: number;
  fontSize: number;
}

export interface Lane {
  machine: 1 | 2;
  operations: readonly (Operation & { due?: number })[];
  sequence: readonly number[];
  start: readonly number[];
  /** From 1. */
  door?: number;
  /** Whether the operation at this place in the sequence gets the lighter shade. */
  isLight: (place: number) => boolean;
}

/** Up to this many in view, each operation keeps a bar of its own, however thin; more only with a pixel each. */
const ALWAYS_APART = 100;
const MOST_APART = 250;
const THINNEST = 3;

/** Smaller type than this, in pixels, cannot be read. */
const SMALLEST = 11;

function nameInBar(name: string, ownStart: number, left: number, width: number, frame: Frame): Shape[] {
  const { top, height } = frame;
  if (height < SMALLEST) return [];
  const fontSize = Math.min(frame.fontSize, Math.max(SMALLEST, height - 4));
  const middle = left + width / 2;
  const across = (text: string, size: number): Shape[] =>
    text === '' ? [] : [label(text, middle, top + height / 2 + size * 0.35, size)];
  const small = Math.max(SMALLEST, fontSize * 0.62);
  const fitting = Math.min(fontSize, (width - 3) / textWidth(name, 1));
  if (fitting >= small) return across(name, fitting);
  const isTurned = height > width && width >= small * 1.15;
  const text = clipApart(name, ownStart, small, (isTurned ? height : width) - 3);
  // A part of a number, as of A101, would pass for another.
  if (text === '' || (text !== name && /^\D{0,2}\d+$/.test(name))) return [];
  return isTurned
    ? [label(text, middle + small * 0.35, top + height / 2, small, { turned: true })]
    : across(text, small);
}

/** Along the foot of the bars, for as long as an order is being assembled after its due time. */
function lateBands({ operations, start }: Lane, inView: readonly number[], { x, top, height }: Frame): Shape[] {
  const bands: [left: number, right: number][] = [];
  for (const index of inView) {
    const { duration, due = Infinity } = at(operations, index);
    const end = at(start, index) + duration;
    if (end <= due) continue;
    const [left, right, last] = [x(Math.max(due, end - duration)), x(end), bands.at(-1)];
    if (last && left - last[1] < 1) last[1] = right;
    else bands.push([Math.min(left, right - 1), right]);
  }
  const thickness = Math.min(5, height / 4.5);
  const y = top + height - thickness / 2;
  return bands.map((ends) => ({ kind: 'line', points: ends.map((end) => [end, y]), stroke: 'late', thickness }));
}

export function drawLane(lane: Lane, frame: Frame): Shape[] {
  const { machine, operations, sequence, start, door, isLight } = lane;
  const { x, top: y, height } = frame;
  const startOf = (index: number): number => at(start, index);
  const endOf = (index: number): number => at(start, index) + at(operations, index).duration;
  const first = bisector(endOf).right(sequence, frame.from);
  const stop = bisector(startOf).left(sequence, frame.to);
  const pixels = stop > first ? x(endOf(at(sequence, stop - 1))) - x(startOf(at(sequence, first))) : 0;
  const merges = stop - first > Math.min(MOST_APART, Math.max(ALWAYS_APART, pixels));
  const kind = machine === 1 ? 'truck' : 'order';

  const hasRoom = (index: number): boolean => x(endOf(index)) - x(startOf(index)) >= SMALLEST;
  const inView = sequence.slice(first, stop);
  const named = inView.filter(hasRoom);
  const ownStarts = ownPartStarts(named.map((index) => at(operations, index).name));

  const shapes: Shape[] = [];
  for (let place = first; place < stop; place++) {
    const index = at(sequence, place);
    const fill: Paint = isLight(place) ? `${kind}Alt` : kind;
    const left = x(startOf(index));
    let right = x(endOf(index));
    if (!merges || right - left >= THINNEST) {
      const { name, duration } = at(operations, index);
      const operation = { machine, index, name, start: startOf(index), duration, ...(door !== undefined && { door }) };
      shapes.push({ kind: 'rect', x: left, y, width: right - left, height, fill, stroke: `${kind}Edge`, operation });
      shapes.push(...nameInBar(name, ownStarts.get(name) ?? 0, left, right - left, frame));
      continue;
    }
    const runStart = place;
    for (; place + 1 < stop && isLight(place + 1) === isLight(runStart); place++) {
      const next = at(sequence, place + 1);
      const [nextLeft, nextRight] = [x(startOf(next)), x(endOf(next))];
      if (nextRight - nextLeft >= THINNEST || nextLeft - right >= 1) break;
      right = nextRight;
    }
    const merged = place - runStart + 1;
    shapes.push({ kind: 'rect', x: left, y, width: Math.max(right - left, 0.5), height, fill, merged });
    shapes.push(...nameInBar(`×${merged}`, 0, left, right - left, frame));
  }
  return [...shapes, ...lateBands(lane, inView, frame)];
}

/** `wording` gives a gap's possible labels, the fullest first. */
export function drawGaps(gaps: readonly IdleGap[], wording: (gap: IdleGap) => string[], frame: Frame): Shape[] {
  const { x, top, height } = frame;
  const size = frame.fontSize * 0.9;
  const inset = Math.min(3, height / 6);
  return gaps.flatMap((gap): Shape[] => {
    const left = x(gap.start);
    const width = x(gap.end) - left;
    if (width < 1) return [];
    const text = wording(gap).find((candidate) => textWidth(candidate, size) <= width - 6 && size <= height - 2);
    return [
      {
        kind: 'rect',
        x: left,
        y: top + inset,
        width,
        height: height - 2 * inset,
        fill: 'idle',
        stroke: width > 4 && height >= SMALLEST ? 'muted' : undefined,
        dashed: true,
      },
      ...(text === undefined
        ? []
        : [label(text, left + width / 2, top + height / 2 + size * 0.35, size, { fill: 'muted' })]),
    ];
  });
}
