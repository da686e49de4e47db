// The layout of a Gantt chart: a pure function from a schedule to shapes.
import { bisector } from 'd3-array';
import type { Block, IdleGap, Schedule } from '../core-api/types.js';
import { clockText } from '../model/clock.js';
import type { Side } from '../model/sides.js';
import { at, type Instance } from '../model/instance.js';
import { drawAxis, type Axis } from './axis.js';
import { drawDoors } from './doors.js';
import { layoutFlags } from './flags.js';
import type { Frame } from './frame.js';
import { laneCount, lanesOf, leastLane, pitchOf, roomsFor } from './lane-heights.js';
import { drawGaps, drawLane, type Lane } from './lane.js';
import { laneTitle, turnedSize } from './lane-title.js';
import { drawRulers, rulerPitch, type Ruler } from './rulers.js';
import { label, type Picture, type Shape } from './shapes.js';
import { textWidth } from './text-fit.js';
import { CHART_WORDS, isNarrow, plotRange, type ChartWords, type Viewport } from './viewport.js';

export { CHART_WORDS, plotRange, type ChartWords, type Viewport };

/** A stretch of time marked above M1 or below M2, with its possible labels, the fullest first. */
export interface Bracket {
  machine: 1 | 2;
  from: number;
  to: number;
  labels: string[];
}

/** The sequences may be partial, and then there is no makespan. */
export type DrawnSchedule = Omit<Schedule, 'makespan' | 'release'> & { makespan?: number };

export interface Gantt {
  algorithm: string;
  instance: Instance;
  schedule: DrawnSchedule;
  lowerBound?: number;
  /** Shaded by turns, and bracketed unless `brackets` is given. */
  blocks?: readonly Block[];
  brackets?: readonly Bracket[];
  rulers?: readonly Ruler[];
  hideAxis?: boolean;
}

function blockBrackets({ instance, schedule, blocks = [] }: Gantt): Bracket[] {
  return blocks.flatMap((block) =>
    (
      [
        [1, instance.inbound, schedule.inboundSequence, schedule.inboundStart, block.firstTruck, block.truckCount],
        [2, instance.outbound, schedule.outboundSequence, schedule.outboundStart, block.firstOrder, block.orderCount],
      ] as const
    ).flatMap(([machine, operations, sequence, start, first, count]) => {
      const stop = Math.min(first + count, sequence.length);
      if (stop <= first) return [];
      const last = at(sequence, stop - 1);
      return {
        machine,
        from: at(start, at(sequence, first)),
        to: at(start, last) + at(operations, last).duration,
        labels: [`BL${block.level}`],
      };
    }),
  );
}

function drawBracket({ machine, from, to, labels }: Bracket, { x, top, height, fontSize }: Frame): Shape[] {
  const [left, right] = [x(from) + 1.5, x(to) - 1.5];
  if (right - left < 3) return [];
  const size = fontSize * 0.85;
  const edge = machine === 1 ? top - 2 : top + height + 2;
  const y = edge + (machine === 1 ? -0.5 : 0.5) * size;
  const text = labels.find((candidate) => textWidth(candidate, size) <= right - left - 2);
  const middle = (left + right) / 2;
  const gap = text === undefined ? 0 : Math.min(textWidth(text, size) / 2 + 3, middle - left);
  const arm = (end: number, inner: number): Shape => ({
    kind: 'line',
    points: [
      [end, edge],
      [end, y],
      [inner, y],
    ],
    stroke: 'muted',
  });
  return [
    arm(left, middle - gap),
    arm(right, middle + gap),
    ...(text === undefined ? [] : [label(text, middle, y + size * 0.35, size, { fill: 'muted' })]),
  ];
}

/** A time on the clock is too wide to stand beside the lanes, so the day's end takes the bound's place on the axis. */
function markedTime(
  { instance: { start }, schedule: { makespan }, lowerBound }: Gantt,
  words: ChartWords,
): Axis['marked'] {
  if (start !== undefined)
    return makespan === undefined ? undefined : { time: makespan, text: clockText(start, makespan), isBound: false };
  return lowerBound === undefined ? undefined : { time: lowerBound, text: words.lowerBound(lowerBound), isBound: true };
}

export interface GanttPicture extends Picture {
  /** The top of M1's lane and the bottom of M2's, or of the due times under it. */
  lanes: [top: number, bottom: number];
  /** What it can shrink to. */
  leastHeight: number;
}

