// Arrivals above the unloading lanes, and due times below the assembly lanes: each a flag at its time.
import type { Schedule } from '../core-api/types.js';
import type { Side } from '../model/sides.js';
import { at, type Instance } from '../model/instance.js';
import type { Frame } from './frame.js';
import { label, type Paint, type Shape, type Subject } from './shapes.js';
import { clip, textWidth } from './text-fit.js';

interface Flag {
  about: Subject;
  time: number;
  /** A truck waits until then, or an order is late until then. */
  until: number;
  isLate: boolean;
  text: string;
  /** From 0, which is next to the lanes. */
  row: number;
}

export interface Flags {
  height: number;
  /** `edge` is that of the lanes, which the flags point at. */
  draw(edge: number, title: string): Shape[];
}

type Scale = Pick<Frame, 'from' | 'to' | 'x' | 'fontSize'>;
type Starts = Pick<Schedule, 'inboundStart' | 'outboundStart'>;

/** With more flags in view, or more rows of names, the flags stand in one row without names. */
const MOST = { named: 60, rows: 4 };
/** In font sizes. */
const NAME = { size: 0.8, width: 9, pitch: 1.2 };
const HALF_FLAG = 4;

function flagsOf(instance: Instance, schedule: Starts, side: Side, { from, to }: Scale): Flag[] {
  const starts = schedule[`${side}Start`];
  const times =
    side === 'inbound' ? instance.inbound.map(({ arrival }) => arrival) : instance.outbound.map(({ due }) => due);
  const inView = times.flatMap((time, index) =>
    time === undefined || time < from || time > to ? [] : { time, index },
  );
  const flags = inView.map(({ time, index }): Flag => {
    const { name, duration } = at(instance[side], index);
    const until = Math.max(time, at(starts, index) + (side === 'inbound' ? 0 : duration));
    const isLate = side === 'outbound' && until > time;
    const about = { machine: side === 'inbound' ? 1 : 2, index } as const;
    return { about, time, until, isLate, text: name, row: 0 };
  });
  return flags.sort((left, right) => left.time - right.time || right.until - left.until);
}

/** Where a flag's name begins: on its right, unless it would leave the picture. */
function nameSpan({ time, text, isLate }: Flag, { x, to, fontSize }: Scale): [left: number, right: number] {
  const width = textWidth(text, NAME.size * fontSize * (isLate ? 1.1 : 1));
  const left = x(time) + HALF_FLAG + 2;
  return left + width <= x(to) + fontSize
    ? [left, left + width]
    : [x(time) - HALF_FLAG - 2 - width, x(time) - HALF_FLAG];
}

/** Each flag goes into the first row with room for it. Undefined if that takes too many rows. */
function inRows(flags: readonly Flag[], scale: Scale, firstRow = 0): Flag[] | undefined {
  if (flags.length > MOST.named) return undefined;
  const ends: number[] = [];
  const placed = flags.map((whole) => {
    const name = clip(whole.text, NAME.size * scale.fontSize, NAME.width * scale.fontSize);
    const flag = { ...whole, text: whole.isLate ? `${name} +${whole.until - whole.time}` : name };
    const [left, right] = nameSpan(flag, scale);
    const free = ends.findIndex((end) => end + 3 <= Math.min(left, scale.x(flag.time) - HALF_FLAG));
    const row = free < 0 ? ends.length : free;
    ends[row] = Math.max(right, scale.x(flag.until) + HALF_FLAG);
    return { ...flag, row: firstRow + row };
  });
  return ends.length <= MOST.rows ? placed : undefined;
}

/** Of very many, one stands for all on its pixel, and a late one is drawn over the others. */
function bare(flags: readonly Flag[], { x }: Scale): Flag[] {
  const keyOf = (flag: Flag, place: number): string =>
    flags.length > 5 * MOST.named ? `${Math.round(x(flag.time))} ${flag.isLate}` : String(place);
  const kept = new Map(flags.map((flag, place) => [keyOf(flag, place), { ...flag, text: '', until: flag.time }]));
  return [...kept.values()].sort((left, right) => Number(left.isLate) - Number(right.isLate));
}

/** Where there is no room for every name, the late orders keep theirs if they can. */
function arranged(flags: readonly Flag[], scale: Scale): Flag[] {
  const named = inRows(flags, scale);
  if (named) return named;
  const late = inRows(
    flags.filter(({ isLate }) => isLate),
    scale,
    1,
  );
  return late
    ? [
        ...bare(
          flags.filter(({ isLate }) => !isLate),
          scale,
        ),
        ...late,
      ]
    : bare(flags, scale);
}

export function layoutFlags(instance: Instance, schedule: Starts, side: Side, scale: Scale): Flags {
  const { x, from, fontSize } = scale;
  const flags = arranged(flagsOf(instance, schedule, side, scale), scale);
  const [size, pitch] = [NAME.size * fontSize, NAME.pitch * fontSize];
  const outwards = side === 'inbound' ? -1 : 1;
  const own: Paint = side === 'inbound' ? 'truckEdge' : 'orderEdge';

  const drawFlag = (flag: Flag, edge: number): Shape[] => {
    const { about, time, until, isLate, text, row } = flag;
    const paint = isLate ? 'late' : own;
    const middle = edge + outwards * (row + 0.5) * pitch;
    const [tip, base] = [middle - outwards * size * 0.6, middle - outwards * (size * 0.6 - 2 * HALF_FLAG)];
    const line = (...points: [number, number][]): Extract<Shape, { kind: 'line' }> => ({
      kind: 'line',
      points,
      stroke: paint,
      about,
    });
    return [
      // A late order's flag is filled, and so does not rest on colour alone.
      {
        ...line([x(time), tip], [x(time) + HALF_FLAG, base], [x(time) - HALF_FLAG, base], [x(time), tip]),
        fill: isLate ? paint : 'paper',
      },
      ...(until > time ? [{ ...line([x(time), tip], [x(until), tip]), dashed: !isLate }] : []),
      ...(text === ''
        ? []
        : [
            label(text, nameSpan(flag, scale)[0], middle + size * 0.35, size, {
              anchor: 'start',
              fill: isLate ? paint : 'muted',
              bold: isLate,
              about,
            }),
          ]),
    ];
  };
  return {
    height: flags.reduce((most, { row }) => Math.max(most, (row + 1) * pitch), 0),
    draw: (edge, title) => [
      ...(flags.length > 0 && textWidth(title, size) < x(from) - HALF_FLAG - 4
        ? [
            label(title, x(from) - HALF_FLAG - 4, edge + (outwards * pitch) / 2 + size * 0.35, size, {
              anchor: 'end',
              fill: 'muted',
            }),
          ]
        : []),
      ...flags.flatMap((flag) => drawFlag(flag, edge)),
    ],
  };
}
