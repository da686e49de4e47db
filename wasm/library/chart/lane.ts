// One machine's row of a Gantt chart. It draws only what is in view, and merges what is too small to see.
import { bisector } from 'd3-array';
import type { IdleGap } from '../core-api/types.js';
import { at, type Operation } from '../model/instance.js';
import { MOST_NAMED, nameBars, SMALLEST, type Bar, type Strip } from './bar-names.js';
import type { Frame } from './frame.js';
import { label, type Paint, type Rect, type Shape } from './shapes.js';
import { textWidth } from './text-fit.js';

export interface Lane {
  machine: 1 | 2;
  operations: readonly (Operation & { due?: number })[];
  sequence: readonly number[];
  start: readonly number[];
  /** From 1. */
  door?: number;
  strip?: Strip;
  /** Whether the operation at this place in the sequence gets the lighter shade. */
  isLight: (place: number) => boolean;
}

/** Up to this many in view, each operation keeps a bar of its own, however thin; more only with a pixel each. */
const ALWAYS_APART = 100;
const MOST_APART = 250;
const THINNEST = 3;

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

  const inView = sequence.slice(first, stop);
  const rects: Rect[] = [];
  const bars: Bar[] = [];
  for (let place = first; place < stop; place++) {
    const index = at(sequence, place);
    const fill: Paint = isLight(place) ? `${kind}Alt` : kind;
    const left = x(startOf(index));
    let right = x(endOf(index));
    if (!merges || right - left >= THINNEST) {
      const { name, duration } = at(operations, index);
      const operation = { machine, index, name, start: startOf(index), duration, ...(door !== undefined && { door }) };
      rects.push({ kind: 'rect', x: left, y, width: right - left, height, fill, stroke: `${kind}Edge`, operation });
      bars.push({ about: { machine, index }, name, left, width: right - left });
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
    rects.push({ kind: 'rect', x: left, y, width: Math.max(right - left, 0.5), height, fill, merged });
    bars.push({ name: `×${merged}`, left, width: right - left });
  }
  const rivals =
    operations.length <= MOST_NAMED ? operations : bars.filter(({ about, width }) => about && width >= SMALLEST);
  const names = nameBars(
    bars,
    rivals.map(({ name }) => name),
    frame,
    lane.strip,
    machine === 1,
  );
  return [
    ...rects.flatMap((rect, place) => [rect, ...at(names.inBars, place)]),
    ...names.beside,
    ...lateBands(lane, inView, frame),
  ];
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
