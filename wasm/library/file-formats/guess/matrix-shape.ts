// Where a matrix has its header, its names and its marks.
import { areDistinct, columnOf, filled, isMark, isNumber, markOf, shareOf, upTo, widestOf } from '../cells.js';
import { fitsRole, namesDurations } from '../headings.js';
import type { ReadOptions } from '../options.js';
import type { Row } from '../table.js';
import { BLANK_LABEL, PIVOT_LABEL } from '../words/cells.js';
import { chosenProducts, columnAt } from './columns.js';
import { frameOf } from './header.js';
import type { Shape } from './shape.js';
import { withoutTotals } from './totals.js';

const isMarkOrNumber = (cell: string): boolean => isMark(cell) || isNumber(cell);
export const isPivotLabel = (cell: string): boolean => PIVOT_LABEL.test(cell);

/** Mostly words, or distinct numbers such as 1, 2, 3. */
function areNames(cells: readonly string[]): boolean {
  const distinctNumbers = cells.every((cell) => /^[1-9]\d*$/.test(cell)) && areDistinct(cells);
  return shareOf(cells, isMark) <= 0.5 || (distinctNumbers && !cells.every(isMark));
}

/** Above the table stand titles and export details, which are narrower than it and hold no marks. */
function withoutCaptions(sample: readonly Row[]): Row[] {
  const widest = widestOf(sample);
  const isCaption = ({ cells }: Row): boolean =>
    cells[0] !== '' &&
    !filled(cells).some(isMark) &&
    filled(cells).length <= 2 &&
    cells.length < widest - (cells.length > 1 && !cells.some(isPivotLabel) ? 1 : 0);
  const start = sample.findIndex((row) => !isCaption(row));
  return sample.slice(Math.max(0, start));
}

/** Whether the orders' names lead the rows, and how many rows the header has. `margin` is the first filled column. */
function guessEdges(rows: readonly Row[], margin: number): { hasNames: boolean; headerRows: number } {
  const [first = [], second = []] = rows.slice(0, 2).map(({ cells }) => cells);
  const below = rows.length > 1 ? rows.slice(1) : rows;
  const [corner = ''] = first;
  // Under a corner that is empty or says "order", even a lone 1 is a name.
  const hasCorner =
    (corner === '' || fitsRole(corner, 'order') || isPivotLabel(corner)) && shareOf(first.slice(1), isMark) <= 0.5;
  // Quantities are distinct numbers too, so among them only a corner makes numbers names.
  const hasFigures = below.some(({ cells }) => cells.slice(margin + 1).some((cell) => !isMark(cell) && isNumber(cell)));
  const areLabels = (cells: string[], mayBeNumbers: boolean): boolean =>
    mayBeNumbers ? areNames(cells) : shareOf(cells, isMarkOrNumber) <= 0.5;
  const hasNames = (hasCorner && margin === 0) || areLabels(columnOf(below, margin), !hasFigures);
  const hasHeader = hasNames
    ? first[margin] === '' || areLabels(first.slice(margin + 1), hasCorner || !hasFigures)
    : areLabels(first, hasCorner || !hasFigures) && (first.length > 2 || !first.every(isMarkOrNumber));
  // Under its header, pandas gives the rows' heading a row of its own.
  const namesRows = second.length === 1 && fitsRole(second[0] ?? '', 'order');
  return { hasNames, headerRows: hasHeader ? 1 + +namesRows : 0 };
}

/** The sample must not be empty. */
export function shapeOf(sample: readonly Row[], options: ReadOptions = {}): Shape {
  const rows = options.skipLines === undefined ? withoutCaptions(sample) : sample;
  const margin = Math.min(...rows.map(({ cells }) => cells.findIndex((cell) => cell !== '')));
  const edges = guessEdges(rows, margin);
  const frame = frameOf(sample, options, rows[0], () => edges.headerRows);
  const { first, headerRows } = frame;
  const body = frame.body.filter(({ cells }) => headerRows === 0 || !namesDurations(cells[margin] ?? ''));
  // R and pandas can write a header without a cell above the row names.
  const isShifted = body.length > 0 && body.every(({ cells }) => cells.length === first.cells.length + 1);
  const lacksCorner = isShifted && edges.hasNames && headerRows > 0 && first.cells[0] !== '';
  const headings = lacksCorner ? ['', ...frame.headings] : frame.headings;
  const pointed = options.headerRows === undefined ? undefined : options.columns;
  const columnFor = (choice: string | number | null | undefined, guessed?: number): number | undefined =>
    choice === undefined ? guessed : choice === null ? undefined : columnAt(choice, { ...frame, headings }, options);
  // Other numbers are not text but quantities, which must not be dropped.
  const isText = (column: number): boolean => {
    const cells = filled(columnOf(body, column));
    return headerRows > 0 && cells.length > 1 && shareOf(cells, (at) => isMarkOrNumber(at) || at[0] === '#') <= 0.5;
  };
  const guessedNames = edges.hasNames ? margin : [headings.length].find(isText);
  const nameColumn = columnFor(pointed?.order, guessedNames);
  const isZero = (cell: string, column: number): boolean => column !== nameColumn && !!cell && markOf(cell) === false;
  const writesZeros = body.some(({ cells }) => cells.some(isZero));
  const end = headings.length || (writesZeros ? first.cells.length : Math.max(...body.map(({ width }) => width)));
  const columns = upTo(end).slice(nameColumn !== undefined || headerRows > 0 ? margin : 0);
  const timed = columns.find((column) => column !== nameColumn && namesDurations(headings[column] ?? ''));
  const isUnused = (at: number): boolean => BLANK_LABEL.test(headings[at] ?? '') && !columnOf(body, at).some(Boolean);
  const durationColumn = columnFor(pointed?.assembly, timed);
  const others = columns.filter((column) => ![nameColumn, timed, durationColumn].includes(column) && !isUnused(column));
  const products = chosenProducts(frame, options) ?? others.filter((at) => options.steps?.['any-mark'] || !isText(at));
  const kept = new Set(products);
  const ignored = others.filter((column) => !kept.has(column));
  const shape = { ...frame, headings, body, nameColumn, durationColumn, products, ignored, writesZeros };
  return options.steps?.totals === false ? shape : withoutTotals(shape, options);
}
