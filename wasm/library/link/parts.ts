// Each part of a link, written and read. docs/reference/links.md describes them.
import type { Jobs } from '../core-api/inner.js';
import { doorsOf, type Doors } from '../model/doors.js';
import { at, hasDefaultNames, type Instance, type InstanceDraft, type Operation } from '../model/instance.js';
import { LIMITS } from '../model/limits.js';
import { SIDES } from '../model/sides.js';
import { isRecord } from '../record.js';
import { damaged, type Reader, type Writer } from './bytes.js';

/** The page's view of the instance. To the codec it is any JSON object. */
export type ViewState = Record<string, unknown>;

const HAS_NAMES = 1;
const HAS_DURATIONS = 2;
/** All the work of both crews, after the last arrival. */
const LONGEST_WAIT = LIMITS.moment + 2 * LIMITS.operations * LIMITS.duration;

export function writeDoors(out: Writer, instance: Instance): void {
  for (const side of SIDES) out.number(doorsOf(instance)[side]);
}

export const readDoors = (input: Reader): Doors => ({
  inbound: input.number(LIMITS.doors),
  outbound: input.number(LIMITS.doors),
});

export function writeGraph(out: Writer, instance: Instance): void {
  out.text(instance.title);
  for (const side of SIDES) {
    const operations: readonly Operation[] = instance[side];
    const named = !hasDefaultNames(instance, side);
    const timed = operations.some(({ duration }) => duration !== 1);
    out.number(operations.length);
    out.number((named ? HAS_NAMES : 0) | (timed ? HAS_DURATIONS : 0));
    if (named) out.text(operations.map(({ name }) => name).join('\n'));
    if (timed) for (const { duration } of operations) out.number(duration);
  }
  for (const { needs } of instance.outbound) {
    out.number(needs.length);
    needs.forEach((truck, index) => out.number(truck - (needs[index - 1] ?? -1) - 1));
  }
}

function readOperations(input: Reader): Partial<Operation>[] {
  const length = input.number(LIMITS.operations);
  const flags = input.number(HAS_NAMES | HAS_DURATIONS);
  const names = flags & HAS_NAMES ? input.text().split('\n', length + 1) : undefined;
  if (names && names.length !== length) damaged();
  return Array.from({ length }, (_, index) => ({
    name: names?.[index],
    duration: flags & HAS_DURATIONS ? input.number(LIMITS.duration) : 1,
  }));
}

export function readGraph(input: Reader): InstanceDraft {
  const [title, inbound, orders] = [input.text(), readOperations(input), readOperations(input)];
  let arcsLeft: number = LIMITS.arcs;
  const outbound = orders.map((order) => {
    const length = input.number(arcsLeft);
    arcsLeft -= length;
    let truck = -1;
    return { ...order, needs: Array.from({ length }, () => (truck += input.number(LIMITS.operations) + 1)) };
  });
  return { title, inbound, outbound };
}

export function writeTimes(out: Writer, instance: Instance): void {
  out.text(instance.start ?? '');
  for (const { arrival = -1 } of instance.inbound) out.number(arrival + 1);
  for (const { due = -1 } of instance.outbound) out.number(due + 1);
}

export const readTimes = (input: Reader, draft: InstanceDraft): InstanceDraft => ({
  ...draft,
  start: input.text() || undefined,
  inbound: draft.inbound.map((truck) => ({ ...truck, arrival: input.optionalNumber(LIMITS.moment) })),
  outbound: draft.outbound.map((order) => ({ ...order, due: input.optionalNumber(LIMITS.moment) })),
});

export function writeSettings(out: Writer, view: ViewState): void {
  out.text(Object.keys(view).length === 0 ? '' : JSON.stringify(view));
}

export function readSettings(input: Reader): ViewState {
  const view: unknown = JSON.parse(input.text() || '{}');
  return isRecord(view) ? view : damaged();
}

/** A start is written as how long its door has stood free. That is mostly 0, and deflates to almost nothing. */
export function writeJobs(out: Writer, instance: Instance, jobs: Jobs): void {
  for (const side of SIDES) {
    const sequence = jobs[`${side}Sequence`];
    const doorOf = (job: number): number => jobs[`${side}Door`]?.[job] ?? 0;
    const freeAt = new Array<number>(doorsOf(instance)[side]).fill(0);
    for (const job of sequence) out.number(job);
    if (freeAt.length > 1) for (const job of sequence) out.number(doorOf(job));
    for (const job of sequence) {
      const start = at(jobs[`${side}Start`], job);
      out.number(start - at(freeAt, doorOf(job)));
      freeAt[doorOf(job)] = start + at(instance[side], job).duration;
    }
  }
}

export function readJobs(input: Reader, instance: Instance): Jobs {
  const jobs: Jobs = { inboundSequence: [], outboundSequence: [], inboundStart: [], outboundStart: [] };
  for (const side of SIDES) {
    const { length } = instance[side];
    const sequence = Array.from({ length }, () => input.number(LIMITS.operations));
    if (new Set(sequence).size !== length || sequence.some((job) => job >= length)) damaged();
    const freeAt = new Array<number>(doorsOf(instance)[side]).fill(0);
    const [doors, starts] = [sequence.map(() => 0), sequence.map(() => 0)];
    if (freeAt.length > 1) for (const job of sequence) doors[job] = input.number(LIMITS.doors);
    for (const job of sequence) {
      const door = at(doors, job);
      starts[job] = (freeAt[door] ?? damaged()) + input.number(LONGEST_WAIT);
      freeAt[door] = at(starts, job) + at(instance[side], job).duration;
    }
    jobs[`${side}Sequence`] = sequence;
    jobs[`${side}Start`] = starts;
    if (instance.doors) jobs[`${side}Door`] = doors;
  }
  return jobs;
}
