// Baskets: no header, one order a row, its products in the cells. Any table can be read so, and few should be.
import { at } from '../../instance.js';
import { fail } from '../../errors/error.js';
import type { Reason } from '../../errors/facts.js';
import { InstanceBuilder } from '../builder.js';
import {
  areDistinct,
  columnOf,
  filled,
  isAmount,
  isMoment,
  isNumber,
  shareOf,
  spreadOf,
  widestOf,
  withoutFillers,
} from '../cells.js';
import { NO_FIT, type Fit, type TableFormat } from '../format.js';
import { recognise } from './header.js';
import { namesMeasure } from '../headings.js';
import type { Layout, ReadOptions } from '../options.js';
import { isComment, titleAbove, type Row, type Table } from '../table.js';

const MOST_COLUMNS = 60;
/** In fewer rows than this, a regularity may be chance. */
const FEW_ROWS = 5;
const NOT_A_NAME = /[{}<>=]|^.{120}|^[[(]?['"].*['"][\])]?$|^-?\d+( +-?\d+)+$|\|/s;

/** A title looks like an order of one product. It is told by a "# ", or by being the only row set off by an empty one. */
function firstBasket(sample: readonly Row[]): Row | undefined {
  const [top, ...rest] = sample.filter((row) => !isComment(row));
  const [second] = rest;
  if (!top || !second || top.cells.length > 1 || rest.length < 2) return top;
  const isSetOff = second.line > top.line + 1 && rest.every(({ line }, place) => line === second.line + place);
  return isSetOff && !rest.some(({ cells }) => cells.includes(at(top.cells, 0))) ? second : top;
}

const columnsOf = (rows: readonly Row[]): string[][] =>
  Array.from({ length: Math.min(widestOf(rows), MOST_COLUMNS) }, (_, column) => filled(columnOf(rows, column)));

/** Whether the first cells name the rows: each is new, while the other cells recur. */
export function hasKeyColumn(rows: readonly Row[]): boolean {
  const [firsts, rests] = [columnOf(rows, 0), rows.map(({ cells }) => cells.slice(1))];
  if (rows.length >= FEW_ROWS && firsts.every((cell, row) => Number(cell) === Number(firsts[0]) + row)) return true;
  const others = filled(rests.flat());
  const known = new Set(others);
  if (rows.length < 3 || !areDistinct(firsts) || firsts.some((cell) => known.has(cell))) return false;
  if (rows.length < FEW_ROWS) return spreadOf(rests).wanders && rests.every(({ length }) => length > 0);
  return known.size <= 0.7 * others.length;
}

/** What shows the table to be something else. */
function objection(rows: readonly Row[]): Reason | undefined {
  const columns = columnsOf(rows).filter(({ length }) => length >= rows.length / 2);
  const cells = rows.flatMap((row) => row.cells);
  const someColumn = (holds: (cell: string) => boolean, share: number): boolean =>
    columns.some((column) => shareOf(column, holds) >= share);
  if (someColumn(isMoment, 0.6)) return 'columnOfDates';
  if (someColumn(isAmount, 0.6) || shareOf(cells, isAmount) > 0.25) return 'columnOfAmounts';
  // Either may have a heading above it.
  const numeric = columns.filter(
    (column) => column.length > 1 && shareOf(column.slice(column.length > 2 ? 1 : 0), isNumber) >= 0.9,
  );
  if (numeric.length > 0 && someColumn((cell) => !isNumber(cell), 0.9)) return 'columnOfNumbers';
  return shareOf(cells, (cell) => NOT_A_NAME.test(cell)) > 0.2 ? 'notNames' : undefined;
}

function startsWithHeader([first, ...body]: readonly Row[], isRegular: boolean): boolean {
  const values = new Set(body.flatMap(({ cells }) => cells));
  if (!first || first.cells.some((cell) => cell !== '' && values.has(cell))) return false;
  const isKnown = Object.keys(recognise(first.cells)).length > 0 || first.cells.some(namesMeasure);
  const isOfOtherKind = first.cells.every(isNumber) !== shareOf([...values], isNumber) > 0.5;
  const namesEveryColumn =
    isRegular && body.length >= 2 && first.cells.length === widestOf(body) && !first.cells.some(isNumber);
  return isKnown || namesEveryColumn || (isOfOtherKind && first.cells.length > 1);
}

function keepsToItself(column: string[], place: number, all: string[][]): boolean {
  const elsewhere = new Set(all.filter((_, other) => other !== place).flat());
  return (
    column.length >= 2 * FEW_ROWS && new Set(column).size > 2 && shareOf(column, (cell) => elsewhere.has(cell)) < 0.05
  );
}

/** In a table of records each column has values of its own, and a row may repeat one. */
const sharesProducts = (rows: readonly Row[]): boolean =>
  !columnsOf(rows).some(keepsToItself) &&
  rows.filter(({ cells }) => !areDistinct(filled(cells))).length <= rows.length / 3;

function doubt(rows: readonly Row[]): Reason | undefined {
  const lists = rows.map(({ cells }) => cells);
  const { recurs, wanders } = spreadOf(lists);
  if (!recurs) return 'nothingRecurs';
  // As records, the same row over and over would be one arc.
  if (rows.length >= 2 * FEW_ROWS && new Set(lists.map(String)).size === 1 && !lists[0]?.some(isNumber))
    return undefined;
  // In prose a few lines recur by chance. Among many products few recur either, but their names are short.
  const names = filled(lists.flat());
  const fewRecur = new Set(names).size > 0.8 * names.length;
  if (fewRecur && shareOf(names, (name) => name.split(/\s+/).length > 3) > 0.15) return 'notNames';
  const width = widestOf(rows);
  const isRegular =
    rows.filter((row) => row.width === rows[0]?.width && row.cells.length >= 2).length >= 0.9 * rows.length;
  if (startsWithHeader(rows, isRegular)) return 'startsWithHeader';
  if (hasKeyColumn(rows)) return 'keyColumn';
  if (width === 1)
    return shareOf(lists.flat(), (cell) => /\S \S/.test(cell)) === 1 || shareOf(lists.flat(), isNumber) > 0.5
      ? 'notNames'
      : undefined;
  // A column for each product, left empty where an order does not need it.
  if (lists.some((cells) => cells.includes('')) && columnsOf(rows).every((column) => new Set(column).size <= 1))
    return undefined;
  const hasGaps = lists.filter((cells) => cells.includes('')).length > rows.length / 2;
  if (!wanders && (hasGaps || (rows.length >= 2 * FEW_ROWS && !fewRecur))) return 'ownColumns';
  // Two columns of records may share values, as "from" and "to" do, while a third keeps its own.
  if (
    !fewRecur &&
    columnsOf(rows).some(
      (column, place, all) => keepsToItself(column, place, all) && column.length >= 0.9 * rows.length,
    )
  )
    return 'ownColumns';
  const shorter = lists.filter(({ length }) => length < width);
  const varies = new Set(shorter.map(({ length }) => length)).size > 1 && shorter.length > rows.length / 3;
  if (!isRegular || (wanders && varies)) return undefined;
  if (!wanders || !sharesProducts(rows)) return 'ownColumns';
  if (shorter.length > 0) return undefined;
  // Rows of one length may be a graph's edges, or ratings.
  const isRising = (cells: string[]): boolean =>
    cells.every((cell, place) => place === 0 || Number(cell) > Number(cells[place - 1]));
  const isNumeric = shareOf(lists.flat(), isNumber) > 0.5;
  return (width === 2 ? isNumeric || rows.length >= FEW_ROWS : isNumeric && !lists.every(isRising))
    ? 'sameLength'
    : undefined;
}

export function basketsFit(padded: readonly Row[]): Fit {
  const rows = padded.map((row) => ({ ...row, cells: withoutFillers(row.cells) }));
  const against = objection(rows);
  if (against) return { level: 'none', why: against };
  const why = doubt(rows);
  return why ? { level: 'weak', why } : { level: 'statistics', why: 'productsRecur' };
}

function fit({ sample }: Table): Fit {
  const first = firstBasket(sample);
  if (!first) return NO_FIT;
  const rows = sample.slice(sample.indexOf(first));
  // Below the title, a comment would be read as an order.
  return rows.some(isComment) ? { level: 'weak', why: 'notNames' } : basketsFit(rows);
}

/** Gives the order each product in `cells`. Returns the word that the row is padded with, if it is. */
export function addBasket(builder: InstanceBuilder, order: number, cells: string[], line: number): string | undefined {
  const products = withoutFillers(cells);
  for (const product of products) {
    if (product !== '') builder.addArc(builder.mention('inbound', product, line), order, line);
  }
  return cells[products.length];
}

/** Whether the first row has only names that never return, where nearly all others do. */
function mayBeHeading(first: Row, sample: readonly Row[]): boolean {
  const later = sample.filter(({ line }) => line > first.line).flatMap(({ cells }) => filled(cells));
  const known = new Set(later);
  return known.size < later.length / 4 && !first.cells.some((cell) => known.has(cell));
}

function read(table: Table, layout: Layout, { form }: ReadOptions): InstanceBuilder {
  const first = firstBasket(table.sample) ?? fail({ code: 'emptyFile' });
  const builder = new InstanceBuilder();
  if (form === undefined) layout.notes.push({ code: 'readAsBaskets' });
  if (mayBeHeading(first, table.sample)) layout.notes.push({ code: 'mayBeHeading', cells: first.cells });
  builder.title = titleAbove(table, first, layout);
  let filler: string | undefined;
  table.forEach(({ cells, line }) => {
    if (line >= first.line)
      filler = addBasket(builder, builder.add('outbound', undefined, line), cells, line) ?? filler;
  });
  if (filler !== undefined) layout.notes.push({ code: 'fillers', text: filler });
  return builder;
}

export const baskets: TableFormat = { form: 'baskets', best: 'statistics', fit, read };
