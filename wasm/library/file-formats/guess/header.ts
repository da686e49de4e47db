// Finds the header of a table.
import { fail } from '../../errors/error.js';
import { columnOf, hasDigit, isMark, shareOf, upTo } from '../cells.js';
import { candidates, fitsRole, hasKnownHeading, MOST_HEADINGS, rankOf, recognise, simplify } from '../headings.js';
import { NAME_ROLES, type ReadOptions } from '../options.js';
import type { Row } from '../table.js';
import { SUBHEADING } from '../words/headings.js';

/** A header is looked for in so many rows. */
export const HEADER_ROWS = 30;

/** Where a table starts, and what stands in its header and below it. */
export interface Frame {
  first: Row;
  headerRows: number;
  headings: string[];
  body: Row[];
}

export const rowsBelow = (sample: readonly Row[], header: Row): Row[] =>
  sample.filter(({ line, cells }) => line > header.line && cells.join() !== header.cells.join());

export const hasPlainHeadings = ({ cells }: Row): boolean =>
  NAME_ROLES.every((role) => cells.slice(0, MOST_HEADINGS).some((cell) => rankOf(cell, role) === 0));

/** An export's words may also be products, in a basket or over a column of marks. */
function headsRecords(sample: readonly Row[], row: Row): boolean {
  const [order] = candidates(row.cells, 'order');
  const [truck] = order === undefined ? [] : candidates(row.cells, 'truck');
  if (order === undefined || truck === undefined) return false;
  const below = rowsBelow(sample, row);
  const isValue = (column: number): boolean => below.some(({ cells }) => cells.includes(row.cells[column] ?? ''));
  return !isValue(order) && !isValue(truck) && !(shareOf(columnOf(below, truck), isMark) > 0.9);
}

export function findHeader(sample: readonly Row[]): Row | undefined {
  const top = sample.slice(0, HEADER_ROWS);
  return top.find(hasPlainHeadings) ?? top.find((row) => headsRecords(sample, row));
}

/** Where no header is recognised: the first row that is as wide as most. */
export function firstFullRow(sample: readonly Row[]): Row | undefined {
  const usual = sample.map(({ cells }) => cells.length).sort((left, right) => left - right)[sample.length >> 1] ?? 0;
  return sample.find(({ cells }) => cells.length >= usual);
}

/** Whether the next row goes on with the header, as "No" and "Code" do under "Order" and "Product", or "(min)" under a time. */
export function hasSecondRow(sample: readonly Row[], header: Row): boolean {
  const { cells } = sample[sample.indexOf(header) + 1] ?? header;
  const { order, truck } = recognise(header.cells);
  if (order === undefined || truck === undefined || cells.join() === header.cells.join()) return false;
  const [underOrder = '', underProduct = ''] = [cells[order], cells[truck]];
  const isHeading = (cell: string, role: 'order' | 'truck'): boolean =>
    cell === '' || cell === '#' || SUBHEADING.test(simplify(cell)) || fitsRole(cell, role);
  return isHeading(underOrder, 'order') && isHeading(underProduct, 'truck') && !cells.some(hasDigit);
}

/** A heading of the upper row spans the empty cells after it. Of the two and their join, a known one is taken. */
function joined(upper: readonly string[], lower: readonly string[]): string[] {
  let spanning = '';
  return upTo(Math.max(upper.length, lower.length)).map((column) => {
    const [own = '', below = ''] = [upper[column], lower[column]];
    spanning = own || spanning;
    if (below === '') return own;
    const both = `${spanning} ${below}`.trim();
    const spansNext = !upper[column + 1] && Boolean(lower[column + 1]);
    return [both, spansNext ? '' : own, below].find((heading) => hasKnownHeading([heading])) ?? both;
  });
}

/** The guessed first row and number of header rows give way to the options. */
export function frameOf(
  sample: readonly Row[],
  options: ReadOptions,
  guessedFirst: Row | undefined,
  guessRows: (first: Row) => number,
): Frame {
  const first = (options.skipLines === undefined ? guessedFirst : sample[0]) ?? fail({ code: 'emptyFile' });
  const headerRows = options.headerRows ?? guessRows(first);
  const rows = sample.slice(sample.indexOf(first));
  const [headings = [], ...more] = rows.slice(0, headerRows).map(({ cells }) => cells);
  const body = headerRows === 0 ? rows : rowsBelow(rows.slice(headerRows), first);
  return { first, headerRows, headings: more.reduce(joined, headings), body };
}
