import type { Form, Offer } from '../file-formats/options.js';
import type { NOTE_TEXT } from './notes.js';
import { placeText, triedText } from './phrases.js';
import { PROBLEM_TEXT } from './problems.js';

/** One of a table's codes with its facts. `file` is given where several files or sheets are read together. */
type Coded<Table> = {
  [Code in keyof Table]: { code: Code; line?: number; file?: string } & (Table[Code] extends (
    facts: infer Facts,
  ) => string
    ? Facts
    : never);
}[keyof Table];

/** A file's problem has the form that was tried, and the other readings that work where it is a question. */
export type Problem = Coded<typeof PROBLEM_TEXT> & { form?: Form; offers?: readonly Offer[] };
export type Note = Coded<typeof NOTE_TEXT>;

/** A problem or a note in the language of `table`. */
export const word = <Code extends string>(
  table: Record<NoInfer<Code>, (facts: never) => string>,
  item: { code: Code },
): string => table[item.code](item as never);

/** `message` is English. `cause` holds the same as data, for other languages. */
export class CrossdockError extends Error {
  declare readonly cause: Problem;
  override readonly name = 'CrossdockError';

  constructor(cause: Problem) {
    const place = (cause.file === undefined ? '' : `${cause.file}: `) + placeText(cause.line);
    super(place + word(PROBLEM_TEXT, cause) + triedText(cause.form), { cause });
  }
}

export function fail(problem: Problem): never {
  throw new CrossdockError(problem);
}

export function wholeNumber(subject: string, value: number, least: number, most: number): number {
  const given: unknown = value;
  if (!Number.isInteger(value) || value < least || value > most)
    fail({
      code: 'outOfRange',
      subject,
      value: typeof given === 'string' ? `the text “${given}”` : value,
      least,
      most,
    });
  return value;
}

export function checkedChoice<Choice extends string>(
  subject: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  return choices.find((choice) => choice === value) ?? fail({ code: 'unknownChoice', subject, value, choices });
}

/** The action's result, or the bad input that stopped it. */
export function attempt<Value>(action: () => Value): Value | CrossdockError {
  try {
    return action();
  } catch (error) {
    if (error instanceof CrossdockError) return error;
    throw error;
  }
}
