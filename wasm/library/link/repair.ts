// A link of version 1 to 3 has "-" and "_" in it, which Markdown, word processors and chats read as dashes and
// emphasis. These are guesses at what it was before; only its checksum can confirm one.

/** What can stand in a link after such a change, as the inside of a pattern's square brackets. */
export const CHANGED = String.raw`\u2010-\u2015\u2212\u200B\u00AD*\\`;

/** Pandoc writes "--" as an en dash and "---" as an em dash. Word and iOS take one hyphen fewer for each. */
const DASHES = [
  { en: '--', em: '---' },
  { en: '-', em: '--' },
];
const EMPHASES = ['_', '__'];
/** The guesses may have this many characters in all, which are checked in a fraction of a second. */
const MOST_GUESSED = 40_000_000;

function nextSign(text: string, from: number): number {
  const offset = text.slice(from).search(/[-_]/);
  return offset < 0 ? -1 : from + offset;
}

/** Emphasis opens after a "-" or "_" and closes before one. Copied from the finished page, it has lost its marks. */
function* withEmphasis(text: string, pairs: number, from = 0): Generator<string, void> {
  if (pairs === 0) {
    yield text;
    return;
  }
  for (let open = nextSign(text, from) + 1; open > 0; open = nextSign(text, open) + 1) {
    for (let close = nextSign(text, open + 1); close > 0; close = nextSign(text, close + 1)) {
      for (const mark of EMPHASES) {
        const marked = text.slice(0, open) + mark + text.slice(open, close) + mark + text.slice(close);
        yield* withEmphasis(marked, pairs - 1, close + 2 * mark.length);
      }
    }
  }
}

/** The likeliest first, which for an unharmed fragment is itself. */
export function* originalsOf(fragment: string): Generator<string, void> {
  const unmarked = fragment
    .replace(/<\/?strong>/g, '__')
    .replace(/<\/?em>|\*/g, '_')
    .replace(/[\\\u200B\u00AD]/g, '')
    .replace(/[\u2010\u2011\u2212]/g, '-');
  const undashed = new Set(DASHES.map(({ en, em }) => unmarked.replaceAll('–', en).replaceAll('—', em)));
  // A link that was cut short has no checksum to confirm anything.
  if (!/[\da-f]{8}$/.test(unmarked)) return;
  let guessed = 0;
  for (const pairs of [0, 1, 2]) {
    for (const text of undashed) {
      for (const guess of withEmphasis(text, pairs)) {
        if ((guessed += guess.length) > MOST_GUESSED) return;
        yield guess;
      }
    }
  }
}
