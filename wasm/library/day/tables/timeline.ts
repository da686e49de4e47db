// From times as they are written to minutes after the start.
import { fail, type Note, type Problem } from '../../errors/error.js';
import type { Side } from '../../model/sides.js';
import { LIMITS } from '../../model/limits.js';
import { DAY, HOUR, minutesAfter, momentText, parseStart, type Moment } from '../../model/clock.js';
import { DATE_ORDERS, type DateOrder, type DayOptions } from './options.js';
import type { Stamp, TimeColumn } from './time-column.js';

/** Arrivals with no longer a pause than this around midnight, and half a day's pause elsewhere, are a night shift. */
const NIGHT_PAUSE = 6 * HOUR;
const EVENING = 18 * HOUR;

function refuse({ table }: TimeColumn, { line }: Stamp, problem: Problem): never {
  return fail({ ...problem, line, file: table.place });
}

const dateText = (day: number | undefined): string => momentText({ day, minute: 0 }).slice(0, 10);
const rulesOut = (order: DateOrder, { date }: Stamp): boolean => date !== undefined && date[order] === undefined;

/** What the column's own dates show, such as 25/03/2026. */
function ownDateOrder(column: TimeColumn, chosen: DateOrder | undefined): DateOrder | undefined {
  const first = column.stamps.find((stamp) => DATE_ORDERS.some((order) => rulesOut(order, stamp)));
  const order = chosen ?? (first && DATE_ORDERS.find((each) => !rulesOut(each, first)));
  const other = order && column.stamps.find((stamp) => rulesOut(order, stamp));
  if (other) refuse(column, other, { code: 'mixedDates', text: other.text, first: chosen ? undefined : first?.text });
  return order;
}

function askOfDates(column: TimeColumn): DateOrder {
  const unclear = column.stamps.find(({ date }) => date?.['day-first'] !== date?.['month-first']);
  if (!unclear) return 'day-first';
  const [dayFirst = '', monthFirst = ''] = DATE_ORDERS.map((order) => dateText(unclear.date?.[order]));
  return refuse(column, unclear, { code: 'unclearDate', text: unclear.text, dayFirst, monthFirst });
}

function checkZones(columns: readonly TimeColumn[], notes: Note[]): void {
  let first: Stamp | undefined;
  for (const column of columns) {
    for (const stamp of column.stamps.filter(({ zone }) => zone !== undefined)) {
      first ??= stamp;
      if (stamp.zone !== first.zone) refuse(column, stamp, { code: 'twoZones', text: stamp.text, first: first.text });
    }
  }
  if (first) notes.push({ code: 'ignoredZone', text: first.text });
}

interface Resolved extends Moment {
  stamp: Stamp;
}

/** Seconds are rounded the safe way: an arrival up, and a due time down. */
function momentsOf({ side, stamps }: TimeColumn, order: DateOrder): Resolved[] {
  return stamps.map((stamp) => ({
    stamp,
    day: stamp.date?.[order],
    minute: side === 'inbound' ? Math.ceil(stamp.clock?.from ?? 0) : Math.floor(stamp.clock?.to ?? DAY),
  }));
}

function earliestDated(moments: readonly Resolved[]): Resolved | undefined {
  const dated = moments.filter(({ day }) => day !== undefined);
  return dated.reduce((first, each) => (first && minutesAfter(first, each) >= 0 ? first : each), dated[0]);
}

function earliestOfDay(moments: readonly Moment[]): number | undefined {
  const minutes = moments.map(({ minute }) => minute).sort((left, right) => left - right);
  const crossesMidnight = (minutes[0] ?? 0) + DAY - (minutes.at(-1) ?? 0) <= NIGHT_PAUSE;
  const afterPause = minutes.find((minute, place) => minute - (minutes[place - 1] ?? minute) > DAY / 2);
  return (crossesMidnight ? afterPause : undefined) ?? minutes[0];
}

function earliestArrival(arrivals: readonly Resolved[]): Moment | undefined {
  const dated = earliestDated(arrivals);
  const minute = earliestOfDay(arrivals.filter(({ day }) => day === undefined));
  if (minute === undefined) return dated;
  return dated && minutesAfter(dated, { minute }) >= 0 ? dated : { day: dated?.day, minute };
}

/**
 * The start falls on the day of the first dated moment. It falls on the evening before if that moment is in the night,
 * or if an evening's work would otherwise begin after all of it is due.
 */
