// The core's list of algorithms, and the one way to run any of them.
import { checkedChoice, fail } from '../errors/error.js';
import type { InstanceDraft } from '../model/instance.js';
import { checkedSequence, unwrap } from './arguments.js';
import type { Choice, Module } from './bindings.js';
import { pack } from './packed.js';
import { HEURISTICS } from './types.js';
import type { AlgorithmChoice, GreedyResult, Heuristic, ListedAlgorithm, Pd2Result, Solved, Step } from './types.js';

export interface Algorithms {
  /** Every algorithm but the exact solver. The paper's two come first. */
  algorithms(): readonly ListedAlgorithm[];
  /** Its schedule, with whatever more the algorithm can say of it. */
  run(instance: InstanceDraft, choice: AlgorithmChoice): Solved;
  greedy(instance: InstanceDraft): GreedyResult;
  pd2(instance: InstanceDraft): Pd2Result;
  /** For up to 1,000 operations in all. */
  steps(instance: InstanceDraft, algorithm: Heuristic): Step[];
  /** The first place, from 0, whose truck the paper's rule could not have taken. Null if it allows the whole sequence. */
  departure(instance: InstanceDraft, algorithm: Heuristic, inboundSequence: readonly number[]): number | null;
}

const MOST_COPIED = 10_000;

export const idsOf = (list: readonly ListedAlgorithm[]): string[] => list.map(({ id }) => id);

const listOf = (module: Module): ListedAlgorithm[] =>
  unwrap(module.algorithms()).map(({ theorem, isForTimes, ...listed }) => ({
    ...listed,
    theorem: theorem === 1 || theorem === 2 ? theorem : null,
    ...(isForTimes && { isForTimes }),
  }));

/** As the bindings take it. */
export function checkedAlgorithm(module: Module, { algorithm, rule = '' }: AlgorithmChoice): Choice {
  checkedChoice('algorithm', algorithm, idsOf(listOf(module)));
  if (typeof rule !== 'string') fail({ code: 'wrongType', path: 'rule', expected: 'text' });
  // The core refuses a far shorter rule, and this spares copying a huge one to it. Half a character it cannot take.
  return { algorithm, rule: rule.slice(0, MOST_COPIED).replace(/\p{Cs}/gu, '\uFFFD') };
}

export function algorithmsOn(module: Module): Algorithms {
  const run: Algorithms['run'] = (instance, choice) => ({
    algorithm: choice.algorithm,
    ...unwrap(module.runAlgorithm(checkedAlgorithm(module, choice), pack(instance))),
  });
  return {
    algorithms: () => listOf(module),
    run,
    greedy(instance) {
      const { schedule, lowerBound, q, upperBound } = run(instance, { algorithm: 'greedy' });
      return { schedule, lowerBound, q, upperBound };
    },
    pd2(instance) {
      const { schedule, lowerBound, blocks, startInBlock } = run(instance, { algorithm: 'pd2' });
      return { schedule, lowerBound, blocks, startInBlock };
    },
    departure(instance, algorithm, sequence) {
      checkedChoice('algorithm', algorithm, HEURISTICS);
      const name = algorithm === 'greedy' ? 'departureFromGreedy' : 'departureFromPd2';
      return unwrap(module[name](pack(instance), checkedSequence(sequence)));
    },
    steps(instance, algorithm) {
      checkedChoice('algorithm', algorithm, idsOf(listOf(module).filter(({ hasSteps }) => hasSteps)));
      return unwrap(module.steps({ algorithm, rule: '' }, pack(instance)));
    },
  };
}
