// Everything that could hold up the page runs here. An instance that may be large comes packed, which is quick to copy.
import {
  allocateDay,
  answerKey,
  checkAnswers,
  CrossdockError,
  fail,
  hasTimes,
  isBetter,
  loadCore,
  markingSteps,
  restore,
  unpack,
  type AlgorithmChoice,
  type AnswerKey,
  type Bounds,
  type Checked,
  type Comparison,
  type Core,
  type ExerciseProgress,
  type ExerciseSettings,
  type FinishLine,
  type HeldBack,
  type Heuristic,
  type Instance,
  type Jobs,
  type ListedAlgorithm,
  type Mark,
  type Merit,
  type Packed,
  type Problem,
  type Recipe,
  type Schedule,
  type Search,
  type SearchLimits,
  type SearchOptions,
  type SearchStatus,
  type SearchTree,
  type Solved,
  type Step,
  type SteppedSearch,
  type StudentWork,
  type Summary,
  type Trial,
  type WorstCase,
  type WorstCaseSettings,
} from '#wasm';
import { serve } from './serve';

export interface Results {
  /** The paper's two, which the stepper and the lesson look into. */
  greedy: Solved;
  pd2: Solved;
  /** Those two and the others asked for, in the list's order. */
  solved: (Solved & { seconds: number })[];
  /** With times, the rules that go by them. The search's first plan may be one of theirs. */
  forTimes: Solved[];
  rule: string;
  /** Why one of the others gave no schedule. */
  problem: Problem | null;
  bounds: Bounds;
  algorithms: readonly ListedAlgorithm[];
}

export interface Answers extends Results {
  /** Proved optimal. */
  best: Schedule;
}

export interface Slice {
  status: SearchStatus;
  /** Only if it is better than the one that was to be beaten. */
  schedule: Schedule | null;
}

export interface Checking extends Checked {
  key: AnswerKey;
}

function resultsOf(core: Core, instance: Instance, others: readonly string[] = [], rule = ''): Results {
  const algorithms = core.algorithms();
  const timed = (algorithm: string): Results['solved'][number] => {
    const start = performance.now();
    return { ...core.run(instance, { algorithm, rule }), seconds: (performance.now() - start) / 1000 };
  };
  const [greedy, pd2] = [timed('greedy'), timed('pd2')];
  const results: Results = {
    greedy,
    pd2,
    solved: [greedy, pd2],
    forTimes: hasTimes(instance) ? algorithms.filter(({ isForTimes }) => isForTimes).map(({ id }) => timed(id)) : [],
    rule,
    problem: null,
    bounds: core.bounds(instance),
    algorithms,
  };
  for (const { id } of algorithms.slice(results.solved.length)) {
    try {
      if (others.includes(id)) results.solved.push(timed(id));
    } catch (error) {
      if (!(error instanceof CrossdockError)) throw error;
      results.problem = error.cause;
    }
  }
  return results;
}

const loading = loadCore();
loading.catch(() => undefined); // each call reports it

// A worker holds at most one search of each kind.
let search: Search | undefined;
let worstCase: { search: SteppedSearch<WorstCase>; key: string; tries: number } | undefined;
let exercises: SteppedSearch<ExerciseProgress> | undefined;
let marking: ReturnType<typeof markingSteps> | undefined;
const closed = (): never => fail({ code: 'searchClosed' });

function withCore<Args extends unknown[], Result>(
  action: (core: Core, ...args: Args) => Result,
): (...args: Args) => Promise<Result> {
  return async (...args) => action(await loading, ...args);
}

