// What each column is for: as the options say, or else as its heading does.
import { fail } from '../../errors/error.js';
import { columnOf, filled, spreadOf, widestOf } from '../cells.js';
import { candidates, rankOf, simplify } from '../headings.js';
import { COLUMN_ROLES, type ReadOptions } from '../options.js';
import type { Columns } from '../reading.js';
import type { Row } from '../table.js';
import { PLACEHOLDER } from '../words.js';
import type { Frame } from './header.js';

const FIRST_LINE_NUMBERS = [0, 1, 10, 100, 1000, 10_000];

export const placeOf = (name: string, cells: readonly string[]): number =>
  cells.findIndex((cell) => cell.toLowerCase() === name.trim().toLowerCase());

/** A text is a heading first and a number second. Once the header's rows are given, it is a number first. */
export function columnAt(choice: string | number, frame: Frame, { headerRows }: ReadOptions): number {
  const { first, headings, body } = frame;
  const width = Math.max(headings.length, first.width, widestOf(body));
  const numbered = Number.isInteger(Number(choice)) && Number(choice) <= width ? Number(choice) - 1 : -1;
  const named =
    typeof choice === 'string' && frame.headerRows > 0
      ? [headings, first.cells].map((cells) => placeOf(choice, cells))
      : [];
  return (
    (headerRows === undefined ? [...named, numbered] : [numbered, ...named]).find((column) => column >= 0) ??
    fail({ code: 'unknownColumn', name: String(choice), line: first.line })
  );
}

/** The columns that the options name. */
export function chosenColumns(frame: Frame, options: ReadOptions): { columns: Columns; products?: number[] } {
  const products = options.productColumns?.map((choice) => columnAt(choice, frame, options));
  const columns: Columns = {};
  for (const role of COLUMN_ROLES) {
    const choice = options.columns?.[role];
    if (choice === undefined || choice === null || (role === 'truck' && products)) continue;
    const column = columnAt(choice, frame, options);
    if (Object.values(columns).includes(column) || products?.includes(column))
      fail({ code: 'sameColumn', name: frame.headings[column] ?? String(choice), line: frame.first.line });
    columns[role] = column;
  }
  return { columns, products: products && [...new Set(products)].sort((left, right) => left - right) };
}

/** Whether a column counts the lines of each order, as 1, 2, 3 or 10, 20, 30. */
export function numbersLines(rows: readonly Row[], column: number, orderColumn: number): boolean {
  const firsts: number[] = [];
  let [order, previous] = ['', 0];
  for (const { cells } of rows.filter((row) => row.cells[column])) {
    const [name, cell] = [cells[orderColumn] || order, cells[column] ?? ''];
    if (!/^\d{1,6}(\.0+)?$/.test(cell) || (name === order && Number(cell) <= previous)) return false;
    if (name !== order) firsts.push(Number(cell));
    [order, previous] = [name, Number(cell)];
  }
  const start = Math.min(...firsts);
  return FIRST_LINE_NUMBERS.includes(start) && firsts.filter((first) => first === start).length >= 0.6 * firsts.length;
}

/** Whether some value of a column goes with two values of the other. */
const partsFrom = (rows: readonly Row[], column: number, other: number): boolean =>
  new Set(rows.map(({ cells }) => `${cells[column] ?? ''}\n${cells[other] ?? ''}`)).size >
  new Set(columnOf(rows, column)).size;

/** The word, such as "NA", that is all a column holds. */
export function placeholderIn(rows: readonly Row[], column: number): string | undefined {
  const cells = filled(columnOf(rows, column));
  return cells.length > 1 && widestOf(rows) > 2 && cells.every((cell) => PLACEHOLDER.test(cell)) ? cells[0] : undefined;
}

/** The likeliest of the free product columns that is not a line number. */
function productColumn({ headings, body }: Frame, free: readonly number[], order = -1): number | undefined {
  const rank = (column: number): number => rankOf(headings[column] ?? '', 'truck');
  const blanks = (column: number): number =>
    columnOf(body, column).filter((cell) => cell === '' || PLACEHOLDER.test(cell)).length;
  // Numbers that go with the same product every time are its codes, whatever they look like.
  const isLineNumber = (column: number): boolean =>
    simplify(headings[column] ?? '').startsWith('item') &&
    numbersLines(body, column, order) &&
    free.some((other) => partsFrom(body, column, other) || (other !== column && rank(other) === 1));
  const named = free.filter((column) => !isLineNumber(column));
  const [likeliest = free[0]] = named;
  // Under a plain heading an empty cell is an order that needs nothing. An export's SKU column may be partly unused.
  if (likeliest === undefined || rank(likeliest) === 0) return likeliest;
  const fewestBlanks = Math.min(...named.map(blanks));
  return named.find((column) => blanks(column) === fewestBlanks) ?? likeliest;
}

/** Adds a column for each purpose that the options leave open. */
export function withKnownColumns(frame: Frame, chosen: Columns, options: ReadOptions): Columns {
  const columns = { ...chosen };
  for (const role of COLUMN_ROLES.filter((each) => !(each in chosen) && options.columns?.[each] !== null)) {
    const isName = role === 'order' || role === 'truck';
    const free = candidates(frame.headings, role).filter(
      (column) =>
        !Object.values(columns).includes(column) &&
        !options.productColumns?.includes(column + 1) &&
        !(isName && placeholderIn(frame.body, column) !== undefined),
    );
    const column = role === 'truck' ? productColumn(frame, free, columns.order) : free[0];
    if (column !== undefined) columns[role] = column;
  }
  return columns;
}

/** The columns under the same heading as this one. Two that always go together are a product's code and its name. */
export function withSameHeading({ headings, body }: Frame, column: number): number[] {
  // pandas numbers the copies of a heading.
  const stem = (heading = ''): string => heading.toLowerCase().replace(/\.\d+$/, '');
  const same = headings.flatMap((heading, other) => (stem(heading) === stem(headings[column]) ? [other] : []));
  const [first = column, second] = same;
  if (second === undefined || stem(headings[column]) === '') return [column];
  const lists = body.map(({ cells }) => same.map((each) => cells[each] ?? ''));
  const areCopies = lists.every((list) => new Set(list).size === 1);
  const holdOthers = same.length > 2 || spreadOf(lists).wanders || partsFrom(body, first, second);
  return holdOthers && !areCopies ? same : [column];
}
