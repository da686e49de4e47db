// A solution with names, as `crossdock solve --json` prints it.
import type { Solution } from '../core-api/solve.js';
import type { Algorithm, Schedule } from '../core-api/types.js';
import { at, createInstance, type Instance, type InstanceDraft } from '../model/instance.js';
import type { Side } from '../model/sides.js';

export type NamedSchedule = Pick<Solution<string>, 'algorithm' | 'schedule'>;

export interface TimedOperation {
  name: string;
  start: number;
  duration: number;
  /** From 1. Absent with one door a side. */
  door?: number;
}

export type Report<Id extends string = Algorithm> = Omit<Solution<Id>, 'schedule'> & Record<Side, TimedOperation[]>;

/** In the instance's own order. */
export function timedOperations(instance: Instance, schedule: Schedule, side: Side): TimedOperation[] {
  const doors = schedule[`${side}Door`];
  return instance[side].map(({ name, duration }, index) => ({
    name,
    start: at(schedule[`${side}Start`], index),
    duration,
    ...(doors && { door: at(doors, index) + 1 }),
  }));
}

export function toReport<Id extends string = Algorithm>(
  draft: InstanceDraft,
  {
    algorithm,
    makespan,
    lowerBound,
    optimal,
    worstDelay,
    worstDelayBound,
    totalDelay,
    seconds,
    schedule,
  }: Solution<Id>,
): Report<Id> {
  const instance = createInstance(draft);
  const [inbound, outbound] = [
    timedOperations(instance, schedule, 'inbound'),
    timedOperations(instance, schedule, 'outbound'),
  ];
  const delays = worstDelay === undefined ? {} : { worstDelay, worstDelayBound, totalDelay };
  return {
    algorithm,
    makespan,
    lowerBound,
    optimal,
    ...delays,
    seconds: Number(seconds.toFixed(6)),
    inbound,
    outbound,
  };
}
