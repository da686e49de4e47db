// The names of a lane's bars. A name stands across its bar, else upright in it, else beside the lane with a line to it.
import { sum } from 'd3-array';
import { at, type Operation } from '../model/instance.js';
import type { Frame } from './frame.js';
import { clipApart, ownPartStarts } from './names.js';
import { label, type Shape, type Subject } from './shapes.js';
import { textWidth } from './text-fit.js';

/** Smaller type than this, in pixels, cannot be read. */
export const SMALLEST = 11;
/** With more on a side, a chart makes no room for names, and zooming shows them. */
export const MOST_NAMED = 40;
/** In sizes of the small type: the longest name that is written whole, and an upright name's width. */
const [LONGEST, UPRIGHT] = [12.5, 1.15];
/** The height of the line from a bar to its name. Upright names stand close, so their lines need room to fan out. */
const leaderOf = (isUpright: boolean, size: number): number => (isUpright ? 1.8 : 0.9) * size;
/** Level names beside a lane may fill this share of its width. More would stand too far from their bars. */
const MOST_FILLED = 0.55;
const PADDING = 3;

const smallSize = (fontSize: number): number => Math.max(SMALLEST, fontSize * 0.7);

/** The room beside a lane, above the trucks or below the orders, for the names that fit no bar. */
export interface Strip {
  height: number;
  isUpright: boolean;
}

export interface RoomForNames {
  lane: number;
  strip?: Strip;
}

interface Scale {
  pixelsPerUnit: number;
  width: number;
  fontSize: number;
  /** With several doors, each operation's. */
  doorOf?: readonly number[];
}

/**
 * What it takes to name every bar, given a lane's `usual` height and the `most` that a lane and its strip may have. It
 * does not depend on the starts, so a chart keeps its height while its bars are moved or drawn one by one.
 */
export function roomForNames(
  operations: readonly Operation[],
  scale: Scale,
  usual: number,
  most = Infinity,
): RoomForNames {
  const size = smallSize(scale.fontSize);
  if (operations.length > MOST_NAMED || operations.length * UPRIGHT * size > scale.width) return { lane: usual };
  const bars = operations.map(({ name, duration }, index) => ({
    door: scale.doorOf?.[index] ?? 0,
    width: duration * scale.pixelsPerUnit,
    length: Math.min(textWidth(name, size), LONGEST * size) + PADDING,
  }));
  const takesUpright = ({ width }: { width: number }): boolean => width >= UPRIGHT * size;
  const unnamed = bars.filter((bar) => bar.length > bar.width && !(takesUpright(bar) && bar.length <= usual));
  if (unnamed.length === 0) return { lane: usual };

  const longest = Math.ceil(Math.max(...unnamed.map(({ length }) => length))) + 1;
  const level = { height: Math.ceil(leaderOf(false, size) + 1.2 * size), isUpright: false };
  const filledAt = (lane: number): number =>
    sum(unnamed, ({ door, length }) => (door === lane ? length + size / 2 : 0));
  const areFew = unnamed.every(({ door }) => filledAt(door) <= MOST_FILLED * scale.width);
  if (unnamed.every(takesUpright) && !(areFew && usual + level.height < longest))
    return { lane: Math.max(usual, Math.min(longest, most)) };
  const wanted = areFew ? level : { height: longest + Math.ceil(leaderOf(true, size)), isUpright: true };
  if (usual + wanted.height <= most) return { lane: usual, strip: wanted };
  // Names that are cut to a few letters are still better than none.
  const lane = Math.min(usual, Math.ceil(1.5 * size));
  const height = Math.min(wanted.height, most - lane);
  return height >= Math.min(wanted.height, leaderOf(true, size) + 3 * size)
    ? { lane: most - height, strip: { ...wanted, height } }
    : { lane: most };
}

export interface Bar {
  about?: Subject;
  name: string;
  left: number;
  width: number;
}

/** A part of a number, as of A101, would pass for another. */
function cutTo(room: number, name: string, ownStart: number, size: number): string {
  const text = clipApart(name, ownStart, size, room);
  return text !== name && /^\D{0,2}\d+$/.test(name) ? '' : text;
}

