// Rows of cells, wherever they come from.

/** What stands behind a workbook's cell that shows as a date or a time. */
export interface DateValue {
  days: string;
  /** Only the format tells midnight from a date alone. */
  showsTime: boolean;
}

export interface Row {
  /** Trimmed, without the empty ones at the end. */
  cells: string[];
  /** Counting those too. */
  width: number;
  line: number;
  /** By column. */
  values?: Map<number, DateValue>;
  isHidden?: boolean;
}

export interface Table {
  /** The first rows, for working out the form. Empty rows are left out everywhere. */
  sample: Row[];
  forEach(visit: (row: Row) => void, isDone?: () => boolean): void;
  /** Whether the text stops in this row, without a line end. */
  stopsIn(row: Row): boolean;
}

export const SAMPLE_ROWS = 200;
const SAMPLE_CELLS = 200_000;

const isPlainEdge = (code: number): boolean => code > 32 && code < 127;

/** Takes the array over. Most cells need no trimming, and that is quick to see. */
export function toRow(cells: string[], line: number): Row | undefined {
  const width = cells.length;
  for (let column = 0; column < width; column++) {
    const cell = cells[column] ?? '';
    if (cell !== '' && !(isPlainEdge(cell.charCodeAt(0)) && isPlainEdge(cell.charCodeAt(cell.length - 1))))
      cells[column] = cell.replaceAll('\u200B', '').trim();
  }
  while (cells[cells.length - 1] === '') cells.pop();
  return cells.length === 0 ? undefined : { cells, width, line };
}

export const isComment = ({ cells }: Row): boolean => /^(#|%|\/\/)(\s|$)/.test(cells[0] ?? '');

/** The same table, with its sample taken from below so many lines. */
export function sampledBelow(table: Omit<Table, 'sample'>, lines: number): Table {
  const sample: Row[] = [];
  let cells = 0;
  table.forEach(
    (row) => {
      if (row.line <= lines) return;
      // A copy, or V8 learns that rows live long, and puts every later one where it is slow to collect.
      sample.push({ ...row, cells: [...row.cells] });
      cells += row.width;
    },
    () => sample.length === SAMPLE_ROWS || (cells > SAMPLE_CELLS && sample.length > 4),
  );
  return { ...table, sample };
}

export const listedTable = (rows: readonly Row[]): Table => ({
  sample: rows.slice(0, SAMPLE_ROWS),
  forEach(visit, isDone) {
    for (const row of rows) if (!isDone?.()) visit(row);
  },
  stopsIn: () => false,
});

/** A cell where a number is due, which counts by its value and not by its format. A time of day stays one. */
export function numberCell({ cells, values }: Row, column: number): string {
  const value = values?.get(column)?.days;
  return value !== undefined && /^\d+$/.test(value) ? value : (cells[column] ?? '');
}
