// For records under unknown headings or none: which columns to offer as the order and the product.
import { columnOf, filled, hasDigit, isAmount, isMoment, isNumber, shareOf } from '../cells.js';
import { namesMeasure, recognise, simplify } from '../headings.js';
import type { ReadOptions } from '../options.js';
import { isComment, type Row } from '../table.js';
import { HINTS } from '../words/headings.js';
import { placeholderIn, withSameHeading } from './columns.js';
import { firstFullRow, frameOf } from './header.js';

const MOST_COLUMNS = 60;
const OFFERED = 2;
/** Points for a heading, beside the 0 to 3 that a column's cells can earn. */
const POINTS = { known: 9, hinted: 3 };

/** A header holds no figures, and none of its words comes again in its column. */
function isHeader(first: Row, below: readonly Row[]): boolean {
  if (first.cells.some((cell) => isNumber(cell) || isMoment(cell))) return false;
  return first.cells.every(
    (cell, column) =>
      cell === '' || (!columnOf(below, column).includes(cell) && !(hasDigit(cell) && first.cells.length === 2)),
  );
}

export function guessColumns(sample: readonly Row[]): ReadOptions[] {
  const rows = sample.filter((row) => !isComment(row));
  if (rows.length === 0) return [];
  const frame = frameOf(rows, {}, firstFullRow(rows), (first) => +isHeader(first, rows.slice(rows.indexOf(first) + 1)));
  const { first, headerRows, headings, body } = frame;
  const known = recognise(headings);
  const profiles = first.cells.slice(0, MOST_COLUMNS).flatMap((_, column) => {
    const [heading, cells] = [headings[column] ?? '', filled(columnOf(body, column))];
    const named = (role: 'order' | 'truck'): number =>
      known[role] === column ? POINTS.known : HINTS[role].test(simplify(heading)) ? POINTS.hinted : 0;
    const isFigures =
      shareOf(cells, (cell) => isMoment(cell) || isAmount(cell)) > 0.5 ||
      (namesMeasure(heading) && !/id$/i.test(heading));
    const isSparse = cells.length < body.length * (named('order') > 0 ? 0.1 : 0.7);
    if (isFigures || isSparse || placeholderIn(frame, column, known.order) !== undefined) return [];
    const distinct = new Set(cells).size;
    const runs = cells.filter((cell, row) => cell !== cells[row - 1]).length;
    // An order's lines stand together, and a product comes back in other orders.
    const asOrder = distinct / runs + +(runs < cells.length && distinct > 1) + distinct / cells.length / 2;
    const asProduct = Math.min(1, distinct / 20) + +(runs > distinct) + +(shareOf(cells, isNumber) < 0.5);
    return [{ column, asOrder: named('order') + asOrder, asProduct: named('truck') + asProduct }];
  });
  const skipLines = first === (headerRows > 0 ? firstFullRow(sample) : rows[0]) ? undefined : first.line - 1;
  return profiles
    .flatMap((order) => profiles.filter((product) => product !== order).map((product) => ({ order, product })))
    .sort((left, right) => right.order.asOrder + right.product.asProduct - left.order.asOrder - left.product.asProduct)
    .slice(0, OFFERED)
    .map(({ order, product }) => {
      const products = withSameHeading(frame, product.column).map((column) => column + 1);
      return {
        form: 'order-lines',
        columns: { order: order.column + 1, ...(products.length === 1 && { truck: products[0] }) },
        ...(products.length > 1 && { productColumns: products }),
        ...(headerRows === 0 && { noHeader: true }),
        ...(skipLines !== undefined && { skipLines }),
      };
    });
}
