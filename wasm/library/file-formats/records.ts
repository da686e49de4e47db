// Splits delimited text into records. CSV libraries refuse a cell that only starts with a quoted word, as in
// `"Alpine" milk`, or else take any stray quote; this tells the two apart, and reads no further than it is asked to.
import { fail } from '../errors/error.js';
import { endOfLine } from './text.js';

/** Gets each record's cells and its line, and returns whether to go on. */
export type OnRecord = (cells: string[], line: number, isUnended: boolean) => boolean;

export interface Dialect {
  delimiter: string;
  /** With a space for the delimiter: how many in a row part two cells. Without it each one does. */
  gap?: number;
  /** Without them a quote is a character like any other. */
  hasQuotes: boolean;
}

const SHORT_LINE = 100;
/** In one cell. With no bound, a pattern would overflow its stack. */
const MOST_QUOTES = 100_000;

const countOf = (text: string, mark: string): number => text.split(mark).length - 1;

/** On short lines this is faster than `split`, which calls into the engine each time. */
export function splitAt(content: string, delimiter: string): string[] {
  if (content.length > SHORT_LINE) return content.split(delimiter);
  const [cells, code] = [[] as string[], delimiter.charCodeAt(0)];
  let start = 0;
  for (let at = 0; at <= content.length; at++) {
    if (at < content.length && content.charCodeAt(at) !== code) continue;
    cells.push(content.slice(start, at));
    start = at + 1;
  }
  return cells;
}

/** Matches a quoted cell or else a plain one, and then the separator if one follows. */
function cellPattern({ delimiter, gap }: Dialect, separator: string): RegExp {
  // Unless each single space parts two cells, spaces may stand around the quotes.
  const [before, after] = delimiter !== ' ' ? [' *', ' *'] : gap ? [' *', '(?: (?![^\\n]))?'] : ['', ''];
  const inQuotes = (character: string): string => `${character}*(?:""${character}*){0,${MOST_QUOTES}}`;
  const [quoted, plain] = [`"(${inQuotes('[^"]')})"${after}`, `((?:"${inQuotes('[^"\\n]')}")?[^\\n]*?)`];
  return new RegExp(`${before}(?:${quoted}|${plain})(?:(${separator})|(?=\\n|$))`, 'y');
}

/** The cells of the record at `start`, which holds a quote, and where it ends. */
function quotedRecord(text: string, start: number, pattern: RegExp, line: number): [cells: string[], end: number] {
  const cells: string[] = [];
  for (pattern.lastIndex = start; ;) {
    const at = pattern.lastIndex;
    const [, quoted, plain = '', separator] = pattern.exec(text) ?? [];
    if (plain.startsWith('"')) {
      const rest = text.slice(at, endOfLine(text, at)).trimStart();
      if (countOf(rest, '"') === 1) fail({ code: 'unclosed', mark: '"', line });
      if (countOf(plain, '"') % 2 === 1 || rest.includes('\\"')) fail({ code: 'strayQuote', text: rest, line });
    }
    cells.push(quoted?.replaceAll('""', '"') ?? plain);
    if (separator === undefined) return [cells, pattern.lastIndex];
  }
}

export function scanRecords(text: string, dialect: Dialect, onRecord: OnRecord): void {
  const { delimiter, gap, hasQuotes } = dialect;
  const separator = new RegExp(gap ? ` {${gap},}` : delimiter.replace(/\W/, '\\$&'));
  const pattern = cellPattern(dialect, separator.source);
  for (let start = 0, line = 1; start < text.length; line++) {
    const lineEnd = endOfLine(text, start);
    const content = text.slice(start, lineEnd);
    // Not one search of the whole text before the loop: V8's optimiser repeats that for every line.
    const quoted = hasQuotes && content.includes('"') ? quotedRecord(text, start, pattern, line) : undefined;
    const cells = quoted?.[0] ?? (gap ? content.trim().split(separator) : splitAt(content, delimiter));
    const end = quoted?.[1] ?? lineEnd;
    if (!onRecord(cells, line, end === text.length)) return;
    if (end > lineEnd) line += countOf(text.slice(start, end), '\n');
    start = end + 1;
  }
}
