// Any table of figures looks like a matrix of quantities. It takes names on both sides, and orders that leave products out.
import { areDistinct, columnOf, filled, isAmount, isMark, isMoment, isNumber, markOf, shareOf } from '../cells.js';
import { parseNumber } from '../duration.js';
import { fitsRole, mentionsMeasure, namesMeasure } from '../headings.js';
import type { Row } from '../table.js';
import { isPivotLabel, shapeOf } from './matrix-shape.js';
import { FEW_ROWS, grave, SHARE, unlessDoubted, type Doubt, type Verdict } from './rule.js';
import { totalsOf } from './totals.js';

interface Figures {
  /** Of the products' columns, and their cells. */
  headings: string[];
  columns: string[][];
  /** Of the rows, and what stands above them. */
  names: string[];
  corner: string | undefined;
  /** It has totals or a pivot table's labels. */
  isPivot: boolean;
  /** It has few rows, and no other text, as a list of records would. */
  isSmall: boolean;
}

const isAbsent = (cell: string): boolean => markOf(cell) === false;
const isQuantity = (cell: string): boolean => !isMark(cell) && isNumber(cell);

export const QUANTITY_DOUBTS: Record<string, Doubt<Figures>> = {
  'no names': grave('figuresWithoutNames', ({ corner, names }) => {
    return corner === undefined || !areDistinct(names) || shareOf(names, (at) => isMoment(at) || isAmount(at)) > 0.5;
  }),
  'headings of measures': grave('headingsOfFigures', ({ headings }) => {
    const namesFigures = headings.some((at) => namesMeasure(at) || isMoment(at) || /^(19|20)\d\d$|[_ ]id$/i.test(at));
    return headings.length < 2 || namesFigures || shareOf(headings, mentionsMeasure) > 0.5;
  }),
  fractions: grave('fewEmptyCells', ({ columns, isPivot }) => {
    return (
      !isPivot && shareOf(columns.flat(), (cell) => parseNumber(cell) % 1 > 0 || parseNumber(cell) < 0) > SHARE.few
    );
  }),
  // Records mix flags with counts, while products are ordered in like ways.
  'flags beside counts': grave('fewEmptyCells', ({ columns, isPivot }) => {
    const present = columns.map((column) => column.filter((cell) => !isAbsent(cell)));
    const shares = present.filter(({ length }) => length >= FEW_ROWS).map((column) => shareOf(column, isQuantity));
    return !isPivot && shares.includes(0) && shares.some((share) => share > SHARE.most);
  }),
  'few gaps': grave('fewEmptyCells', ({ columns, names: { length: rows }, corner = '', isPivot, isSmall }) => {
    const absent = columns.flat().filter(isAbsent).length / (rows * columns.length);
    // A column that is empty throughout shows nothing.
    const used = isSmall ? columns : columns.filter((column) => !column.every(isAbsent));
    const isSpread = used.filter((column) => column.some(isAbsent)).length >= used.length / 2;
    const namesSide = fitsRole(corner, 'order') || fitsRole(corner, 'truck');
    return absent === 0 || !(isPivot || (namesSide ? isSpread || isSmall : isSpread && absent >= SHARE.some));
  }),
};

/** Undefined for a table of records, which may have a column of flags too. */
function figuresOf(sample: readonly Row[]): Figures | undefined {
  if (sample.length === 0) return undefined;
  const shape = shapeOf(sample);
  const { first, headings, nameColumn = -1 } = shape;
  const { products, body, columns: totals } = totalsOf(shape);
  const hasLabels = sample.slice(0, sample.indexOf(first) + 1).some(({ cells }) => cells.some(isPivotLabel));
  if (shape.ignored.length >= products.length) return undefined;
  return {
    headings: products.map((column) => headings[column] ?? ''),
    columns: products.map((column) => columnOf(body, column)),
    names: columnOf(body, nameColumn),
    corner: headings.length > 0 && nameColumn >= 0 ? (headings[nameColumn] ?? '') : undefined,
    isPivot: totals.length > 0 || hasLabels,
    isSmall: body.length < FEW_ROWS && shape.ignored.length === 0,
  };
}

export function holdsMarks(sample: readonly Row[]): boolean {
  const cells = figuresOf(sample)?.columns.flat() ?? [];
  return !cells.some(isQuantity) && shareOf(cells, isMark) >= SHARE.threeInFour;
}

export function holdsQuantities(sample: readonly Row[]): Verdict {
  const figures = sample.some((row) => row.cells.some(isQuantity)) ? figuresOf(sample) : undefined;
  const cells = filled(figures?.columns.flat() ?? []);
  if (!figures || !cells.some(isQuantity) || shareOf(cells, (cell) => isMark(cell) || isNumber(cell)) < SHARE.nearlyAll)
    return false;
  return (figures.corner !== undefined || cells.includes('0')) && unlessDoubted(QUANTITY_DOUBTS, figures);
}
