// A table from delimited text: CSV and its kin, Markdown, and columns lined up with spaces.
import { findHeader } from './guess/header.js';
import { DELIMITERS, type ReadOptions } from './options.js';
import type { Layout } from './layout.js';
import { scanRecords, type Dialect } from './records.js';
import { SAMPLE_ROWS, sampledBelow, toRow, type Table } from './table.js';
import { sampleLines } from './text.js';

const SAMPLE_CHARACTERS = 1 << 20;
/** A line that only draws a table's border. */
const RULE = /^(?=.*--)[-+=:| \t]+$/;

const mostly = <Item>(items: readonly Item[], holds: (item: Item) => boolean): boolean =>
  items.filter(holds).length > items.length / 2;
const words = (content: string): string[] => content.split(/ +/);

/** Names hold spaces too, so spaces part cells only between numbers and codes, or under a header. */
function isSpaced(lines: string[]): boolean {
  const rows = lines.map((content, line) => ({ cells: words(content), width: 0, line }));
  if (!mostly(rows, ({ cells }) => cells.length > 1)) return false;
  const header = findHeader(rows);
  const cells = rows.flatMap((row) => row.cells);
  if (header) return alignedGap(lines) !== undefined || mostly(rows, (row) => row.cells.length === header.cells.length);
  const endsInFigures = mostly(lines, (content) => /( +\d+){2}$/.test(content));
  return endsInFigures || cells.filter((cell) => /\d|^[x-]$/i.test(cell)).length >= 0.6 * cells.length;
}

function alignedGap(lines: string[]): 2 | undefined {
  const counts = new Set(lines.map((content) => content.split(/ {2,}/).length));
  const holdsWords = lines.some((content) => /\p{L} \p{L}/u.test(content));
  return counts.size === 1 && !counts.has(1) && holdsWords ? 2 : undefined;
}

/** The separator found on most lines. Tabs and semicolons win ties, as a comma may be a decimal mark. */
function guessDelimiter(lines: string[], layout: Layout): string {
  if (mostly(lines, (content) => /^\|.*\|$/.test(content))) return '|';
  const scores = DELIMITERS.filter((delimiter) => delimiter !== ' ').map((delimiter) => ({
    delimiter,
    score: lines.filter((content) =>
      delimiter === ',' ? /\D,|,\D|,\d+,|^\d+,\d+$/.test(content) : content.includes(delimiter),
    ).length,
  }));
  const [best, second] = scores.filter(({ score }) => score > 0).sort((left, right) => right.score - left.score);
  if ((best?.score ?? 0) <= lines.length / 20 && isSpaced(lines)) return ' ';
  if (best && second && second.delimiter !== '|')
    layout.notes.push({ code: 'guessedDelimiter', delimiter: best.delimiter });
  return best?.delimiter ?? '';
}

/** Runs of spaces line columns up, unless single spaces make a regular table in which the runs are empty cells. */
function spaceGap(lines: string[]): number | undefined {
  const rows = lines.map((content) => content.split(' '));
  const [first = []] = rows;
  const isRegular = rows.every(({ length }) => length === first.length) && rows.some((cells) => !cells.includes(''));
  return isRegular && rows.some((cells) => cells.includes('')) ? undefined : (alignedGap(lines) ?? 1);
}

const EMPHASISED_CELL = /(\|[ \t]*)(\*\*|__|`)([^|]+)\2(?=[ \t]*\|)/g;

/** Takes off the borders and bold type, and keeps the line numbers. A Markdown cell's escaped bar gets a look-alike. */
const withoutBorders = (text: string): string =>
  text.replace(/^.*$/gm, (content) =>
    RULE.test(content)
      ? ''
      : content
          .replaceAll('\\|', '¦')
          .replace(EMPHASISED_CELL, '$1$3')
          .replace(/^[ \t]*\|(.*)\|[ \t]*$/, '$1'),
  );

/** Exports write ="0012" so that a spreadsheet keeps the zeros. */
const FORMULA = /^="([^"]*)"$/;

function scannedTable(text: string, dialect: Dialect, hasFormulas: boolean): Table {
  let openLine: number | undefined;
  const forEach: Table['forEach'] = (visit, isDone) =>
    scanRecords(text, dialect, (cells, line, isUnended) => {
      if (isUnended) openLine = line;
      const row = toRow(hasFormulas ? cells.map((cell) => cell.trim().replace(FORMULA, '$1')) : cells, line);
      if (row) visit(row);
      return !isDone?.();
    });
  return sampledBelow({ forEach, stopsIn: (row) => row.line === openLine }, 0);
}

export function textTable(source: string, { delimiter: chosen, steps }: ReadOptions, layout: Layout): Table {
  const declared = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i.exec(source);
  const body = source.slice(declared?.[0].length);
  const all = sampleLines(body.slice(0, SAMPLE_CHARACTERS).replace(/"[^"]*"/g, '_'), SAMPLE_ROWS);
  const lines = all.filter((content) => !RULE.test(content));
  const guessed = chosen ?? declared?.[1] ?? guessDelimiter(lines, layout);
  const delimiter = (layout.delimiter = guessed || (body.includes('\t') && !body.includes(',') ? '\t' : ','));
  const isRuled = (delimiter === '|' || delimiter === ' ') && lines.length < all.length;
  const hasBorders = isRuled || (delimiter === '|' && mostly(lines, (content) => /^\|.*\|$/.test(content)));
  const mayHoldFormulas = steps?.['equals-quotes'] !== false && body.includes('="');
  const formula = mayHoldFormulas ? /(?:^|[,;\t|]) ?"?=""?([^"\n]*)"/m.exec(body)?.[1] : undefined;
  if (formula !== undefined) layout.notes.push({ code: 'equalsQuotes', text: formula });
  const dialect = {
    delimiter,
    gap: delimiter === ' ' ? spaceGap(lines) : undefined,
    hasQuotes: steps?.quotes !== false && body.includes('"'),
  };
  return scannedTable(hasBorders ? withoutBorders(body) : body, dialect, formula !== undefined);
}

/** A spreadsheet that did not split the lines of a CSV file has them whole in its first column, and saves them in quotes. */
export function unwrapped(table: Table, layout: Layout, isWanted = false): Table {
  const { sample } = table;
  const isWrapped =
    sample.every(({ cells }) => cells.length === 1 && !cells[0]?.includes('\n')) &&
    (isWanted || mostly(sample, ({ cells }) => /[,;\t]/.test(cells[0] ?? '')));
  if (!isWrapped || sample.length < 2) return table;
  const lines: string[] = [];
  let previous = 0;
  table.forEach(({ cells, line }) => {
    lines.push('\n'.repeat(Math.min(line - previous - 1, SAMPLE_ROWS)) + cells.join(','));
    previous = line;
  });
  const inner: Layout = { notes: [] };
  const split = textTable(`${lines.join('\n')}\n`, {}, inner);
  layout.notes.push({ code: 'splitCells', separator: inner.delimiter ?? ',', wholeRows: true });
  return split;
}
