// Where a matrix has its names, its marks and its totals.
import { areDistinct, columnOf, filled, isMark, isNumber, isTotal, markOf, shareOf } from '../cells.js';
import { parseNumber } from '../duration.js';
import { fitsRole, namesDurations } from '../headings.js';
import type { Row } from '../table.js';
import { BLANK_LABEL, PIVOT_LABEL } from '../words.js';

export const isBlankLabel = (cell: string): boolean => BLANK_LABEL.test(cell);
export const isPivotLabel = (cell: string): boolean => PIVOT_LABEL.test(cell);
const isMarkOrNumber = (cell: string): boolean => isMark(cell) || isNumber(cell);
const markShare = (cells: readonly string[]): number => shareOf(cells, isMark);

/** Mostly words, or distinct numbers such as 1, 2, 3. */
function areNames(cells: readonly string[]): boolean {
  const distinctNumbers = cells.every((cell) => /^[1-9]\d*$/.test(cell)) && areDistinct(cells);
  return markShare(cells) <= 0.5 || (distinctNumbers && !cells.every(isMark));
}

export interface Shape {
  /** The header, or else the first row of marks. */
  first: Row;
  /** By column. */
  header: string[] | undefined;
  /** Without its totals. */
  body: Row[];
  nameColumn: number | undefined;
  /** Named columns of other text, such as remarks. */
  ignored: number[];
  truckColumns: number[];
  totalColumns: number[];
  /** Holds each row's duration. A row with such a heading holds each column's. */
  durationColumn: number | undefined;
  /** The name of a row of totals that its name alone does not give away. */
  totalRow: string | undefined;
  /** Where "no arc" is always written out, a short row has lost cells. Where it is left blank, it has not. */
  writesZeros: boolean;
}

/** Above the table stand titles and export details, which are narrower than it and hold no marks. */
function withoutCaptions(sample: readonly Row[]): Row[] {
  const widest = Math.max(...sample.map(({ cells }) => cells.length));
  const isCaption = ({ cells }: Row): boolean =>
    cells[0] !== '' &&
    !filled(cells).some(isMark) &&
    filled(cells).length <= 2 &&
    cells.length < widest - (cells.length > 1 && !cells.some(isPivotLabel) ? 1 : 0);
  return sample.slice(
    Math.max(
      0,
      sample.findIndex((row) => !isCaption(row)),
    ),
  );
}

/** Totals in any language: each list ends in the sum of its other cells, and some sum is too large for a mark. */
function isSumOfRest<Item>(items: readonly Item[], cellsOf: (item: Item) => string[]): boolean {
  let addsSeveral = false;
  for (const item of items) {
    const values = cellsOf(item).map((cell) => (isNumber(cell) ? parseNumber(cell) : Number(markOf(cell) ?? NaN)));
    if (!(Math.abs(values.reduce((sum, value) => sum + value, 0) - 2 * (values.at(-1) ?? 0)) < 1e-6)) return false;
    addsSeveral ||= values.filter((value) => value > 0).length > 2;
  }
  return items.length > 1 && addsSeveral;
}

export function shapeOf(sample: readonly Row[]): Shape | undefined {
  const rows = withoutCaptions(sample);
  const [first, ...rest] = rows;
  if (!first) return undefined;
  const below = rest.length > 0 ? rest : rows;
  const margin = Math.min(...rows.map(({ cells }) => cells.findIndex((cell) => cell !== '')));
  // Under a corner that is empty or says "order", even a lone 1 is a name.
  const hasCorner =
    (first.cells[0] === '' || fitsRole(first.cells[0] ?? '', 'order') || isPivotLabel(first.cells[0] ?? '')) &&
    markShare(first.cells.slice(1)) <= 0.5;
  // Quantities are distinct numbers too, so among them only a corner makes numbers names.
  const hasFigures = below.some(({ cells }) => cells.slice(margin + 1).some((cell) => !isMark(cell) && isNumber(cell)));
  const leading = columnOf(below, margin);
  const leadingNames =
    (hasCorner && margin === 0) || (hasFigures ? shareOf(leading, isMarkOrNumber) <= 0.5 : areNames(leading));
  const areHeadings = (cells: string[]): boolean =>
    hasFigures && !hasCorner ? shareOf(cells, isMarkOrNumber) <= 0.5 : areNames(cells);
  const hasHeader = leadingNames
    ? first.cells[margin] === '' || areHeadings(first.cells.slice(margin + 1))
    : areHeadings(first.cells) && (first.cells.length > 2 || !first.cells.every(isMarkOrNumber));
  const body = hasHeader ? rest.filter(({ cells }) => !namesDurations(cells[margin] ?? '')) : rows;
  // R and pandas can write a header without a cell above the row names.
  const lacksCorner =
    leadingNames &&
    first.cells[0] !== '' &&
    body.length > 0 &&
    body.every(({ cells }) => cells.length === first.cells.length + 1);
  const header = hasHeader ? [...(lacksCorner ? [''] : []), ...first.cells] : undefined;

  // Other numbers are not text but quantities, which must not be dropped.
  const isText = (column: number): boolean => {
    const cells = filled(columnOf(body, column));
    return (
      cells.length > 1 &&
      cells.filter((cell) => isMarkOrNumber(cell) || cell.startsWith('#')).length <= cells.length / 2
    );
  };
  const trailingNames = header && !leadingNames && isText(header.length) ? header.length : undefined;
  const start = leadingNames || header ? margin + Number(leadingNames) : 0;
  const writesZeros = body.some(({ cells }) =>
    cells.slice(start).some((cell) => cell !== '' && markOf(cell) === false),
  );
  const end = header?.length ?? (writesZeros ? first.cells.length : Math.max(...body.map(({ width }) => width)));
  const columns = Array.from({ length: end - start }, (_, place) => start + place);
  const ignored = new Set(header ? columns.filter(isText) : []);
  const nameColumn = leadingNames ? margin : trailingNames;
  const durationColumn = columns.find((column) => namesDurations(header?.[column] ?? ''));
  const figures = columns.filter((column) => !ignored.has(column) && column !== durationColumn);
  const lastColumn =
    figures.length > 2 && isSumOfRest(body, ({ cells }) => figures.map((column) => cells[column] ?? ''))
      ? figures.at(-1)
      : undefined;
  const totalColumns = header ? figures.filter((column) => isTotal(header[column] ?? '') || column === lastColumn) : [];
  const nameOf = ({ cells }: Row): string => cells[nameColumn ?? -1] ?? '';
  const isUnusedBlank = (column: number): boolean =>
    isBlankLabel(header?.[column] ?? '') && filled(columnOf(body, column)).length === 0;
  const lastRow = body.at(-1);
  // Past the sample a row of totals is known only by its name, which is that of the column.
  const isSumRow =
    lastRow && nameColumn !== undefined && body.length > 2 && isSumOfRest(figures, (column) => columnOf(body, column));
  const totalRow = isSumRow ? nameOf(lastRow) : header?.[totalColumns.at(-1) ?? -1];
  return {
    first,
    header,
    body: body.filter((row) => nameColumn === undefined || (!isTotal(nameOf(row)) && nameOf(row) !== totalRow)),
    nameColumn,
    ignored: [...ignored],
    truckColumns: figures.filter((column) => !totalColumns.includes(column) && !isUnusedBlank(column)),
    totalColumns,
    durationColumn,
    totalRow,
    writesZeros,
  };
}
