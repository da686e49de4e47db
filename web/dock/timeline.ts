// A schedule read at one moment. It compares the core's times with the clock, and decides nothing.
import { bisectRight, bisector } from 'd3-array';
import { at, type IdleGap, type Instance, type Schedule, type Side } from '#wasm';
import type { Show } from './playback';

export interface Run {
  instance: Instance;
  schedule: Schedule;
}

export interface Task {
  index: number;
  start: number;
  end: number;
  /** How much of it is done, from 0 to 1. */
  progress: number;
}

export interface Crew {
  /** How many operations have started, and how many have ended. */
  started: number;
  ended: number;
  task: Task | undefined;
}

export interface DockState extends Run, Record<Side, Crew> {
  time: number;
  /** How many orders have had all their trucks. */
  released: number;
  /** What the assembly crew is waiting for, if it is. */
  gap: IdleGap | undefined;
}

export const endOf = ({ instance, schedule }: Run, side: Side, index: number): number =>
  at(schedule[`${side}Start`], index) + at(instance[side], index).duration;

function crewAt(run: Run, side: Side, time: number): Crew {
  const [sequence, starts] = [run.schedule[`${side}Sequence`], run.schedule[`${side}Start`]];
  const started = bisector((index: number) => at(starts, index)).right(sequence, time);
  const index = sequence[started - 1];
  if (index === undefined || endOf(run, side, index) <= time) return { started, ended: started, task: undefined };
  const [start, end] = [at(starts, index), endOf(run, side, index)];
  return { started, ended: started - 1, task: { index, start, end, progress: (time - start) / (end - start) } };
}

export function stateAt(run: Run, clock: number): DockState {
  const { makespan, gaps, outboundSequence, release } = run.schedule;
  const time = Math.min(clock, makespan);
  const gap = gaps[bisector(({ end }: IdleGap) => end).right(gaps, time)];
  return {
    ...run,
    time,
    inbound: crewAt(run, 'inbound', time),
    outbound: crewAt(run, 'outbound', time),
    released: bisector((order: number) => at(release, order)).right(outboundSequence, time),
    gap: gap && gap.start <= time ? gap : undefined,
  };
}

const SECONDS = { anOperation: 0.9, least: 4, most: 24 };

/** Plays until the last of `runs` ends. */
export function showOf(runs: readonly Run[]): Show {
  const end = Math.max(...runs.map(({ schedule }) => schedule.makespan));
  const operations = Math.max(...runs.map(({ instance }) => instance.inbound.length + instance.outbound.length));
  // An operation starts at 0 or when another ends, so the ends are all the changes.
  const changes = Float64Array.from(
    runs.flatMap((run) =>
      (['inbound', 'outbound'] as const).flatMap((side) =>
        run.instance[side].map((_, index) => endOf(run, side, index)),
      ),
    ),
  ).sort();
  return {
    end,
    seconds: Math.min(SECONDS.most, Math.max(SECONDS.least, operations * SECONDS.anOperation)),
    nextChange: (time) => changes[bisectRight(changes, time)] ?? end,
  };
}
