// Finds the header of a table of records, and what each of its columns is for.
import { fail } from '../../errors/error.js';
import type { ColumnRole } from '../../errors/facts.js';
import { columnOf, isMark, shareOf } from '../cells.js';
import { candidates, MOST_HEADINGS, rankOf, simplify } from '../headings.js';
import { COLUMN_ROLES, type ReadOptions } from '../options.js';
import type { Row } from '../table.js';

export type Columns = Partial<Record<ColumnRole, number>>;

export const HEADER_ROWS = 30;
const FIRST_LINE_NUMBERS = [0, 1, 10, 100, 1000, 10_000];

export function recognise({ cells }: Pick<Row, 'cells'>): Columns {
  const columns: Columns = {};
  for (const role of COLUMN_ROLES) {
    const [best] = candidates(cells, role);
    if (best !== undefined) columns[role] = best;
  }
  return columns;
}

export const rowsBelow = (sample: readonly Row[], header: Row): Row[] =>
  sample.filter(({ line, cells }) => line > header.line && cells.join() !== header.cells.join());

export const hasPlainHeadings = ({ cells }: Row): boolean =>
  (['order', 'truck'] as const).every((role) => cells.slice(0, MOST_HEADINGS).some((cell) => rankOf(cell, role) === 0));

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

/** Whether a column counts the lines of each order, as 1, 2, 3 or 10, 20, 30. */
export function numbersLines(rows: readonly Row[], column: number, orderColumn: number): boolean {
  const firsts: number[] = [];
  let [order, previous] = ['', 0];
  for (const { cells } of rows.filter((row) => row.cells[column])) {
    const [name, cell] = [cells[orderColumn] || order, cells[column] ?? ''];
    if (!/^\d{1,6}(\.0+)?$/.test(cell) || (name === order && Number(cell) <= previous)) return false;
    if (name !== order) firsts.push(Number(cell));
    [order, previous] = [name, Number(cell)];
  }
  const start = Math.min(...firsts);
  return FIRST_LINE_NUMBERS.includes(start) && firsts.filter((first) => first === start).length >= 0.6 * firsts.length;
}

/** The likeliest product column that is filled in and is not a line number. */
function productColumn(header: Row, below: readonly Row[], taken: Columns): number | undefined {
  const free = candidates(header.cells, 'truck').filter((column) => !Object.values(taken).includes(column));
  const blanks = (column: number): number => columnOf(below, column).filter((cell) => cell === '').length;
  // Numbers that go with the same product every time are its codes, whatever they look like.
  const partsFrom = (column: number, other: number): boolean =>
    new Set(below.map(({ cells }) => `${cells[column] ?? ''}\n${cells[other] ?? ''}`)).size >
    new Set(columnOf(below, column)).size;
  const isLineNumber = (column: number): boolean =>
    simplify(header.cells[column] ?? '').startsWith('item') &&
    numbersLines(below, column, taken.order ?? -1) &&
    free.some(
      (other) => partsFrom(column, other) || (other !== column && rankOf(header.cells[other] ?? '', 'truck') === 1),
    );
  const named = free.filter((column) => !isLineNumber(column));
  const [likeliest = free[0]] = named;
  // Under a plain heading an empty cell is an order that needs nothing. An export's SKU column may be partly unused.
  if (likeliest === undefined || rankOf(header.cells[likeliest] ?? '', 'truck') === 0) return likeliest;
  const fewestBlanks = Math.min(...named.map(blanks));
  return named.find((column) => blanks(column) === fewestBlanks) ?? likeliest;
}

const placeOf = (name: string, { cells }: Row): number =>
  cells.findIndex((cell) => cell.toLowerCase() === name.trim().toLowerCase());

export function chooseHeader(sample: readonly Row[], chosen: ReadOptions['columns'] = {}): Row | undefined {
  const names = Object.values(chosen).filter((name) => typeof name === 'string');
  const named =
    names.length > 0
      ? sample.slice(0, HEADER_ROWS).find((row) => names.every((name) => placeOf(name, row) >= 0))
      : undefined;
  return named ?? findHeader(sample) ?? firstFullRow(sample);
}

/** Numbered from 0. */
export function chooseColumns(header: Row, below: readonly Row[], chosen: ReadOptions['columns'] = {}): Columns {
  const { line, cells } = header;
  const columns: Columns = {};
  for (const role of COLUMN_ROLES) {
    const choice = chosen[role];
    if (choice === undefined || choice === null) continue;
    const byName = typeof choice === 'string' ? placeOf(choice, header) : -1;
    const index = byName >= 0 ? byName : Number(choice) - 1;
    if (cells[index] === undefined) fail({ code: 'unknownColumn', name: String(choice), line });
    if (Object.values(columns).includes(index)) fail({ code: 'sameColumn', name: cells[index], line });
    columns[role] = index;
  }
  for (const role of COLUMN_ROLES.filter((each) => chosen[each] === undefined)) {
    const index =
      role === 'truck'
        ? productColumn(header, below, columns)
        : candidates(cells, role).find((column) => !Object.values(columns).includes(column));
    if (index !== undefined) columns[role] = index;
  }
  return columns;
}
