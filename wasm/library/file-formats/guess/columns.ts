// What each column is for: as the options say, or else as its heading does.
import { fail } from '../../errors/error.js';
import { areDistinct, columnOf, filled, spreadOf, widestOf } from '../cells.js';
import { candidates, rankOf, simplify } from '../headings.js';
import { COLUMN_ROLES, countsUnits, type ReadOptions } from '../options.js';
import type { Columns } from '../reading.js';
import type { Row } from '../table.js';
import { PLACEHOLDER } from '../words/cells.js';
import type { Frame } from './header.js';

const FIRST_LINE_NUMBERS = [0, 1, 10, 100, 1000, 10_000];

export const placeOf = (name: string, cells: readonly string[]): number =>
  cells.findIndex((cell) => cell.toLowerCase() === name.trim().toLowerCase());

/** A text is a heading first and a number second. Once the header's rows are given, it is a number first. */
export function columnAt(choice: string | number, { first, headings, body }: Frame, options: ReadOptions): number {
  const width = Math.max(headings.length, first.width, widestOf(body));
  const numbered = Number.isInteger(Number(choice)) && Number(choice) <= width ? Number(choice) - 1 : -1;
  const rows = typeof choice === 'string' && headings.length > 0 ? [headings, first.cells] : [];
  const named = rows.map((cells) => placeOf(String(choice), cells));
  const found = (options.headerRows === undefined ? [...named, numbered] : [numbered, ...named]).find((at) => at >= 0);
  return found ?? fail({ code: 'unknownColumn', name: String(choice), line: first.line });
}

export function chosenProducts(frame: Frame, options: ReadOptions): number[] | undefined {
  const columns = options.productColumns?.map((choice) => columnAt(choice, frame, options));
  return columns && [...new Set(columns)].sort((left, right) => left - right);
}

/** Whether a column such as "Item" counts the lines of each order, as 1, 2, 3 or 10, 20, 30. */
export function numbersLines(heading: string, rows: readonly Row[], column: number, orderColumn = -1): boolean {
  if (!simplify(heading).startsWith('item')) return false;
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

/** The word, such as "NA", that is all a column holds. Under an export's heading, any word on all of an order's rows is one. */
export function placeholderIn({ headings, body }: Frame, column: number, order = -1): string | undefined {
  const cells = filled(columnOf(body, column));
  const hasLines = order >= 0 && rankOf(headings[column] ?? '', 'truck') > 0 && !areDistinct(columnOf(body, order));
  const holdsNothing =
    (hasLines && new Set(cells).size <= 1) || (cells.length > 1 && cells.every((at) => PLACEHOLDER.test(at)));
  return holdsNothing && widestOf(body) > 1 && headings.length > 2 ? (cells[0] ?? '') : undefined;
}

/** The likeliest of the free product columns that is not a line number. */
function productColumn({ headings, body }: Frame, free: readonly number[], order = -1): number | undefined {
  const rank = (column: number): number => rankOf(headings[column] ?? '', 'truck');
  const blanks = (column: number): number =>
    columnOf(body, column).filter((cell) => cell === '' || PLACEHOLDER.test(cell)).length;
  // Numbers that go with the same product every time are its codes, whatever they look like.
  const isLineNumber = (column: number): boolean =>
    numbersLines(headings[column] ?? '', body, column, order) &&
    free.some((other) => partsFrom(body, column, other) || (other !== column && rank(other) === 1));
  const named = free.filter((column) => !isLineNumber(column));
  const [likeliest = free[0]] = named;
  // Under a plain heading an empty cell is an order that needs nothing. An export's SKU column may be partly unused.
  if (likeliest === undefined || rank(likeliest) === 0) return likeliest;
  const fewestBlanks = Math.min(...named.map(blanks));
  return named.find((column) => blanks(column) === fewestBlanks) ?? likeliest;
}

/** Without a header, the order and the product are the first two unless the options say. */
export function columnsOf(frame: Frame, options: ReadOptions): Columns {
  const products = chosenProducts(frame, options);
  const columns: Columns = products?.[0] === undefined ? {} : { truck: products[0] };
  const isTaken = (column: number): boolean => [...Object.values(columns), ...(products ?? [])].includes(column);
  const roles = COLUMN_ROLES.filter((role) => role !== 'truck' || !products);
  const defaults: ReadOptions['columns'] = frame.headerRows === 0 ? { order: 1, truck: 2 } : {};
  for (const role of roles) {
    const { [role]: choice = defaults[role] } = options.columns ?? {};
    if (choice === undefined || choice === null) continue;
    const column = columnAt(choice, frame, options);
    const name = frame.headings[column] ?? String(choice);
    columns[role] = isTaken(column) ? fail({ code: 'sameColumn', name, line: frame.first.line }) : column;
  }
  for (const role of roles.filter((each) => !(each in columns) && options.columns?.[each] !== null)) {
    const isUsed = (at: number): boolean =>
      (role !== 'order' && role !== 'truck') || placeholderIn(frame, at, columns.order) === undefined;
    const free = candidates(frame.headings, role).filter((at) => !isTaken(at) && isUsed(at));
    const column = role === 'truck' ? productColumn(frame, free, columns.order) : free[0];
    if (column !== undefined) columns[role] = column;
  }
  if (!countsUnits(options)) delete columns.quantity;
  return columns;
}

/** The columns under the same heading as this one. Two that always go together are a product's code and its name. */
export function withSameHeading({ headings, body }: Frame, column: number, isWanted?: boolean): number[] {
  // pandas numbers the copies of a heading.
  const stem = (heading = ''): string => heading.toLowerCase().replace(/\.\d+$/, '');
  const same = headings.flatMap((heading, other) => (stem(heading) === stem(headings[column]) ? [other] : []));
  const [first = column, second] = same;
  if (second === undefined || stem(headings[column]) === '' || isWanted === false) return [column];
  const lists = body.map(({ cells }) => same.map((each) => cells[each] ?? ''));
  const areCopies = lists.every((list) => new Set(list).size === 1);
  const isRagged = new Set(lists.map((list) => filled(list).length)).size > 1;
  const holdOthers = isRagged || same.length > 2 || spreadOf(lists).wanders || partsFrom(body, first, second);
  return (isWanted ?? (holdOthers && !areCopies)) ? same : [column];
}
