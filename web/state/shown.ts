// What is shown, as one plain value. The views draw it, and the address, undo, Recent and the saved page derive from it.
import type { Instance, Jobs, Run } from '#wasm';
import { DEFAULTS, TOOLS_OF, type Settings } from './settings';

/** One opened instance and the edits to it, which make one entry under Recent. */
export interface Work {
  id: string;
  edited: boolean;
  /** It was typed over the work with this id. Under Recent the two are apart, and to Back they are one. */
  typedOver?: string;
  /** A view has put its own example in place of the work with this id, which comes back on leaving the view. */
  standsInFor?: string;
}

/** What each experiment's result depends on. Its run goes when that changes. */
const INPUTS_OF = {
  compare: ({ compare, rule }: Settings) => [compare, compare.others?.includes('rule') && rule],
  worst: ({ worst, rule }: Settings) => [worst, worst.algorithm === 'rule' && rule],
  exercises: ({ exercises: sheet }: Settings) => [sheet?.kind, sheet?.count, sheet?.trucks, sheet?.orders, sheet?.seed],
};
export type RunId = keyof typeof INPUTS_OF;
export const RUN_IDS = Object.keys(INPUTS_OF) as RunId[];

export interface Shown extends Settings {
  instance: Instance;
  work: Work;
  /** The schedule that a search ended with, where searching again might give another. Nothing says that it is the best. */
  jobs: Jobs | null;
  /** How each experiment ended, where running it from its settings would end otherwise. */
  runs: Partial<Record<RunId, Run>>;
  /** The day before its start was moved. A start that is tried and taken back must cut no time off for good. */
  unmoved: Instance | null;
  /** Whether the page is in Present. That lasts over a reload, and does not travel in a link. */
  present: boolean;
}

/** What belongs to one instance, as it is when another has come. */
export const OF_NEW_INSTANCE = {
  jobs: null,
  unfinished: null,
  unmoved: null,
  zoom: null,
  step: 0,
  ownOrder: null,
  ownOutbound: null,
  revealed: false,
  exercise: null,
  answers: DEFAULTS.answers,
  student: '',
} satisfies Partial<Shown>;

export type Patch = Partial<Shown>;

/** The present values of the fields that `like` has. */
export const valuesOf = (shown: Shown, like: Patch): Patch =>
  Object.fromEntries(Object.entries(shown).filter(([key]) => key in like));

/** The instance with all that belongs to it. */
export function workOf(shown: Shown): Patch {
  const { instance, source, work } = shown;
  return { ...valuesOf(shown, OF_NEW_INSTANCE), instance, source, work };
}

export const newWork = (): Work => ({
  id: Date.now().toString(36) + Math.random().toString(36).slice(2, 8),
  edited: false,
});

/** What the browser's history knows the work by. */
export const historyIdOf = ({ id, typedOver }: Work): string => typedOver ?? id;

/** The instance as a new piece of work, with the default of each setting that is not given. */
export const newShown = (instance: Instance, settings: Partial<Settings> = {}): Shown => ({
  ...DEFAULTS,
  ...OF_NEW_INSTANCE,
  ...settings,
  instance,
  work: newWork(),
  runs: {},
  present: false,
});

/** What belonged to a field that the patch changes goes, unless the patch gives that too. */
export function changed(before: Shown, patch: Patch): Shown {
  const changes = (key: keyof Shown): boolean => key in patch && patch[key] !== before[key];
  const after = {
    ...before,
    ...(changes('instance') && OF_NEW_INSTANCE),
    ...(changes('view') && { zoom: null, watched: DEFAULTS.watched }),
    ...(changes('puzzle') && { puzzleOrder: null }),
    ...patch,
  };
  const isOutdated = (id: RunId): boolean =>
    JSON.stringify(INPUTS_OF[id](before)) !== JSON.stringify(INPUTS_OF[id](after));
  for (const id of RUN_IDS)
    if (!patch.runs && after.runs[id] && isOutdated(id)) after.runs = { ...after.runs, [id]: undefined };
  return after;
}

/** The run of the tool on show, if it has one. */
export function runOnShow({ view, tool, runs }: Shown): Shown['runs'] {
  return view in TOOLS_OF && tool !== 'mark' && runs[tool] ? { [tool]: runs[tool] } : {};
}

/** Whether the view draws the best schedule of the instance. */
export const showsSchedule = ({ view, tryMode, revealed, ownInstance, exercise }: Shown): boolean =>
  !exercise &&
  (view === 'solve' ||
    view === 'plan' ||
    (view === 'try' && tryMode === 'hand' && revealed) ||
    (view === 'learn' && ownInstance));
