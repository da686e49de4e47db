// An exercise's right answers, and how a student's stand against them. The core works out every one.
import type { Core } from '../core-api/core.js';
import type { Heuristic, Schedule } from '../core-api/types.js';
import type { Instance } from '../model/instance.js';
import type { StudentWork, Task } from './tasks.js';

export interface AnswerKey {
  greedy: Schedule;
  q: number | null;
  /** Theorem 1's. */
  upperBound: number | null;
  bound: number;
  pd2: Schedule;
  /** The best found, which is optimal unless `optimum` is null. */
  shortest: Schedule;
  optimum: number | null;
}

/** `unknown` is a schedule as short as any found, where the optimum is not proved. */
export type Verdict = 'right' | 'wrong' | 'blank' | 'unknown';

export interface Checked {
  verdicts: Record<Task, Verdict>;
  /** For a wrong sequence, the first place, from 0, that its rule does not allow. */
  departures: Record<Heuristic, number | null>;
  /** Of the student's own sequence, or of the trucks as listed. */
  makespan: number;
}

/** About a second. Steps, not time, so that every machine gives the same marks. */
const WORK_LIMIT = 1_000_000_000;

export function answerKey(core: Core, instance: Instance): AnswerKey {
  const { schedule: greedy, q, upperBound, lowerBound: bound } = core.greedy(instance);
  const { schedule: shortest, optimal } = core.solve(instance, { workLimit: WORK_LIMIT });
  const optimum = optimal ? shortest.makespan : null;
  return { greedy, q, upperBound, bound, pd2: core.pd2(instance).schedule, shortest, optimum };
}

export function checkAnswers(
  core: Core,
  instance: Instance,
  key: AnswerKey,
  { answers, ownOrder, ownOutbound }: Pick<StudentWork, 'answers' | 'ownOrder' | 'ownOutbound'>,
): Checked {
  const listed = instance.inbound.map((_, truck) => truck);
  const { makespan } = core.schedule(instance, ownOrder ?? listed, ownOutbound ?? undefined);
  const departure = (algorithm: Heuristic): number | null => {
    const given = answers[algorithm] ?? [];
    if (given.length === 0) return null;
    const taken = new Set(given);
    const place = core.departure(instance, algorithm, [...given, ...listed.filter((truck) => !taken.has(truck))]);
    // An unfinished sequence goes wrong at the latest where it stops.
    return given.length < listed.length ? Math.min(place ?? Infinity, given.length) : place;
  };
  const departures = { greedy: departure('greedy'), pd2: departure('pd2') };
  const verdict = (isGiven: boolean, isRight: boolean): Verdict => (isGiven ? (isRight ? 'right' : 'wrong') : 'blank');
  const ofSequence = (algorithm: Heuristic): Verdict =>
    verdict(Boolean(answers[algorithm]?.length), departures[algorithm] === null);
  const ofNumber = (task: 'q' | 'bound'): Verdict => verdict(answers[task] !== undefined, answers[task] === key[task]);
  const shortest = verdict(ownOrder !== null, makespan <= key.shortest.makespan);
  return {
    verdicts: {
      greedy: ofSequence('greedy'),
      q: ofNumber('q'),
      bound: ofNumber('bound'),
      pd2: ofSequence('pd2'),
      shortest: shortest === 'right' && key.optimum === null ? 'unknown' : shortest,
    },
    departures,
    makespan,
  };
}
