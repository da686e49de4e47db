// One entry for the exact solver and every listed algorithm, with one shape of result.
import { createInstance, type InstanceDraft } from '../model/instance.js';
import { checkedChoice } from '../errors/error.js';
import { idsOf, type Algorithms } from './algorithms.js';
import { isOptimal } from './merit.js';
import { checkedLimit, type Search, type SearchLimits, type SearchOptions } from './search.js';
import type { Algorithm, DelayFigures, Schedule, SearchStatus } from './types.js';

export interface SolveOptions<Id extends string = Algorithm> extends SearchLimits, SearchOptions {
  /** `exact` by default, for 10 s unless a limit is given; or an id from `core.algorithms()`. */
  algorithm?: Id;
  /** The text, for an algorithm that takes one. */
  rule?: string;
  /** Called about ten times a second while the exact solver works. */
  onProgress?: (status: SearchStatus, seconds: number) => void;
}

export interface Solution<Id extends string = Algorithm> extends DelayFigures {
  algorithm: Id;
  makespan: number;
  lowerBound: number;
  /** True only when proved. */
  optimal: boolean;
  /** The solve alone. */
  seconds: number;
  schedule: Schedule;
}

type Outcome = Pick<Solution, 'schedule' | 'lowerBound' | 'worstDelayBound'>;

interface Solvers extends Algorithms {
  search(instance: InstanceDraft, options: SearchOptions): Search;
}

/** It pauses after each slice of a search. Resumed with true, it ends with the best that it has. */
type InSlices<Result> = Generator<undefined, Result, boolean | undefined>;

const DEFAULT_SECONDS = 10;
const SLICE_SECONDS = 0.1;

function* solveExactly(
  solvers: Solvers,
  instance: InstanceDraft,
  options: SolveOptions<string>,
  elapsed: () => number,
): InSlices<Outcome> {
  const workLimit = checkedLimit('workLimit', options.workLimit);
  const allowed =
    checkedLimit('timeLimit', options.timeLimit ?? (options.workLimit === undefined ? DEFAULT_SECONDS : Infinity)) ??
    Infinity;
  const search = solvers.search(instance, options);
  // On the largest instances, handing back the schedule takes a good part of what setting up did.
  const timeLimit = allowed - 0.3 * elapsed();
  try {
    for (let work = 0; ;) {
      const status = search.run({
        timeLimit: Math.max(0, Math.min(SLICE_SECONDS, timeLimit - elapsed())),
        workLimit: (workLimit ?? Infinity) - work,
      });
      work = status.work;
      const isOver =
        (status.optimal && status.polishing !== true) || elapsed() >= timeLimit || work >= (workLimit ?? Infinity);
      if (isOver || (yield) === true) return { ...status, schedule: search.schedule() };
      options.onProgress?.(status, elapsed());
    }
  } finally {
    search.close();
  }
}

export function* solveInSlices<Id extends string>(
  solvers: Solvers,
  draft: InstanceDraft,
  options: SolveOptions<Id>,
): InSlices<Solution<Id | Algorithm>> {
  const { algorithm = 'exact', rule } = options;
  checkedChoice('algorithm', algorithm, [...idsOf(solvers.algorithms()), 'exact']);
  const instance = createInstance(draft);
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const { schedule, lowerBound, worstDelayBound } =
    algorithm === 'exact'
      ? yield* solveExactly(solvers, instance, options, elapsed)
      : solvers.run(instance, { algorithm, rule });
  const { makespan, worstDelay, totalDelay } = schedule;
  const optimal = isOptimal(schedule, { lowerBound, worstDelayBound });
  const delays = worstDelay === undefined ? {} : { worstDelay, worstDelayBound, totalDelay };
  return { algorithm, makespan, lowerBound, optimal, ...delays, seconds: elapsed(), schedule };
}

export function toTheEnd<Result>(slices: InSlices<Result>): Result {
  for (;;) {
    const step = slices.next();
    if (step.done === true) return step.value;
  }
}
