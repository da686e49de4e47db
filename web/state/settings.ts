// How an instance is shown, as a link carries it.
import * as v from 'valibot';
import {
  checkWork,
  DEFAULT_COMPARISON,
  DEFAULT_SHEET,
  DURATIONS,
  fail,
  FAMILIES,
  HEURISTICS,
  LIMITS,
  MAX_SAMPLES,
  SheetSchema,
  SWEEPS,
  TASKS,
  whole,
  WORK_FIELDS,
  type Shared,
  type Sheet,
  type ViewState,
} from '#wasm';
import { LESSONS, SCENES } from './outline';

/** In Present the digit keys count along this list, so a new view goes at its end. */
export const VIEWS = ['solve', 'step', 'try', 'experiment', 'learn', 'homework', 'plan'] as const;
export const EDITORS = ['graph', 'matrix', 'text'] as const;
export const TRY_MODES = ['hand', 'rule', 'puzzles'] as const;
export const PLAN_PARTS = ['lists', 'times', 'dock'] as const;
export const SHEET_PARTS = ['sheet', 'key'] as const;
/** Links and saved progress name these, so each keeps its instance in every later release. */
export const PUZZLES = [
  'start',
  'last',
  'cover',
  'quick',
  'finish',
  'popular',
  'invest',
  'johnson',
  'beyond',
  'day',
] as const;
export const TOOLS_OF = { experiment: ['compare', 'worst'], homework: ['exercises', 'mark'] } as const;
const TOOLS = [...TOOLS_OF.experiment, ...TOOLS_OF.homework] as const;
const EXAMPLES = [
  'morning',
  'warehouse',
  'worked',
  'misprint',
  'worstGreedy',
  'worstPd2',
  'doors',
  'evening',
  'day',
] as const;

export const MOST = { compareSide: 200, worstSide: 30, rounds: 100 };

const seed = whole(0, 2 ** 32 - 1);
const side = (most: number): v.GenericSchema<number> => whole(1, most);
const density = v.pipe(v.number(), v.minValue(0), v.maxValue(1));
const moment = v.pipe(v.number(), v.finite(), v.minValue(0));
const kinds = { family: v.picklist(FAMILIES), durations: v.picklist(DURATIONS), seed };

/** An id from the core's list. One that is not there, as of a later release, is passed over. */
const algorithmId = v.pipe(v.string(), v.maxLength(40));
const algorithmIds = v.pipe(v.array(algorithmId), v.maxLength(20));

const TightSource = v.object({ k: side(1000), l: side(1000), s: whole(3, 1000) });
const RandomSource = v.object({ ...kinds, trucks: side(200_000), orders: whole(0, 200_000), density });

/** A link leaves out what equals these defaults, so they are part of the link format and must not change. */
const Settings = v.object({
  view: v.optional(v.picklist(VIEWS), 'solve'),
  editor: v.optional(v.picklist(EDITORS), 'graph'),
  /** Typed text that has an error. The instance is that of the last text without one. */
  unfinished: v.optional(v.nullable(v.string()), null),
  /** Where an unedited instance came from. It brings the lesson and the sliders, never the instance. */
  source: v.optional(v.nullable(v.union([v.picklist(EXAMPLES), TightSource, RandomSource])), null),
  /** Whether Solve shows the theorems, the bounds and the paper's names. Null leaves that to the example. */
  theory: v.optional(v.nullable(v.boolean()), null),
  /** Shown beside the paper's two. */
  added: v.optional(algorithmIds, () => []),
  rule: v.optional(v.string(), ''),
  algorithm: v.optional(v.picklist(HEURISTICS), 'greedy'),
  step: v.optional(whole(0, 1e6), 0),
  predict: v.optional(v.boolean(), false),
  ...WORK_FIELDS,
  tryMode: v.optional(v.picklist(TRY_MODES), 'hand'),
  puzzle: v.fallback(v.optional(v.nullable(v.picklist(PUZZLES)), null), null),
  /** The sequence of the puzzle's trucks. Null is the one that this browser has kept, if any. */
  puzzleOrder: v.fallback(v.optional(v.nullable(v.array(v.number())), null), null),
  revealed: v.optional(v.boolean(), false),
  /** A scene of a later release opens the lesson at its start. */
  scene: v.fallback(v.optional(v.nullable(v.picklist(SCENES)), null), null),
  /** From 0. One past the scene's end means its last. */
  beat: v.optional(whole(0, 1e6), 0),
  lesson: v.optional(v.picklist(LESSONS), 'short'),
  /** The theorem scenes show the link's instance in place of their examples. */
  ownInstance: v.optional(v.boolean(), false),
  /** The stretch of time that the charts are zoomed to. */
  zoom: v.fallback(v.optional(v.nullable(v.tuple([moment, moment])), null), null),
  /** The schedule that the dock plays, and the one that it races. */
  watched: v.fallback(
    v.optional(algorithmIds, () => []),
    () => [],
  ),
  planPart: v.fallback(v.optional(v.picklist(PLAN_PARTS), 'lists'), 'lists'),
  /** The door whose work list is on show, where there are too many to show at once. */
  workList: v.fallback(v.optional(whole(0, 2 * LIMITS.doors), 0), 0),
  sheetPart: v.fallback(v.optional(v.picklist(SHEET_PARTS), 'sheet'), 'sheet'),
  embed: v.optional(v.boolean(), false),
  tool: v.optional(v.picklist(TOOLS), 'compare'),
  compare: v.optional(
    v.object({
      ...kinds,
      trucks: side(MOST.compareSide),
      orders: side(MOST.compareSide),
      density: v.optional(density),
      sweep: v.picklist(SWEEPS),
      values: v.pipe(v.array(v.pipe(v.number(), v.minValue(0), v.maxValue(10))), v.maxLength(50)),
      samples: whole(1, MAX_SAMPLES),
      workLimit: whole(0, 1e10),
      others: v.optional(algorithmIds),
      doors: v.optional(v.object({ inbound: side(LIMITS.doors), outbound: side(LIMITS.doors) })),
    }),
    () => ({ ...DEFAULT_COMPARISON, values: [...DEFAULT_COMPARISON.values], others: undefined }),
  ),
  worst: v.optional(
    v.object({
      algorithm: algorithmId,
      trucks: side(MOST.worstSide),
      orders: side(MOST.worstSide),
      seed,
      rounds: side(MOST.rounds),
    }),
    { algorithm: 'greedy', trucks: 11, orders: 11, seed: 1, rounds: 1 },
  ),
  /** Null until a sheet is begun. */
  exercises: v.optional(v.nullable(SheetSchema), null),
});