const api = {
  analyse: withCore((core, packed: Packed, others: readonly string[], rule: string, jobs: Jobs | null) => {
    const instance = unpack(packed);
    return { ...resultsOf(core, instance, others, rule), restored: jobs ? restore(core, instance, jobs) : undefined };
  }),
  run: withCore((core, instance: Packed, choice: AlgorithmChoice): Solved => core.run(unpack(instance), choice)),
  steps: withCore((core, instance: Instance, algorithm: Heuristic): Step[] => core.steps(instance, algorithm)),
  schedule: withCore((core, instance: Packed, trucks: number[], orders?: number[]): Schedule =>
    core.schedule(unpack(instance), trucks, orders),
  ),
  generate: withCore((core, recipe: Recipe): Instance => core.generate(recipe)),
  tightFamily: withCore((core, k: number, l: number, s: number): Instance => core.tightFamily(k, l, s)),
  doublingFamily: withCore((core, d: number): Instance => core.doublingFamily(d)),
  holdBack: withCore((core, instance: Packed): HeldBack | null => core.holdBack(unpack(instance))),
  finishLines: withCore((core, instance: Packed): FinishLine[] | null => core.finishLines(unpack(instance))),
  searchTree: withCore((core, instance: Instance, deadline: number): SearchTree => core.searchTree(instance, deadline)),

  startSearch: withCore((core, instance: Packed, options: SearchOptions): void => {
    search?.close();
    search = core.search(unpack(instance), options);
  }),
  advanceSearch: withCore(
    (
      _core,
      limits: SearchLimits,
      toBeat: Merit | null,
      offer: Pick<Schedule, 'inboundSequence' | 'outboundSequence'> | null,
    ): Slice => {
      const running = search ?? closed();
      if (offer) running.offer(offer.inboundSequence, offer.outboundSequence);
      const status = running.run(limits);
      return { status, schedule: toBeat && isBetter(status, toBeat) ? running.schedule() : null };
    },
  ),

  trial: withCore((core, comparison: Comparison, value: number, sample: number): Trial =>
    core.trial(comparison, value, sample),
  ),
  summarise: withCore((core, trials: Trial[]): Summary => core.summarise(trials)),
  /** Keeps the search in hand if it has these settings and at most so many tries behind it. It gives how many it has. */
  resumeWorstCase: withCore((core, settings: WorstCaseSettings<string>, mostTries: number): number => {
    const key = JSON.stringify(settings);
    if (worstCase?.key !== key || worstCase.tries > mostTries) {
      worstCase?.search.close();
      worstCase = { search: core.searchWorstCase(settings), key, tries: 0 };
    }
    return worstCase.tries;
  }),
  advanceWorstCase: withCore((_core, tries: number): WorstCase => {
    const running = worstCase ?? closed();
    running.tries += tries;
    return running.search.advance(tries);
  }),
  shrink: withCore((core, algorithm: string, instance: Instance, rule: string): WorstCase =>
    core.shrink(algorithm, instance, rule),
  ),
  startExercises: withCore((core, settings: ExerciseSettings): void => {
    exercises?.close();
    exercises = core.searchExercises(settings);
  }),
  advanceExercises: withCore((_core, tries: number): ExerciseProgress => (exercises ?? closed()).advance(tries)),
  allocateDay: withCore(allocateDay),
  answerKey: withCore(answerKey),
  check: withCore((core, instance: Instance, work: Pick<StudentWork, 'answers' | 'ownOrder'>): Checking => {
    const key = answerKey(core, instance);
    return { key, ...checkAnswers(core, instance, key, work) };
  }),
  startMarking: withCore((core, texts: string[]): void => {
    marking = markingSteps(core, texts);
  }),
  advanceMarking(seconds: number): { marks: Mark[]; isDone: boolean } {
    const marks: Mark[] = [];
    for (const until = performance.now() + 1000 * seconds; performance.now() < until;) {
      const step = (marking ?? closed()).next();
      if (step.done === true) return { marks, isDone: true };
      if (step.value) marks.push(step.value);
    }
    return { marks, isDone: false };
  },
  answers: withCore((core, instance: Instance): Answers => ({
    ...resultsOf(core, instance),
    best: core.solve(instance, { timeLimit: Infinity }).schedule,
  })),
};

export type WorkerApi = typeof api;

serve(api);
