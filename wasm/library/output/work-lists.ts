// What each door does, in turn: the same lists for print and for a spreadsheet.
import type { Schedule } from '../core-api/types.js';
import { clockText, momentText, parseStart } from '../model/clock.js';
import { doorsOf } from '../model/doors.js';
import type { Side } from '../model/sides.js';
import { at, createInstance, successorLists, type Instance, type InstanceDraft } from '../model/instance.js';
import { writeCsv, type CsvDelimiter } from './csv.js';
import { WORK_LIST_WORDS, type WorkListWords } from './work-list-words.js';

export interface Job {
  name: string;
  start: number;
  end: number;
  arrival?: number;
  due?: number;
  delay?: number;
  /** The trucks that an order waits for, or the orders that a truck serves, in the sequence in which they end. */
  related: { name: string; end: number }[];
}

export interface WorkList {
  side: Side;
  /** From 1. */
  door: number;
  jobs: Job[];
}

/** One for every door, the unloading doors first. */
export function workLists(instance: Instance, schedule: Schedule): WorkList[] {
  const endOf = (side: Side, index: number): number =>
    at(schedule[`${side}Start`], index) + at(instance[side], index).duration;
  const neighbours = { inbound: successorLists(instance), outbound: instance.outbound.map(({ needs }) => needs) };
  const delays = new Map(schedule.late?.map(({ order, delay }) => [order, delay]));
  const jobOf = (side: Side, index: number): Job => {
    const other = side === 'inbound' ? 'outbound' : 'inbound';
    const related = at(neighbours[side], index).map((each) => ({
      name: at(instance[other], each).name,
      end: endOf(other, each),
    }));
    return {
      name: at(instance[side], index).name,
      start: at(schedule[`${side}Start`], index),
      end: endOf(side, index),
      related: related.sort((left, right) => left.end - right.end),
      ...(side === 'inbound'
        ? { arrival: at(instance.inbound, index).arrival }
        : { due: at(instance.outbound, index).due, delay: delays.get(index) }),
    };
  };
  return (['inbound', 'outbound'] as const).flatMap((side) => {
    const lists = Array.from({ length: doorsOf(instance)[side] }, (_, door): WorkList => ({
      side,
      door: door + 1,
      jobs: [],
    }));
    for (const index of instance[side].keys())
      at(lists, schedule[`${side}Door`]?.[index] ?? 0).jobs.push(jobOf(side, index));
    for (const { jobs } of lists) jobs.sort((left, right) => left.start - right.start);
    return lists;
  });
}

/** A spreadsheet can read a date with a time, and so gets one if the start has a date. */
function timeCell(start: string | undefined, time: number | undefined): string | number | null {
  if (start === undefined || time === undefined) return time ?? null;
  const { day, minute } = parseStart(start);
  return day === undefined ? clockText(start, time) : momentText({ day, minute: minute + time });
}

/** One row a job. */
export function writeWorkListsCsv(
  draft: InstanceDraft,
  schedule: Schedule,
  delimiter: CsvDelimiter = ',',
  { columns, sides }: WorkListWords = WORK_LIST_WORDS,
): string {
  const instance = createInstance(draft);
  const time = (value: number | undefined): string | number | null => timeCell(instance.start, value);
  const rows = workLists(instance, schedule).flatMap(({ side, door, jobs }) =>
    jobs.map(({ name, start, end, arrival, due, delay, related }, place) => [
      ...[sides[side], door, place + 1, name, time(start), time(end), time(arrival), time(due), delay ?? null],
      side === 'outbound' ? related.map((truck) => truck.name).join('; ') : null,
    ]),
  );
  const header = ['side', 'door', 'place', 'name', 'start', 'end', 'arrival', 'due', 'delay', 'waitsFor'] as const;
  return writeCsv([header.map((column) => columns[column]), ...rows], delimiter);
}
