import { PROBLEM_TEXT, placeText, triedText } from './english.js';
import { word, type Problem, type ProblemFacts } from './facts.js';

/** `message` is English. `cause` holds the same as data, for other languages. */
export class CrossdockError extends Error {
  declare readonly cause: Problem;
  override readonly name = 'CrossdockError';

  constructor(cause: Problem) {
    const place = (cause.file === undefined ? '' : `${cause.file}: `) + placeText(cause.line);
    super(place + word<ProblemFacts, Problem['code']>(PROBLEM_TEXT, cause) + triedText(cause.form), { cause });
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

/** The place of `value` among `choices`, which is its number in the core's enumeration. */
export function choiceIndex(subject: string, value: string, choices: readonly string[]): number {
  const index = choices.indexOf(value);
  return index >= 0 ? index : fail({ code: 'unknownChoice', subject, value, choices });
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
