// For records under unknown headings or none: which columns to offer as the order and the product.
import { columnOf, filled, isAmount, isMoment, isNumber, shareOf } from '../cells.js';
import { firstFullRow, recognise } from './header.js';
import { namesMeasure } from '../headings.js';
import type { ReadOptions } from '../options.js';
import { isComment, type Row } from '../table.js';

const MOST_COLUMNS = 60;
const OFFERED = 2;

/** A header holds no figures, and none of its words comes again in its column. */
function isHeader(first: Row, below: readonly Row[]): boolean {
  if (first.cells.some((cell) => isNumber(cell) || isMoment(cell))) return false;
  const isCode = (cell: string): boolean => /\d/.test(cell);
  return first.cells.every(
    (cell, column) =>
      cell === '' || (!columnOf(below, column).includes(cell) && !(isCode(cell) && first.cells.length === 2)),
  );
}

export function guessColumns(sample: readonly Row[]): ReadOptions[] {
  const rows = sample.filter((row) => !isComment(row));
  const first = firstFullRow(rows);
  if (!first) return [];
  const below = rows.slice(rows.indexOf(first) + 1);
  const hasHeader = isHeader(first, below);
  const body = hasHeader ? below : rows;
  const known = hasHeader ? recognise(first) : {};
  const profiles = first.cells.slice(0, MOST_COLUMNS).flatMap((heading, column) => {
    const cells = columnOf(body, column);
    const isFigures =
      shareOf(cells, (cell) => isMoment(cell) || isAmount(cell)) > 0.5 ||
      (hasHeader && namesMeasure(heading) && !/id$/i.test(heading));
    if (isFigures || filled(cells).length < cells.length) return [];
    const distinct = new Set(cells).size;
    const runs = cells.filter((cell, row) => cell !== cells[row - 1]).length;
    // An order's lines stand together, and a product comes back in other orders.
    const asOrder =
      known.order === column
        ? 9
        : distinct / runs + (runs < cells.length && distinct > 1 ? 1 : 0) + distinct / cells.length / 2;
    const asProduct =
      known.truck === column
        ? 9
        : Math.min(1, distinct / 20) + (runs > distinct ? 1 : 0) + (shareOf(cells, isNumber) < 0.5 ? 1 : 0);
    return [{ column, asOrder, asProduct }];
  });
  return profiles
    .flatMap((order) => profiles.filter((product) => product !== order).map((product) => ({ order, product })))
    .sort((left, right) => right.order.asOrder + right.product.asProduct - left.order.asOrder - left.product.asProduct)
    .slice(0, OFFERED)
    .map(({ order, product }) => ({
      form: 'order-lines',
      columns: { order: order.column + 1, truck: product.column + 1 },
      ...(!hasHeader && { noHeader: true }),
    }));
}
