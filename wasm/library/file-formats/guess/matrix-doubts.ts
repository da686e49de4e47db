// Any table of figures looks like a matrix of quantities. It takes names on both sides, and orders that leave products out.
import { areDistinct, columnOf, filled, isAmount, isMark, isMoment, isNumber, markOf, shareOf } from '../cells.js';
import { parseNumber } from '../duration.js';
import { fitsRole, mentionsMeasure, namesMeasure } from '../headings.js';
import { NAME_ROLES } from '../options.js';
import type { Row } from '../table.js';
import { isPivotLabel, shapeOf } from './matrix-shape.js';
import type { Shape } from './shape.js';
import { FEW_ROWS, grave, SHARE, unlessDoubted, type Doubt, type Verdict } from './rule.js';

interface Figures extends Shape {
  /** The cells of each product. */
  columns: string[][];
  /** It has totals or a pivot table's labels. */
  isPivot: boolean;
}

const isAbsent = (cell: string): boolean => markOf(cell) === false;
const hasNames = ({ headings, nameColumn }: Shape): boolean => headings.length > 0 && nameColumn !== undefined;
const isQuantity = (cell: string): boolean => !isMark(cell) && isNumber(cell);

export const QUANTITY_DOUBTS: Record<string, Doubt<Figures>> = {
  'no names': grave('figuresWithoutNames', (figures) => {
    const names = columnOf(figures.body, figures.nameColumn ?? -1);
    return !hasNames(figures) || !areDistinct(names) || shareOf(names, (at) => isMoment(at) || isAmount(at)) > 0.5;
  }),
  'headings of measures': grave('headingsOfFigures', (figures) => {
    const headings = figures.products.map((column) => figures.headings[column] ?? '');
    const namesFigures = headings.some((at) => namesMeasure(at) || isMoment(at) || /^(19|20)\d\d$|[_ ]id$/i.test(at));
    return headings.length < 2 || namesFigures || shareOf(headings, mentionsMeasure) > 0.5;
  }),
  fractions: grave('fewEmptyCells', ({ columns, isPivot }) => {
    const isFraction = (cell: string): boolean => parseNumber(cell) % 1 > 0 || parseNumber(cell) < 0;
    return !isPivot && shareOf(columns.flat(), isFraction) > SHARE.few;
  }),
  // Records mix flags with counts, while products are ordered in like ways.
  'flags beside counts': grave('fewEmptyCells', ({ columns, isPivot }) => {
    const present = columns.map((column) => column.filter((cell) => !isAbsent(cell)));
    const shares = present.filter(({ length }) => length >= FEW_ROWS).map((column) => shareOf(column, isQuantity));
    return !isPivot && shares.includes(0) && shares.some((share) => share > SHARE.most);
  }),
  'few gaps': grave('fewEmptyCells', ({ columns, body, headings, nameColumn = -1, ignored, isPivot }) => {
    const absent = columns.flat().filter(isAbsent).length / (body.length * columns.length);
    // A list of records would have other text too.
    const isSmall = body.length < FEW_ROWS && ignored.length === 0;
    // A column that is empty throughout shows nothing.
    const used = isSmall ? columns : columns.filter((column) => !column.every(isAbsent));
    const isSpread = used.filter((column) => column.some(isAbsent)).length >= used.length / 2;
    const namesSide = NAME_ROLES.some((role) => fitsRole(headings[nameColumn] ?? '', role));
    return absent === 0 || !(isPivot || (namesSide ? isSpread || isSmall : isSpread && absent >= SHARE.some));
  }),
};

/** Undefined for a table of records, which may have a column of flags too. */
function figuresOf(sample: readonly Row[]): Figures | undefined {
  if (sample.length === 0) return undefined;
  const shape = shapeOf(sample);
  const { first, body, products, ignored, totals } = shape;
  const hasLabels = sample.slice(0, sample.indexOf(first) + 1).some(({ cells }) => cells.some(isPivotLabel));
  const columns = products.map((column) => columnOf(body, column));
  return ignored.length < products.length
    ? { ...shape, columns, isPivot: hasLabels || !!totals?.columns.length }
    : undefined;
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
  return (hasNames(figures) || cells.includes('0')) && unlessDoubted(QUANTITY_DOUBTS, figures);
}
