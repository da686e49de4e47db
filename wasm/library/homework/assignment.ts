// What a sheet, an exercise and an answer put into a link's view. The defaults are part of the link format.
import * as v from 'valibot';
import { EXERCISE_KINDS } from '../core-api/experiments.js';
import { fail } from '../errors/error.js';
import type { Side } from '../model/sides.js';
import { extensionOf } from '../model/extensions.js';
import { cleanName, createInstance, type Instance } from '../model/instance.js';
import { encodeLink } from '../link/codec.js';
import { HOMEWORK_MODES, TASKS, type Exercise, type StudentWork, type Task } from './tasks.js';

export const SHEET_LIMITS = { side: 20, count: 100, text: 80 };

export const whole = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const text = v.optional(v.pipe(v.string(), v.maxLength(SHEET_LIMITS.text)), '');
const sequence = v.array(v.number());
const tasks = v.pipe(
  v.array(v.picklist(TASKS)),
  v.minLength(1),
  v.transform((given): Task[] => TASKS.filter((task) => given.includes(task))),
);

export const SheetSchema = v.object({
  kind: v.picklist(EXERCISE_KINDS),
  count: whole(1, SHEET_LIMITS.count),
  trucks: whole(1, SHEET_LIMITS.side),
  orders: whole(1, SHEET_LIMITS.side),
  seed: whole(0, 2 ** 32 - 1),
  title: text,
  tasks: v.optional(tasks, (): Task[] => ['greedy', 'bound', 'pd2', 'shortest']),
  mode: v.optional(v.picklist(HOMEWORK_MODES), 'practice'),
  /** The link's own instance is the last exercise. */
  withOwn: v.optional(v.boolean(), false),
});

/** The fields of a student's link. */
export const WORK_FIELDS = {
  exercise: v.optional(
    v.nullable(v.object({ number: whole(1, SHEET_LIMITS.count + 1), tasks, mode: v.picklist(HOMEWORK_MODES) })),
    null,
  ),
  student: text,
  answers: v.optional(
    v.object({
      greedy: v.optional(sequence),
      q: v.optional(v.number()),
      bound: v.optional(v.number()),
      pd2: v.optional(sequence),
    }),
    () => ({}),
  ),
  ownOrder: v.optional(v.nullable(sequence), null),
  /** The orders' own sequence, which only several outbound doors can use. */
  ownOutbound: v.optional(v.nullable(sequence), null),
};
export const WorkSchema = v.object(WORK_FIELDS);

export type Sheet = v.InferOutput<typeof SheetSchema>;

/** What a link to the exercise tool means when it names no sheet. */
export const DEFAULT_SHEET: Sheet = v.parse(SheetSchema, {
  kind: 'greedyNotOptimal',
  count: 6,
  trucks: 6,
  orders: 7,
  seed: 1,
});

export const fitsSheet = (instance: Instance): boolean =>
  !extensionOf(instance) &&
  [instance.inbound, instance.outbound].every(({ length }) => length >= 1 && length <= SHEET_LIMITS.side);

/** Refuses sequences that do not fit the instance, and an exercise that no sheet could have set. */
export function checkWork(
  instance: Instance,
  { exercise, answers: { greedy, pd2 }, ownOrder, ownOutbound }: StudentWork,
): void {
  const holds = (side: Side, given: number[] | null = null): boolean =>
    given === null ||
    (new Set(given).size === given.length &&
      given.every((index) => index === index >>> 0 && index < instance[side].length));
  const holdsAll = (side: Side, given: number[] | null = null): boolean =>
    holds(side, given) && (given ?? instance[side]).length === instance[side].length;
  const isSound =
    holds('inbound', greedy) &&
    holds('inbound', pd2) &&
    holdsAll('inbound', ownOrder) &&
    holdsAll('outbound', ownOutbound);
  if (!isSound || (exercise && !fitsSheet(instance))) fail({ code: 'damagedLink' });
}

export interface SetExercise {
  instance: Instance;
  exercise: Exercise;
}

/** Numbers and titles a sheet's instances. `label` words a number, as in "Exercise 3". */
export function setExercises(
  { title, tasks, mode }: Pick<Sheet, 'title' | 'tasks' | 'mode'>,
  instances: readonly Instance[],
  label: (number: number) => string,
): SetExercise[] {
  return instances.map((instance, index) => ({
    instance: createInstance({ ...instance, title: [cleanName(title), label(index + 1)].filter(Boolean).join(' · ') }),
    exercise: { number: index + 1, tasks, mode },
  }));
}

export const exerciseFragment = ({ instance, exercise }: SetExercise): string =>
  encodeLink(instance, { view: 'try', exercise });

/** The same work always gives the same link, whatever else the page holds. */
export function answerFragment(
  instance: Instance,
  { exercise, student, answers: { greedy, q, bound, pd2 }, ownOrder, ownOutbound }: StudentWork,
  revealed = false,
): string {
  return encodeLink(instance, {
    view: 'try',
    exercise: exercise ?? undefined,
    student: cleanName(student),
    answers: { greedy, q, bound, pd2 },
    ownOrder: ownOrder ?? undefined,
    ownOutbound: ownOutbound ?? undefined,
    revealed: revealed || undefined,
  });
}
