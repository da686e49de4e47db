// Splits delimited text into records. CSV libraries refuse a cell that only starts with a quoted word, as in
// `"Alpine" milk`, or else take any stray quote; this tells the two apart, and reads no further than it is asked to.
import { fail } from '../errors/error.js';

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

const countOf = (text: string, mark: string): number => text.split(mark).length - 1;

function endOfLine(text: string, from: number): number {
  const found = text.indexOf('\n', from);
  return found < 0 ? text.length : found;
}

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

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** The cells of the record at `start`, which holds a quote, and where it ends. */
function quotedRecord(
  text: string,
  start: number,
  { delimiter, gap }: Dialect,
  line: number,
): { cells: string[]; end: number } {
  const cells: string[] = [];
  let end = endOfLine(text, start);
  const separator = delimiter.repeat(gap ?? 1);
  const pastSpaces = (from: number): number => {
    let at = from;
    while (text[at] === ' ') at++;
    return at;
  };
  const endOfCell = (from: number): number => {
    const found = text.slice(from, end).indexOf(separator);
    return found < 0 ? end : from + found;
  };
  for (let at = start; at <= end; at += separator.length) {
    const opening = delimiter === ' ' && gap === undefined ? at : pastSpaces(at);
    if (text[opening] !== '"') {
      cells.push(text.slice(opening, (at = endOfCell(opening))));
      continue;
    }
    const closing = closingQuote(text, opening);
    const after = delimiter === ' ' ? closing + 1 : pastSpaces(closing + 1);
    if (closing >= 0 && (text[after] === delimiter || text[after] === '\n' || after === text.length)) {
      cells.push(text.slice(opening + 1, closing).replaceAll('""', '"'));
      if (closing > end) end = endOfLine(text, closing);
      at = gap === undefined || after === end ? after : Math.max(after, pastSpaces(after) - gap);
      continue;
    }
    const rest = text.slice(opening, end);
    if (countOf(rest, '"') === 1) fail({ code: 'unclosed', mark: '"', line });
    const cell = closing >= 0 && closing < end ? text.slice(opening, (at = endOfCell(closing))) : '"';
    if (countOf(cell, '"') % 2 === 1 || rest.includes('\\"')) fail({ code: 'strayQuote', text: rest, line });
    cells.push(cell);
  }
  return { cells, end };
}

export function scanRecords(text: string, dialect: Dialect, onRecord: OnRecord): void {
  const { delimiter, gap } = dialect;
  const runs = gap === undefined ? undefined : new RegExp(` {${gap},}`);
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = endOfLine(text, start);
    const content = text.slice(start, end);
    // Not one search of the whole text before the loop: V8's optimiser repeats that for every line.
    if (!dialect.hasQuotes || !content.includes('"')) {
      if (!onRecord(runs ? content.trim().split(runs) : splitAt(content, delimiter), line, end === text.length)) return;
      start = end + 1;
      continue;
    }
    const record = quotedRecord(text, start, dialect, line);
    if (!onRecord(record.cells, line, record.end === text.length)) return;
    if (record.end > end) line += countOf(text.slice(start, record.end), '\n');
    start = record.end + 1;
  }
}
