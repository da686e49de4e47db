// Rows of cells, from delimited text.
import Papa from 'papaparse';
import { fail } from '../errors/error.js';
import { DELIMITERS, type Layout } from './options.js';
import { sampleLines } from './text.js';

export interface Row {
  /** Trimmed, without the empty ones at the end. */
  cells: string[];
  /** Counting those too. */
  width: number;
  line: number;
}

export interface Table {
  /** The first rows, for working out the form. Empty rows are left out everywhere. */
  sample: Row[];
  forEach(visit: (row: Row) => void): void;
  /** Whether the text stops in this row, without a line end. */
  stopsIn(row: Row): boolean;
}

export const SAMPLE_ROWS = 200;

export function toRow(raw: readonly string[], line: number): Row | undefined {
  const cells = raw.map((cell) => cell.trim());
  while (cells[cells.length - 1] === '') cells.pop();
  return cells.length === 0 ? undefined : { cells, width: raw.length, line };
}

/** The separator found on most lines. Tabs and semicolons win ties, as a comma may be a decimal mark. */
function guessDelimiter(text: string, layout: Layout): string {
  const lines = sampleLines(text.slice(0, 1 << 20).replace(/"[^"]*"/g, '_'), SAMPLE_ROWS);
  const scores = DELIMITERS.map((delimiter) => ({
    delimiter,
    score: lines.filter((content) =>
      delimiter === ',' ? /\D,|,\D|,\d+,|^\d+,\d+$/.test(content) : content.includes(delimiter),
    ).length,
  }));
  const [best, second] = scores.filter(({ score }) => score > 0).sort((left, right) => right.score - left.score);
  if (best && second) layout.notes.push({ code: 'guessedDelimiter', delimiter: best.delimiter });
  return best?.delimiter ?? (text.includes('\t') && !text.includes(',') ? '\t' : ',');
}

/** Papa Parse sees a quote only straight after a separator. */
function closeUpQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "') && !text.includes('" ')) return text;
  const separator = `\\u{${delimiter.charCodeAt(0).toString(16)}}`;
  return text.replace(new RegExp(`(^|${separator}) *("[^"]*(?:""[^"]*)*") *(?=${separator}|$)`, 'gmu'), '$1$2');
}

/** Gets each record's cells and its line, and returns whether to go on. */
type OnRecord = (cells: string[], line: number, isUnended: boolean) => boolean;

/** Without quotes a record is a line. Papa Parse would split the whole text before giving the first. */
function scanPlain(text: string, delimiter: string, onRecord: OnRecord): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (!onRecord(text.slice(start, end).split(delimiter), line, found < 0)) return;
    start = end + 1;
  }
}

function scanQuoted(text: string, delimiter: string, onRecord: OnRecord): void {
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }, parser) {
      if (errors.length > 0) fail({ code: 'unclosed', mark: '"', line });
      if (!onRecord(data, line++, meta.cursor >= text.length && !text.endsWith('\n'))) parser.abort();
      for (const cell of data) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    },
  });
}

export function textTable(source: string, chosen: string | undefined, layout: Layout): Table {
  const declared = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i.exec(source);
  const body = source.slice(declared?.[0].length);
  const delimiter = (layout.delimiter = chosen ?? declared?.[1] ?? guessDelimiter(body, layout));
  const [text, scanRecords] = body.includes('"') ? [closeUpQuotes(body, delimiter), scanQuoted] : [body, scanPlain];
  let openLine: number | undefined;

  const scan = (visit: (row: Row) => void, isDone: () => boolean): void =>
    scanRecords(text, delimiter, (cells, line, isUnended) => {
      if (isUnended) openLine = line;
      const row = toRow(cells, line);
      if (row) visit(row);
      return !isDone();
    });

  const sample: Row[] = [];
  let cells = 0;
  scan(
    (row) => {
      sample.push(row);
      cells += row.width;
    },
    () => sample.length === SAMPLE_ROWS || (cells > 200_000 && sample.length > 4),
  );
  return { sample, forEach: (visit) => scan(visit, () => false), stopsIn: (row) => row.line === openLine };
}

/** The first cell above `first`, which starts the table proper. */
export function titleAbove({ sample }: Table, first: Row, layout: Layout): string {
  const count = sample.indexOf(first);
  if (count <= 0) return '';
  layout.notes.push({ code: 'skippedRows', count });
  return sample[0]?.cells.find((cell) => cell !== '')?.replace(/^#/, '') ?? '';
}