function withDate({ minute }: Moment, first: Resolved, due: readonly Resolved[]): Moment {
  const day = first.day ?? 0;
  const isInTheNight = first.minute - minute < -DAY / 2;
  const isAllOverdue = due.includes(first) && due.every((moment) => minutesAfter({ day, minute }, moment) < 0);
  const isDayBefore = first.stamp.clock !== undefined && (isInTheNight || (minute >= EVENING && isAllOverdue));
  return { day: isDayBefore ? day - 1 : day, minute };
}

function startOf(given: string | undefined, arrivals: Resolved[], due: Resolved[], notes: Note[]): Moment | undefined {
  const found = given === undefined ? earliestArrival(arrivals) : parseStart(given);
  if (!found) return undefined;
  const first = found.day === undefined ? (earliestDated(arrivals) ?? earliestDated(due)) : undefined;
  // Through its text, so that 24:00 becomes the next day's 00:00.
  const start = momentText(first ? withDate(found, first, due) : found);
  if (given === undefined || first) notes.push({ code: given === undefined ? 'startAtArrival' : 'startDated', start });
  return parseStart(start);
}

/** Programs write a date as its midnight. That is what due times are if all are at 00:00, and not all after the start. */
function withWholeDays(due: Resolved[], start: Moment | undefined, notes: Note[]): Resolved[] {
  const areMidnights = due.every(({ day, minute }) => day !== undefined && minute === 0);
  if (!start || !areMidnights || due.every((moment) => minutesAfter(start, moment) > 0)) return due;
  notes.push({ code: 'midnightsAsDates' });
  return due.map((moment) => ({ ...moment, minute: DAY }));
}

function timesOf(
  column: TimeColumn,
  moments: Resolved[],
  start: Moment | undefined,
  nameOf: NameOf,
): Map<number, number> {
  const { side, table } = column;
  const known = new Map<number, { time: number; stamp: Stamp }>();
  const early = { code: 'beforeStart' as const, count: 0, first: 0 };
  for (const moment of moments) {
    const { stamp } = moment;
    const { index, text, line } = stamp;
    const time = stamp.count ?? minutesAfter(start ?? refuse(column, stamp, { code: 'missingStart', text }), moment);
    if (time > LIMITS.moment) refuse(column, stamp, { code: 'farTime', text, start: start ? momentText(start) : '0' });
    const before = known.get(index);
    if (before && before.time !== time) {
      const { text: first, line: firstLine } = before.stamp;
      refuse(column, stamp, { code: 'twoTimes', side, name: nameOf(side, index), text, first, firstLine });
    }
    if (before) continue;
    known.set(index, { time, stamp });
    if (time < 0 && early.count++ === 0) early.first = line;
  }
  if (early.count > 0) table.notes.push(early);
  return new Map([...known].map(([index, { time }]) => [index, Math.max(0, time)]));
}

type NameOf = (side: Side, index: number) => string;

export interface Timeline {
  start: string | undefined;
  /** The arrivals and the due times, by the operation's index. */
  times: Record<Side, ReadonlyMap<number, number>>;
}

export function timelineOf(
  columns: readonly TimeColumn[],
  nameOf: NameOf,
  options: DayOptions,
  notes: Note[],
): Timeline {
  checkZones(columns, notes);
  const orders = columns.map((column) => ownDateOrder(column, options.dates));
  const resolved = columns.map((column, place) => ({
    column,
    moments: momentsOf(column, orders[place] ?? orders.find(Boolean) ?? askOfDates(column)),
  }));
  const [inbound, outbound] = (['inbound', 'outbound'] as const).map((side) =>
    resolved.find(({ column }) => column.side === side),
  );
  const onClock = (moments: Resolved[] = []): Resolved[] => moments.filter(({ stamp }) => stamp.count === undefined);
  const start = startOf(options.start, onClock(inbound?.moments), onClock(outbound?.moments), notes);
  if (columns.some(({ stamps }) => stamps.some(({ count }) => count !== undefined)))
    notes.push({ code: 'timesAsNumbers' });
  if (outbound) outbound.moments = withWholeDays(outbound.moments, start, notes);
  const times = (side: typeof inbound): Map<number, number> =>
    side ? timesOf(side.column, side.moments, start, nameOf) : new Map<number, number>();
  return { start: start && momentText(start), times: { inbound: times(inbound), outbound: times(outbound) } };
}
