// Finds the share links in any text, such as a chat log or a spreadsheet's column.
import { CrossdockError, type Problem } from '../errors/error.js';
import { cleanName } from '../model/instance.js';
import { decodeLink } from './codec.js';
import type { Shared } from './payload.js';
import { CHANGED } from './repair.js';

export type FoundLink = {
  line: number;
  /** What stands before it on its line, which often names the sender. */
  context: string;
} & ({ shared: Shared } | { problem: Problem });

/** After its "#", which mail filters encode, even a stump counts. A bare fragment must be long enough to be one. */
const FRAGMENT = /(?:#|%(?:25)?23)(v\d+(?:-[\w-]*|(?![\w.-])))|\b(v\d+-[\w-]{20,})/g;
const CONTEXT_LENGTH = 60;
/** A link may go on after a line's end, where a mail program has folded and quoted it, or after a changed character. */
const FOLD = new RegExp(String.raw`(?:=?[ \t]*\r?\n[> \t]*|(?=[${CHANGED}]))([${CHANGED}]*[\w-]+)`, 'y');
const MOST_FOLDS = 30;

function decoded(fragment: string): Shared | Problem {
  try {
    // The next link may follow with nothing between.
    return decodeLink(fragment.replace(/(https?|file)$/, ''));
  } catch (error) {
    if (error instanceof CrossdockError) return error.cause;
    throw error;
  }
}

/** The checksum says when the lines joined so far make a whole link. */
function unfolded(text: string, fragment: string, end: number): Shared | Problem {
  const asItStands = decoded(fragment);
  let [joined, result] = [fragment, asItStands];
  FOLD.lastIndex = end;
  for (let folds = 0; 'code' in result; folds++) {
    const more = folds < MOST_FOLDS ? FOLD.exec(text)?.[1] : undefined;
    if (more === undefined) return asItStands;
    result = decoded((joined += more));
  }
  return result;
}

export function* findLinks(text: string): Generator<FoundLink, void> {
  let [line, previousEnd] = [1, 0];
  for (const { 0: whole, 1: marked, 2: bare, index } of text.matchAll(FRAGMENT)) {
    const lines = text.slice(previousEnd, index).split(/\r\n?|\n/);
    line += lines.length - 1;
    previousEnd = index + whole.length;
    const before = (lines.at(-1) ?? '').slice(-2000).replace(/(https?|file):\S*$/, '');
    const context = cleanName(cleanName(before).slice(-CONTEXT_LENGTH));
    const result = unfolded(text, marked ?? bare ?? '', previousEnd);
    yield 'code' in result ? { line, context, problem: result } : { line, context, shared: result };
  }
}