export type Settings = v.InferOutput<typeof Settings>;
export type View = Settings['view'];
export type Source = Settings['source'];
export type TightSource = v.InferOutput<typeof TightSource>;
export type RandomSource = v.InferOutput<typeof RandomSource>;
export type PuzzleId = (typeof PUZZLES)[number];
export type ExampleId = (typeof EXAMPLES)[number];

export const DEFAULTS: Settings = v.parse(Settings, {});

export const NEW_SHEET: Sheet = { ...DEFAULT_SHEET, kind: 'neitherOptimal', tasks: [...TASKS], mode: 'handIn' };

export const hasOwnAnswer = ({ ownOrder, rule, answers, student }: Settings): boolean =>
  ownOrder !== null || rule !== '' || student !== '' || JSON.stringify(answers) !== '{}';

export function toViewState(settings: Settings): ViewState {
  const keys = Object.keys(DEFAULTS) as (keyof Settings)[];
  // An experiment on show is written in full, so that it does not depend on a release's own defaults.
  const isNeeded = (key: keyof Settings): boolean =>
    (settings.view in TOOLS_OF && key === settings.tool) ||
    JSON.stringify(settings[key]) !== JSON.stringify(DEFAULTS[key]);
  return Object.fromEntries(keys.filter(isNeeded).map((key) => [key, settings[key]]));
}

const isForHomework = (tool: Settings['tool']): boolean => TOOLS_OF.homework.some((own) => own === tool);

/** What changes on going to a view. Experiment and Homework share `tool`, and each needs one of its own. */
export function entering(view: View, { tool, exercises }: Settings): Partial<Settings> {
  if (view === 'experiment' && isForHomework(tool)) return { view, tool: 'compare' };
  if (view === 'homework' && !isForHomework(tool))
    return { view, tool: 'exercises', exercises: exercises ?? NEW_SHEET };
  return { view };
}

/** Throws if a link's settings are not valid, or do not fit its instance. */
export function settingsOf({ instance, view }: Shared): Settings {
  // Theory showed the theorems with the link's own numbers, and so does the lesson that took its place.
  const parsed = v.safeParse(Settings, view.view === 'theory' ? { ...view, view: 'learn', ownInstance: true } : view);
  if (!parsed.success) fail({ code: 'damagedLink' });
  const { tool, exercises } = parsed.output;
  checkWork(instance, parsed.output);
  const settings = { ...parsed.output, exercises: exercises ?? (tool === 'exercises' ? DEFAULT_SHEET : null) };
  // Older links have the homework tools under Experiment.
  const shown = settings.view === 'experiment' && isForHomework(tool) ? 'homework' : settings.view;
  return {
    ...settings,
    ...entering(shown, settings),
  };
}
