// Everything that could hold up the page runs here. An instance that may be large comes packed, which is quick to copy.
import { expose } from 'comlink';
import {
  fail,
  loadCore,
  unpack,
  type Bounds,
  type Comparison,
  type Core,
  type ExerciseProgress,
  type ExerciseSettings,
  type GreedyResult,
  type HeldBack,
  type Heuristic,
  type Instance,
  type Packed,
  type Pd2Result,
  type Recipe,
  type Schedule,
  type Search,
  type SearchOptions,
  type SearchStatus,
  type SearchTree,
  type Step,
  type SteppedSearch,
  type Summary,
  type Trial,
  type WorstCase,
  type WorstCaseSettings,
} from '#wasm';
import { keepErrorCauses } from './errors';

export interface PaperResults {
  greedy: GreedyResult;
  pd2: Pd2Result;
  bounds: Bounds;
  seconds: Record<Heuristic, number>;
}

export interface Answers extends PaperResults {
  /** Proved optimal. */
  best: Schedule;
}

function paperResults(core: Core, instance: Instance): PaperResults {
  const start = performance.now();
  const greedy = core.greedy(instance);
  const middle = performance.now();
  const pd2 = core.pd2(instance);
  const seconds = { greedy: (middle - start) / 1000, pd2: (performance.now() - middle) / 1000 };
  return { greedy, pd2, bounds: core.bounds(instance), seconds };
}

const loading = loadCore();
loading.catch(() => undefined); // each call reports it

// A worker holds at most one search of each kind.
let search: Search | undefined;
let worstCase: SteppedSearch<WorstCase> | undefined;
let exercises: SteppedSearch<ExerciseProgress> | undefined;
const closed = (): never => fail({ code: 'searchClosed' });

function withCore<Args extends unknown[], Result>(
  action: (core: Core, ...args: Args) => Result,
): (...args: Args) => Promise<Result> {
  return async (...args) => action(await loading, ...args);
}

const api = {
  analyse: withCore((core, instance: Packed): PaperResults => paperResults(core, unpack(instance))),
  steps: withCore((core, instance: Instance, algorithm: Heuristic): Step[] => core.steps(instance, algorithm)),
  schedule: withCore((core, instance: Packed, sequence: number[]): Schedule =>
    core.schedule(unpack(instance), sequence),
  ),
  generate: withCore((core, recipe: Recipe): Instance => core.generate(recipe)),
  tightFamily: withCore((core, k: number, l: number, s: number): Instance => core.tightFamily(k, l, s)),
  doublingFamily: withCore((core, d: number): Instance => core.doublingFamily(d)),
  holdBack: withCore((core, instance: Packed): HeldBack | null => core.holdBack(unpack(instance))),
  searchTree: withCore((core, instance: Instance, deadline: number): SearchTree => core.searchTree(instance, deadline)),

  startSearch: withCore((core, instance: Packed, options: SearchOptions): void => {
    search?.close();
    search = core.search(unpack(instance), options);
  }),
  /** The schedule comes along only if it is shorter than `toBeat`. */
  advanceSearch: withCore(
    (
      _core,
      seconds: number,
      toBeat: number,
      offer: number[] | null,
    ): { status: SearchStatus; schedule: Schedule | null } => {
      const running = search ?? closed();
      if (offer) running.offer(offer);
      const status = running.run({ timeLimit: seconds });
      return { status, schedule: status.makespan < toBeat ? running.schedule() : null };
    },
  ),

  trial: withCore((core, comparison: Comparison, value: number, sample: number): Trial =>
    core.trial(comparison, value, sample),
  ),
  summarise: withCore((core, trials: Trial[]): Summary => core.summarise(trials)),
  startWorstCase: withCore((core, settings: WorstCaseSettings): void => {
    worstCase?.close();
    worstCase = core.searchWorstCase(settings);
  }),
  advanceWorstCase: withCore((_core, tries: number): WorstCase => (worstCase ?? closed()).advance(tries)),
  shrink: withCore((core, algorithm: Heuristic, instance: Instance): WorstCase => core.shrink(algorithm, instance)),
  startExercises: withCore((core, settings: ExerciseSettings): void => {
    exercises?.close();
    exercises = core.searchExercises(settings);
  }),
  advanceExercises: withCore((_core, tries: number): ExerciseProgress => (exercises ?? closed()).advance(tries)),
  answers: withCore((core, instance: Instance): Answers => ({
    ...paperResults(core, instance),
    best: core.solve(instance, { timeLimit: Infinity }).schedule,
  })),
};

export type WorkerApi = typeof api;

keepErrorCauses();
expose(api);
