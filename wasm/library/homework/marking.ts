// From a text with links in it to a mark for each. Nothing that a link says of itself is believed but its answers.
import * as v from 'valibot';
import type { Core } from '../core-api/core.js';
import { CrossdockError, fail, type Problem } from '../errors/error.js';
import { cleanName, type Instance } from '../model/instance.js';
import { encodeLink } from '../link/codec.js';
import { findLinks, type FoundLink } from '../link/find.js';
import type { Shared } from '../link/payload.js';
import {
  answerFragment,
  checkWork,
  DEFAULT_SHEET,
  fitsSheet,
  SheetSchema,
  WorkSchema,
  type Sheet,
} from './assignment.js';
import { answerKey, checkAnswers, type AnswerKey, type Verdict } from './key.js';
import type { Exercise, Task } from './tasks.js';

export interface Mark {
  /** From 1, in the order of the text. */
  row: number;
  /** Which of the texts it is in, from 0, and on which line, from 1. */
  input: number;
  line: number;
  /** What stands before the link on its line. */
  context: string;
  /** `sheet` is the lecturer's own link. Only an `answer` has the fields below filled in. */
  kind: 'answer' | 'sheet' | 'damaged';
  problem?: Problem;
  student: string;
  title: string;
  /** On its sheet. Null for a link that is no exercise's. */
  number: number | null;
  mode: Exercise['mode'] | null;
  /** For the tasks that were set. A link that is no exercise's answers `shortest`. */
  answers: Partial<Record<Task, Verdict>>;
  /** How many of them are right. */
  score: number | null;
  /** Of the link's own truck order. */
  makespan: number | null;
  /** Null where it is not proved. */
  optimum: number | null;
  optimal: boolean;
  /** Whether it differs from what the sheets in the text set. Null when the text has no sheet. */
  altered: boolean | null;
  /** The earlier row with the very same work. */
  repeats: number | null;
  /** The earlier row with other answers under the same name to the same exercise. */
  replaces: number | null;
  /** Of a link that opens the work with its marks. */
  fragment: string | null;
}

interface KnownSheet extends Sheet {
  instances: string[];
}

const TRIES_A_SLICE = 2000;

/** Equal for instances that differ at most in title. */
const identityOf = (instance: Instance): string => encodeLink({ ...instance, title: '' });

function sheetIn({ view }: Shared): Sheet | undefined {
  if ((view.view !== 'homework' && view.view !== 'experiment') || view.tool !== 'exercises') return undefined;
  const parsed = v.safeParse(SheetSchema, view.exercises ?? DEFAULT_SHEET);
  return parsed.success ? parsed.output : undefined;
}

function* remake(core: Core, sheet: Sheet, own: Instance): Generator<undefined, KnownSheet> {
  const search = core.searchExercises(sheet);
  try {
    for (;;) {
      const { state, instances } = search.advance(TRIES_A_SLICE);
      if (state !== 'searching')
        return {
          ...sheet,
          instances: [...instances, ...(sheet.withOwn && fitsSheet(own) ? [own] : [])].map(identityOf),
        };
      yield;
    }
  } finally {
    search.close();
  }
}

/** The earlier row filed under `key`, after filing `row` there if it is the first. */
function earlier(rows: Map<string, number>, key: string, row: number): number | null {
  const known = rows.get(key) ?? null;
  if (known === null) rows.set(key, row);
  return known;
}

class Marker {
  readonly sheets: KnownSheet[] = [];
  readonly #core: Core;
  readonly #keys = new Map<string, AnswerKey>();
  readonly #rowOfWork = new Map<string, number>();
  readonly #rowOfStudent = new Map<string, number>();

  constructor(core: Core) {
    this.#core = core;
  }

  mark({ input, line, context, ...found }: FoundLink & { input: number }, row: number): Mark {
    const empty: Mark = {
      ...{
        row,
        input,
        line,
        context,
        kind: 'damaged',
        student: '',
        title: '',
        number: null,
        mode: null,
        answers: {},
        score: null,
      },
      ...{
        makespan: null,
        optimum: null,
        optimal: false,
        altered: null,
        repeats: null,
        replaces: null,
        fragment: null,
      },
    };
    if ('problem' in found) return { ...empty, problem: found.problem };
    const sheet = sheetIn(found.shared);
    if (sheet) return { ...empty, kind: 'sheet', title: cleanName(sheet.title) };
    try {
      return { ...empty, kind: 'answer', ...this.#markAnswer(found.shared, row) };
    } catch (error) {
      if (error instanceof CrossdockError) return { ...empty, problem: error.cause };
      throw error;
    }
  }

  #markAnswer({ instance, view }: Shared, row: number): Partial<Mark> {
    const parsed = v.safeParse(WorkSchema, view);
    const work = parsed.success ? parsed.output : fail({ code: 'damagedLink' });
    checkWork(instance, work);
    const { exercise } = work;
    const identity = identityOf(instance);
    const key = this.#keys.get(identity) ?? answerKey(this.#core, instance);
    this.#keys.set(identity, key);
    // In Try it the trucks as listed are an answer too.
    const ownOrder = work.ownOrder ?? (exercise ? null : instance.inbound.map((_, truck) => truck));
    const { verdicts, makespan } = checkAnswers(this.#core, instance, key, { ...work, ownOrder });

    const holders = this.sheets.filter(({ instances }) =>
      exercise ? instances[exercise.number - 1] === identity : instances.includes(identity),
    );
    const isAsSet = ({ tasks, mode }: Sheet): boolean =>
      !exercise || (mode === exercise.mode && tasks.join() === exercise.tasks.join());
    const sheet = holders.find(isAsSet) ?? holders[0];
    const tasks = exercise ? (sheet ?? exercise).tasks : (['shortest'] as const);
    const student = cleanName(work.student);
    const fragment = answerFragment(instance, work, true);
    const repeats = earlier(this.#rowOfWork, fragment, row);
    const isNew = repeats === null && student !== '';
    return {
      student,
      title: instance.title,
      number: exercise?.number ?? null,
      mode: exercise?.mode ?? null,
      answers: Object.fromEntries(tasks.map((task) => [task, verdicts[task]])),
      score: tasks.filter((task) => verdicts[task] === 'right').length,
      makespan,
      optimum: key.optimum,
      optimal: makespan === key.optimum,
      altered: this.sheets.length === 0 ? null : !(sheet && isAsSet(sheet)),
      repeats,
      replaces: isNew ? earlier(this.#rowOfStudent, `${student.toLowerCase()} ${identity}`, row) : null,
      fragment,
    };
  }
}

/** As `markLinks`, a little at a time. While it remakes a sheet it yields nothing. */
export function* markingSteps(core: Core, texts: string | readonly string[]): Generator<Mark | undefined, void> {
  const links = [texts].flat().flatMap((text, input) => [...findLinks(text)].map((link) => ({ ...link, input })));
  const marker = new Marker(core);
  for (const link of links) {
    const sheet = 'shared' in link && sheetIn(link.shared);
    if (sheet) marker.sheets.push(yield* remake(core, sheet, link.shared.instance));
  }
  for (const [index, link] of links.entries()) yield marker.mark(link, index + 1);
}

/** A mark for each link in the texts, in order. A sheet's own link, anywhere in them, says what was set. */
export const markLinks = (core: Core, texts: string | readonly string[]): Mark[] =>
  [...markingSteps(core, texts)].filter((mark) => mark !== undefined);
