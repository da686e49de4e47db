// Rows of cells, wherever they come from.
import type { Layout } from './options.js';

export interface Row {
  /** Trimmed, without the empty ones at the end. */
  cells: string[];
  /** Counting those too. */
  width: number;
  line: number;
  /** By column, the numbers behind a workbook's cells that show as dates. */
  values?: Map<number, string>;
  isHidden?: boolean;
}

export interface Table {
  /** The first rows, for working out the form. Empty rows are left out everywhere. */
  sample: Row[];
  forEach(visit: (row: Row) => void): void;
  /** Whether the text stops in this row, without a line end. */
  stopsIn(row: Row): boolean;
}

export const SAMPLE_ROWS = 200;
const ZERO_WIDTH_SPACE = 0x200b;

function trimmed(raw: string): string {
  const cell = raw.trim();
  if (cell === '') return cell;
  const hasInvisibleEdge =
    cell.charCodeAt(0) === ZERO_WIDTH_SPACE || cell.charCodeAt(cell.length - 1) === ZERO_WIDTH_SPACE;
  return hasInvisibleEdge ? cell.replaceAll('\u200B', '').trim() : cell;
}

export function toRow(raw: readonly string[], line: number): Row | undefined {
  const cells = raw.map(trimmed);
  while (cells[cells.length - 1] === '') cells.pop();
  return cells.length === 0 ? undefined : { cells, width: raw.length, line };
}

export const isComment = ({ cells }: Row): boolean => /^(#|%|\/\/)(\s|$)/.test(cells[0] ?? '');

export const listedTable = (rows: readonly Row[]): Table => ({
  sample: rows.slice(0, SAMPLE_ROWS),
  forEach: (visit) => rows.forEach(visit),
  stopsIn: () => false,
});

/** A cell where a number is due, which counts by its value and not by its format. A time of day stays one. */
export function numberCell({ cells, values }: Row, column: number): string {
  const value = values?.get(column);
  return value !== undefined && /^\d+$/.test(value) ? value : (cells[column] ?? '');
}

/** The first cell above `first`, which starts the table proper. */
export function titleAbove({ sample }: Table, first: Row, layout: Layout): string {
  const count = sample.indexOf(first);
  if (count <= 0) return '';
  layout.notes.push({ code: 'skippedRows', count });
  return sample[0]?.cells.find((cell) => cell !== '')?.replace(/^#/, '') ?? '';
}
