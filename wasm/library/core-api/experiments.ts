import { checkedDoors } from '../model/doors.js';
import type { Instance, InstanceDraft } from '../model/instance.js';
import { checkedChoice, fail, wholeNumber } from '../errors/error.js';
import { checkedAlgorithm } from './algorithms.js';
import { checkedRecipe, checkedSeed, checkedSize, unwrap } from './arguments.js';
import type * as Raw from './bindings.js';
import { Handle, type Deletable } from './handle.js';
import { pack, unpack } from './packed.js';
import type { Heuristic, Recipe, Summary, Trial, WorstCase } from './types.js';

export const SWEEPS = ['density', 'ratio'] as const;
export const EXERCISE_KINDS = ['d2', 'greedyNotOptimal', 'tieBreakMatters', 'neitherOptimal'] as const;

export type Sweep = (typeof SWEEPS)[number];

/** `samples` instances at each of `values`, which replace the recipe's density or its m/n. */
export interface Comparison extends Required<Omit<Recipe, 'density' | 'doors'>>, Pick<Recipe, 'density' | 'doors'> {
  sweep: Sweep;
  values: readonly number[];
  samples: number;
  /** For each instance. One that needs more is reported as not proved. */
  workLimit: number;
  /** Listed algorithms to run beside the paper's two, and the text for one that takes a rule. */
  others?: readonly string[];
  rule?: string;
}

export const SWEEP_VALUES: Record<Sweep, readonly number[]> = {
  density: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5],
  ratio: [0.5, 0.75, 1, 1.25, 1.5, 1.75, 2],
};

export const MAX_SAMPLES = 1000;

export const DEFAULT_COMPARISON: Comparison = {
  family: 'random',
  trucks: 30,
  orders: 30,
  durations: 'unit',
  seed: 1,
  sweep: 'density',
  values: SWEEP_VALUES.density,
  samples: 60,
  workLimit: 200_000_000,
};

export interface WorstCaseSettings<Id extends string = Heuristic> {
  algorithm: Id;
  /** The text, for an algorithm that takes one. */
  rule?: string;
  trucks: number;
  orders: number;
  seed: number;
}

export interface ExerciseSettings {
  kind: (typeof EXERCISE_KINDS)[number];
  count: number;
  trucks: number;
  orders: number;
  seed: number;
}

export interface ExerciseProgress {
  /** `noMoreExist` is proved by listing every graph of the size; `gaveUp` is not. */
  state: 'searching' | 'complete' | 'noMoreExist' | 'gaveUp';
  instances: Instance[];
}

/** Its outcome depends only on the settings and the total of tries. */
export interface SteppedSearch<Progress> {
  advance(tries: number): Progress;
  /** Optional: frees the memory now, not when the search is collected. */
  close(): void;
}

export interface Experiments {
  /** One instance of a comparison, solved by each algorithm and exactly. */
  trial(comparison: Comparison, value: number, sample: number): Trial;
  summarise(trials: readonly Trial[]): Summary;
  searchWorstCase(settings: WorstCaseSettings<string>): SteppedSearch<WorstCase>;
  /** Drops operations and arcs of a unit instance until each further drop would lower the algorithm's ratio. */
  shrink(algorithm: string, instance: InstanceDraft, rule?: string): WorstCase;
  searchExercises(settings: ExerciseSettings): SteppedSearch<ExerciseProgress>;
}

const toWorstCase = (raw: Raw.WorstCase): WorstCase => ({ ...raw, instance: unpack(raw.instance) });

function stepped<Found, Progress>(
  search: Deletable & { advance(tries: number): Raw.Reply<Found> },
  convert: (found: Found) => Progress,
): SteppedSearch<Progress> {
  const handle = new Handle(search);
  return {
    advance: (tries) => convert(unwrap(handle.object.advance(wholeNumber('tries', tries, 0, 2 ** 31 - 1)))),
    close() {
      handle.close();
    },
  };
}

export function experimentsOn(module: Raw.Module): Experiments {
  return {
    trial(comparison, value, sample) {
      const { family, sweep, workLimit, others = [], rule } = comparison;
      if (sweep === 'density' && family !== 'random') fail({ code: 'noDensity', family });
      const most = sweep === 'density' ? 1 : 100;
      if (!(value >= 0 && value <= most)) fail({ code: 'outOfRange', subject: sweep, value, least: 0, most });
      const work = wholeNumber('workLimit', workLimit, 0, Number.MAX_SAFE_INTEGER);
      const base = checkedRecipe(comparison);
      const swept = checkedChoice('sweep', sweep, SWEEPS) === 'ratio' ? 'ordersPerTruck' : 'density';
      const run = unwrap(module.trial(base, swept, value, checkedSize('sample', sample), work));
      const { doors, ...recipe } = run.recipe;
      const trial = { recipe: checkedDoors(doors) ? run.recipe : recipe, ...run.trial, proved: run.proved };
      if (others.length === 0) return trial;
      const instance = unwrap(module.generate(run.recipe));
      const makespanOf = (algorithm: string): number =>
        unwrap(module.runAlgorithm(checkedAlgorithm(module, { algorithm, rule }), instance)).schedule.makespan;
      return { ...trial, others: Object.fromEntries(others.map((id) => [id, makespanOf(id)])) };
    },
    summarise(trials) {
      const summary = unwrap(module.summarise(trials));
      const others = Object.keys(trials[0]?.others ?? {}).map((id) => {
        const makespans = trials.map((trial) => wholeNumber(id, trial.others?.[id] ?? NaN, 0, Number.MAX_SAFE_INTEGER));
        return [id, unwrap(module.spread(trials, makespans))] as const;
      });
      return others.length === 0 ? summary : { ...summary, others: Object.fromEntries(others) };
    },
    searchWorstCase({ trucks, orders, seed, ...choice }) {
      const search = module.startWorstCase(
        checkedAlgorithm(module, choice),
        checkedSize('trucks', trucks),
        checkedSize('orders', orders),
        checkedSeed(seed),
      );
      return stepped(unwrap(search), toWorstCase);
    },
    shrink: (algorithm, instance, rule) =>
      toWorstCase(unwrap(module.shrink(checkedAlgorithm(module, { algorithm, rule }), pack(instance)))),
    searchExercises({ kind, count, trucks, orders, seed }) {
      const sizes = [
        checkedSize('count', count),
        checkedSize('trucks', trucks),
        checkedSize('orders', orders),
      ] as const;
      const search = module.startExercises(checkedChoice('kind', kind, EXERCISE_KINDS), ...sizes, checkedSeed(seed));
      return stepped(unwrap(search), ({ state, instances }) => ({ state, instances: instances.map(unpack) }));
    },
  };
}