/** `isWhole` says that the name would be no longer anywhere else. */
function inBar({ name, left, width }: Bar, ownStart: number, frame: Frame): { shapes: Shape[]; isWhole: boolean } {
  const { top, height } = frame;
  if (height < SMALLEST) return { shapes: [], isWhole: false };
  const [x, y, small] = [left + width / 2, top + height / 2, smallSize(frame.fontSize)];
  const fitting = Math.min(frame.fontSize, Math.max(SMALLEST, height - 4), (width - PADDING) / textWidth(name, 1));
  const across = [label(name, x, y + fitting * 0.35, fitting)];
  if (fitting >= Math.min(small, Math.max(SMALLEST, height - 4))) return { shapes: across, isWhole: true };
  const isUpright = height > width && width >= small * UPRIGHT;
  const room = (isUpright ? height : width) - PADDING;
  const text = cutTo(room, name, ownStart, small);
  // Smaller type is better than a cut.
  if (text !== name && fitting >= SMALLEST) return { shapes: across, isWhole: false };
  const shape = isUpright
    ? label(text, x + small * 0.35, y, small, { turned: true })
    : label(text, x, y + small * 0.35, small);
  return { shapes: text === '' ? [] : [shape], isWhole: text === name || room >= LONGEST * small };
}

/** The middles nearest to those wanted, in the same sequence, at which things of these widths do not overlap. */
function spread(wanted: readonly number[], widths: readonly number[], [from, to]: [number, number]): number[] {
  // Neighbours that would overlap become one group, which stands where its members want to be on average.
  const groups: { count: number; width: number; leftsWanted: number; left: number }[] = [];
  wanted.forEach((middle, place) => {
    const width = at(widths, place);
    let group = { count: 1, width, leftsWanted: middle - width / 2, left: 0 };
    for (;;) {
      group.left = Math.max(from, Math.min(group.leftsWanted / group.count, to - group.width));
      const before = groups.at(-1);
      if (!before || before.left + before.width <= group.left) break;
      groups.pop();
      const leftsWanted = before.leftsWanted + group.leftsWanted - group.count * before.width;
      group = { count: before.count + group.count, width: before.width + group.width, leftsWanted, left: 0 };
    }
    groups.push(group);
  });
  const middles: number[] = [];
  for (const { count, left } of groups) {
    for (let member = 0, edge = left; member < count; member++) {
      const width = at(widths, middles.length);
      middles.push(edge + width / 2);
      edge += width;
    }
  }
  return middles;
}

function beside(
  bars: readonly Bar[],
  ownStarts: Map<string, number>,
  strip: Strip,
  frame: Frame,
  { isAbove, lastEnd }: { isAbove: boolean; lastEnd: number },
): Shape[] {
  const size = smallSize(frame.fontSize);
  const outwards = isAbove ? -1 : 1;
  const edge = isAbove ? frame.top : frame.top + frame.height;
  const end = edge + outwards * leaderOf(strip.isUpright, size);
  const room = strip.isUpright ? strip.height - leaderOf(true, size) - PADDING : LONGEST * size;
  const texts = bars.map(({ name }) => cutTo(room, name, ownStarts.get(name) ?? 0, size));
  const widths = texts.map((text) => (strip.isUpright ? UPRIGHT * size : textWidth(text, size) + size / 2));
  // Where they can, the names end with the lane's work, so that the line at the day's end crosses none.
  const [from, to] = [frame.x(frame.from), frame.x(frame.to)];
  const middles = spread(
    bars.map(({ left, width }) => left + width / 2),
    widths,
    [from, Math.min(to, Math.max(lastEnd, from + sum(widths)))],
  );
  return bars.flatMap(({ about, left, width }, place): Shape[] => {
    const [text, x] = [at(texts, place), at(middles, place)];
    if (text === '') return [];
    const points: [number, number][] = [
      [left + width / 2, edge],
      [left + width / 2, edge + outwards * 2],
      [x, end - outwards * 2],
      [x, end],
    ];
    const name = strip.isUpright
      ? label(text, x + size * 0.35, end + outwards * 2, size, {
          turned: true,
          anchor: isAbove ? 'start' : 'end',
          about,
        })
      : label(text, x, isAbove ? end - size * 0.3 : end + size * 0.9, size, { about });
    return [{ kind: 'line', points, stroke: 'muted', thickness: 0.8, about }, name];
  });
}

/** For each bar, what is written in it; and what is written beside the lane. `rivals` must not be mistaken for each other. */
export function nameBars(
  bars: readonly Bar[],
  rivals: readonly string[],
  frame: Frame,
  strip: Strip | undefined,
  isAbove: boolean,
): { inBars: Shape[][]; beside: Shape[] } {
  const ownStarts = ownPartStarts(rivals);
  const tried = bars.map((bar) => inBar(bar, ownStarts.get(bar.name) ?? 0, frame));
  const lastEnd = Math.max(0, ...bars.slice(-1).map(({ left, width }) => left + width));
  const goesBeside = (place: number): boolean => strip !== undefined && !at(tried, place).isWhole;
  return {
    inBars: tried.map(({ shapes }, place) => (goesBeside(place) ? [] : shapes)),
    beside: strip
      ? beside(
          bars.filter((_, place) => goesBeside(place)),
          ownStarts,
          strip,
          frame,
          { isAbove, lastEnd },
        )
      : [],
  };
}