export function layoutGantt(gantt: Gantt, viewport: Viewport): GanttPicture {
  const { instance, schedule, blocks, rulers = [], algorithm } = gantt;
  const { width, fontSize = 13, words = CHART_WORDS } = viewport;
  const [from, to] = viewport.window ?? [0, Math.max(viewport.horizon, 1)];
  const [left, right] = plotRange(viewport);
  const x = (time: number): number =>
    left + ((Math.min(Math.max(time, from), to) - from) / (to - from)) * (right - left);
  const arrivals = layoutFlags(instance, schedule, 'inbound', { from, to, x, fontSize });
  const dues = layoutFlags(instance, schedule, 'outbound', { from, to, x, fontSize });
  const margin = (blocks ?? gantt.brackets) ? fontSize * 1.3 : 6;
  const head = margin + arrivals.height;
  const axisHeight = gantt.hideAxis === true ? 2 : fontSize * 1.4;
  const footer = axisHeight + rulers.length * rulerPitch(fontSize);
  const overhead = head + margin + dues.height + 5 + footer;
  const rooms = roomsFor(gantt, viewport, overhead);
  const stripOf = (side: Side): number => rooms[side].strip?.height ?? 0;
  const doors = { inbound: lanesOf(gantt, 'inbound'), outbound: lanesOf(gantt, 'outbound') };
  const upper: Frame = { from, to, x, top: head, height: doors.inbound * pitchOf(rooms.inbound), fontSize };
  const lower: Frame = { ...upper, top: head + upper.height + 5, height: doors.outbound * pitchOf(rooms.outbound) };
  /** A side's frame without its outermost strip of names. */
  const barsOf = (side: Side, frame: Frame): Frame => ({
    ...frame,
    top: frame.top + (side === 'inbound' ? stripOf(side) : 0),
    height: frame.height - stripOf(side),
  });
  const foot = lower.top + lower.height;
  const bottom = foot + margin + dues.height;

  const inOddBlock = (key: 'firstTruck' | 'firstOrder'): ((place: number) => boolean) => {
    const finder = bisector((block: Block) => block[key]);
    return (place) => blocks !== undefined && finder.right(blocks, place) % 2 === 0;
  };
  const axis =
    gantt.hideAxis === true
      ? []
      : drawAxis(
          {
            width,
            name: isNarrow(viewport) ? undefined : viewport.words?.time,
            start: instance.start,
            marked: markedTime(gantt, words),
          },
          { ...upper, top: head - 5, height: bottom - head + 5 },
        );
  const gapWording = (gap: IdleGap): string[] => [words.waitsFor(at(instance.inbound, gap.truck).name), words.idle];
  const narrow = isNarrow(viewport);
  const bothTurn = turnedSize(words.unload, upper) && turnedSize(words.assemble, lower);
  const wideStyle = viewport.plainLanes === true ? 'plain' : 'wide';
  const titleStyle = narrow ? (bothTurn ? 'turned' : 'short') : wideStyle;
  const drawSide = (side: Side, frame: Frame): Shape[] => {
    const isInbound = side === 'inbound';
    const lane: Lane = {
      machine: isInbound ? 1 : 2,
      operations: instance[side],
      sequence: schedule[`${side}Sequence`],
      start: schedule[`${side}Start`],
      strip: rooms[side].strip,
      isLight: inOddBlock(isInbound ? 'firstTruck' : 'firstOrder'),
    };
    const [gaps, doorOf] = [isInbound ? [] : schedule.gaps, schedule[`${side}Door`]];
    const job = isInbound ? words.unload : words.assemble;
    const machine = `M${lane.machine}`;
    // Where there is room, each door's name says what is done at it. Else the side's stands on end beside their numbers.
    const bars = barsOf(side, frame);
    let title = laneTitle(machine, job, titleStyle, bars);
    if (doors[side] > 1) title = narrow ? laneTitle(machine, bothTurn ? job : machine, 'turned', frame) : [];
    if (!doorOf) return [...title, ...drawGaps(gaps, gapWording, bars), ...drawLane(lane, bars)];
    const nameOf = (door: number): string => (narrow ? String(door) : `${job} ${door}`);
    return [...title, ...drawDoors({ ...lane, doors: doors[side], doorOf, gaps, gapWording, nameOf }, frame)];
  };
  const shapes: Shape[] = [
    ...axis,
    ...drawSide('inbound', upper),
    ...drawSide('outbound', lower),
    ...arrivals.draw(head - 2, words.arrives ?? CHART_WORDS.arrives),
    ...dues.draw(foot + 2, words.due ?? CHART_WORDS.due),
    ...(gantt.brackets ?? blockBrackets(gantt)).flatMap((bracket) =>
      drawBracket(bracket, bracket.machine === 1 ? upper : lower),
    ),
    ...drawRulers(rulers, { ...upper, top: bottom + axisHeight + fontSize * 0.25 }),
  ];
  const { makespan } = schedule;
  if (makespan !== undefined && makespan > from && makespan <= to) {
    shapes.push({
      kind: 'line',
      points: [
        [x(makespan), barsOf('inbound', upper).top - 3],
        [x(makespan), foot - stripOf('outbound') + 3],
      ],
      stroke: 'ink',
      thickness: 2,
    });
    if (instance.start === undefined)
      shapes.push(
        label(String(makespan), x(makespan) + 6, lower.top + fontSize * 0.2, fontSize * 1.1, {
          anchor: 'start',
          bold: true,
        }),
      );
  }
  return {
    width,
    height: Math.ceil(bottom + footer),
    leastHeight: Math.ceil(overhead + laneCount(gantt) * leastLane(gantt) * fontSize),
    lanes: [head, foot + dues.height],
    shapes,
    algorithm,
  };
}
