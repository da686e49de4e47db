// The totals of a matrix, known by their names and by adding up.
import { columnOf, isMark, isNumber, isTotal, markOf } from '../cells.js';
import { parseNumber } from '../duration.js';
import type { ReadOptions } from '../options.js';
import type { Row } from '../table.js';
import { TOTAL_WORD } from '../words/cells.js';
import type { Shape } from './shape.js';

/** Each list ends in the sum of its other cells, and some sum is too large for a mark. */
function endInSums(lists: readonly string[][]): boolean {
  let addsSeveral = false;
  for (const cells of lists) {
    const values = cells.map((cell) => (isNumber(cell) ? parseNumber(cell) : Number(markOf(cell) ?? NaN)));
    if (!(Math.abs(values.reduce((sum, value) => sum + value, 0) - 2 * (values.at(-1) ?? 0)) < 1e-6)) return false;
    addsSeveral ||= values.filter((value) => value > 0).length > 2;
  }
  return lists.length > 1 && addsSeveral;
}

/** A product or a customer may be called "Total". It has marks, and lacks one where another has one. */
const isNamesake = (cells: readonly string[], across: (place: number) => string[]): boolean =>
  cells.every(isMark) && cells.some(markOf) && cells.some((cell, place) => !markOf(cell) && across(place).some(markOf));

export function withoutTotals(shape: Shape, { productColumns }: ReadOptions): Shape {
  const { headings, body, nameColumn = -1, products: figures } = shape;
  const nameOf = (row: Row | undefined): string => row?.cells[nameColumn] ?? '';
  const rowOf = (row: Row | undefined): string[] => figures.map((column) => row?.cells[column] ?? '');
  const doubted = productColumns || headings.length === 0 ? [] : figures;
  const sumColumn = doubted.length > 2 && endInSums(body.map(rowOf)) ? doubted.at(-1) : undefined;
  const hasSumRow = nameColumn >= 0 && body.length > 2 && endInSums(figures.map((column) => columnOf(body, column)));
  const columns = doubted.filter(
    (column) =>
      column === sumColumn ||
      (isTotal(headings[column] ?? '') && !isNamesake(columnOf(body, column), (place) => rowOf(body[place]))),
  );
  const except = body
    .filter((row) => isTotal(nameOf(row)) && isNamesake(rowOf(row), (place) => columnOf(body, figures[place] ?? -1)))
    .map(nameOf);
  // Past the sample a row of totals is known only by its name, which is that of the column.
  const rowName = hasSumRow ? nameOf(body.at(-1)) : headings[columns.at(-1) ?? -1];
  const rows = rowName === undefined ? [] : [rowName];
  // A row and a column that both add up are totals, whatever their names.
  const sum = hasSumRow ? (sumColumn === undefined ? rowName : undefined) : headings[sumColumn ?? -1];
  return {
    ...shape,
    products: figures.filter((column) => !columns.includes(column)),
    body: body.filter((row) => except.includes(nameOf(row)) || !(isTotal(nameOf(row)) || rows.includes(nameOf(row)))),
    totals: { columns: columns.map((column) => headings[column] ?? ''), rows, except },
    unclearTotal: sum === undefined || isTotal(sum) || TOTAL_WORD.test(sum) ? undefined : sum,
  };
}
