// A Gantt chart's time axis: in numbers, or on the clock if the instance has a start.
import { range, ticks } from 'd3-array';
import { clockText, DAY, HOUR, parseStart } from '../model/clock.js';
import type { Frame } from './frame.js';
import { label, type Label, type Shape } from './shapes.js';
import { textWidth } from './text-fit.js';

export interface Axis {
  /** The picture's. */
  width: number;
  name: string | undefined;
  start: string | undefined;
  /** One time that is named in place of the ticks near it. */
  marked: { time: number; text: string; isBound: boolean } | undefined;
}

const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR];

/** At most `count` times that are round on the clock. */
function clockTicks(start: string, from: number, to: number, count: number): number[] {
  const least = (to - from) / count;
  const step = CLOCK_STEPS.find((each) => each >= least) ?? DAY * Math.ceil(least / DAY);
  const { minute } = parseStart(start);
  return range(Math.ceil((from + minute) / step) * step - minute, Math.floor(to) + 1, step);
}

/** The grid, the times and the marked time. They go under the bars, so as to cross no name. */
export function drawAxis({ width, name, start, marked }: Axis, { from, to, x, top, height, fontSize }: Frame): Shape[] {
  const size = fontSize * 0.9;
  const baseline = top + height + size + 2;
  const upright = (time: number): [number, number][] => [
    [x(time), top],
    [x(time), top + height],
  ];
  const marks: Shape[] = [];
  let taken = [Infinity, Infinity] as [number, number];
  if (marked && marked.time >= from && marked.time <= to) {
    const half = textWidth(marked.text, size) / 2;
    const middle = Math.max(half, Math.min(x(marked.time), width - half));
    const style: Partial<Label> = marked.isBound ? { fill: 'bound' } : { bold: true };
    taken = [middle - half - 6, middle + half + 6];
    if (marked.isBound)
      marks.push({ kind: 'line', points: upright(marked.time), stroke: 'bound', thickness: 2, dashed: true });
    marks.push(label(marked.text, middle, baseline, size, style));
  }
  if (name !== undefined && taken[0] > textWidth(name, size))
    marks.push(label(name, 0, baseline, size, { anchor: 'start', fill: 'muted' }));
  const tickWidth = textWidth(clockText(start, Math.ceil(to)), size);
  const room = x(to) - x(from);
  const times =
    start === undefined
      ? ticks(from, to, Math.max(1, room / (1.6 * tickWidth + 22))).filter(Number.isInteger)
      : clockTicks(start, from, to, room / (tickWidth + 16));
  for (const time of times) {
    if (x(time) + tickWidth / 2 < taken[0] || x(time) - tickWidth / 2 > taken[1])
      marks.push(label(clockText(start, time), x(time), baseline, size, { fill: 'muted' }));
  }
  return [...times.map((time): Shape => ({ kind: 'line', points: upright(time), stroke: 'grid' })), ...marks];
}
