// Finds a table's header, and what each of its columns is for.
import { fail } from '../../errors/error.js';
import { columnOf, hasDigit } from '../../file-formats/cells.js';
import { columnAt, numbersLines, placeholderIn, placeOf } from '../../file-formats/guess/columns.js';
import { firstFullRow, frameOf, hasSecondRow, HEADER_ROWS, type Frame } from '../../file-formats/guess/header.js';
import { candidates, MOST_HEADINGS, simplify, unitOf } from '../../file-formats/headings.js';
import type { Row } from '../../file-formats/table.js';
import { SUBHEADING } from '../../file-formats/words/headings.js';
import { parseMomentCell, type WrittenMoment } from './moment-cells.js';
import { COLUMNS_OF, DATE_ROLES, type DayColumn, type DayOptions, type TableKind } from './options.js';
import * as words from './words.js';

/** Numbered from 0. */
export type DayColumns = Partial<Record<DayColumn, number>>;

const NAME_ROLES: DayColumn[] = ['order', 'product', 'truck', 'deliveredProduct'];
/** Without deliveries, the orders may say when each product arrives and how long it takes to unload. */
const BORROWED = ['arrival', 'arrivalDate', 'unload'] as const;

export const rolesOf = (kind: TableKind, isAlone: boolean): DayColumn[] => [
  ...COLUMNS_OF[kind],
  ...(isAlone ? BORROWED : []),
];

export function matching(headings: readonly string[], patterns: readonly RegExp[]): number[] {
  const simple = headings.slice(0, MOST_HEADINGS).map(simplify);
  return patterns.flatMap((pattern) => simple.flatMap((heading, column) => (pattern.test(heading) ? [column] : [])));
}

/** The columns whose headings fit a purpose in this kind of table, the likeliest first. */
export function fitting(headings: readonly string[], role: DayColumn, kind: TableKind): number[] {
  const known = (...patterns: RegExp[]): number[] => matching(headings, patterns);
  const inDeliveries = (...patterns: RegExp[]): number[] => (kind === 'deliveries' ? known(...patterns) : []);
  switch (role) {
    case 'order':
      return [...candidates(headings, 'order'), ...known(...words.MORE_ORDER)];
    case 'truck':
      return known(...words.TRUCK);
    case 'product':
    case 'deliveredProduct': {
      const trucks = known(...words.TRUCK.slice(0, 2));
      const products = candidates(headings, 'truck').filter((column) => !trucks.includes(column));
      return [...products, ...known(...words.MORE_PRODUCT), ...(role === 'product' ? trucks : [])];
    }
    case 'quantity':
    case 'deliveredQuantity':
      return [...candidates(headings, 'quantity'), ...known(...words.MORE_QUANTITY)];
    case 'due':
      return known(...words.DUE);
    case 'arrival':
      return [...known(...words.ARRIVAL), ...inDeliveries(words.BARE_TIME, ...words.DELIVERY_TIME, words.BARE_DATE)];
    case 'assembly':
      return [...candidates(headings, 'assembly'), ...known(...words.MORE_ASSEMBLY, words.BARE_DURATION)];
    case 'unload':
      return [...candidates(headings, 'unload'), ...known(...words.MORE_UNLOAD), ...inDeliveries(words.BARE_DURATION)];
    default:
      return [];
  }
}

/** Whether a purpose has a column in this row, by the heading that the options give or else by a known one. */
export function hasHeadingFor(
  cells: readonly string[],
  role: DayColumn,
  kind: TableKind,
  options: DayOptions,
): boolean {
  const choice = options.columns?.[role];
  return (typeof choice === 'string' && placeOf(choice, cells) >= 0) || fitting(cells, role, kind).length > 0;
}

/** As "Date" and "Time" do under "Arrival", or "(min)" under a duration. */
function goesOnWithHeader({ cells }: Row): boolean {
  const isSubheading = (cell: string): boolean =>
    simplify(cell) === '' ||
    unitOf(cell) >= 0 ||
    matching([cell], [SUBHEADING, words.BARE_TIME, words.BARE_DATE]).length > 0;
  return !cells.some(hasDigit) && cells.every(isSubheading);
}

/** The header is the first of the rows with the most known headings. */
export function frameFor(sample: readonly Row[], kind: TableKind, options: DayOptions): Frame {
  const top = sample.slice(0, HEADER_ROWS);
  const counts = top.map(({ cells }) => {
    const roles = COLUMNS_OF[kind].filter((role) => hasHeadingFor(cells, role, kind, options));
    return Math.min(roles.length, cells.filter((cell) => cell !== '').length);
  });
  const most = Math.max(...counts);
  const guessed = most >= 2 ? top[counts.indexOf(most)] : firstFullRow(sample);
  return frameOf(sample, options[kind] ?? {}, guessed, (first) => {
    const next = sample[sample.indexOf(first) + 1];
    return hasSecondRow(sample, first) || (most >= 2 && next && goesOnWithHeader(next)) ? 2 : 1;
  });
}

const momentsIn = ({ body }: Frame, column: number): WrittenMoment[] =>
  body.flatMap(({ cells, values }) => parseMomentCell(cells[column] ?? '', values?.get(column)) ?? []);

/** A plain heading is believed, so that a faulty time is an error. "Delivery" may as well head "Express". */
function timeColumn(frame: Frame, free: readonly number[]): number | undefined {
  const plain = matching(frame.headings, [...words.ARRIVAL.slice(0, 1), ...words.DUE.slice(0, 1)]);
  const isFilled = (column: number): boolean => columnOf(frame.body, column).some((cell) => cell !== '');
  // A column of prices may have one, such as 0.50, that passes for a spreadsheet's time.
  const holdsSmallNumbers = (column: number): boolean =>
    columnOf(frame.body, column).some((cell) => /^[1-9]\d{0,3}([.,]\d+)?$/.test(cell));
  const isBelieved = (column: number): boolean =>
    plain.includes(column) ? isFilled(column) : momentsIn(frame, column).length > 0 && !holdsSmallNumbers(column);
  return free.find(isBelieved) ?? free.find((column) => plain.includes(column));
}

/** Where the dates and the times of day stand apart: the column of times, and that of dates. */
function pairedWith(frame: Frame, column: number, free: readonly number[]): [time: number, date: number] | undefined {
  const holdsOnly = (place: number, holds: (moment: WrittenMoment) => boolean): boolean => {
    const moments = momentsIn(frame, place);
    return moments.length > 0 && moments.every(holds);
  };
  const holdsTimes = (place: number): boolean => holdsOnly(place, ({ date }) => !date);
  const holdsDates = (place: number): boolean => holdsOnly(place, ({ clock }) => !clock?.to);
  const date = holdsTimes(column) ? free.find((place) => holdsDates(place) && !holdsTimes(place)) : undefined;
  if (date !== undefined) return [column, date];
  const time = holdsDates(column) ? free.find(holdsTimes) : undefined;
  return time === undefined ? undefined : [time, column];
}

/** The options' columns come first, and the headings decide among the rest. */
export function columnsFor(frame: Frame, kind: TableKind, isAlone: boolean, options: DayOptions): DayColumns {
  const { headings, body, first } = frame;
  const columns: DayColumns = {};
  const isFree = (column: number): boolean => !Object.values(columns).includes(column);
  const roles = rolesOf(kind, isAlone);
  for (const role of roles) {
    const choice = options.columns?.[role];
    if (choice === undefined || choice === null) continue;
    const column = columnAt(choice, frame, options[kind] ?? {});
    if (!isFree(column)) fail({ code: 'sameColumn', name: headings[column] ?? String(choice), line: first.line });
    columns[role] = column;
  }
  const isOpen = (role: DayColumn): boolean => options.columns?.[role] === undefined;
  const countsLines = (column: number): boolean =>
    numbersLines(headings[column] ?? '', body, column, columns.order ?? columns.truck);
  for (const role of roles.filter(isOpen)) {
    const isUsed = (column: number): boolean =>
      !NAME_ROLES.includes(role) || placeholderIn(frame, column) === undefined;
    const free = fitting(headings, role, kind).filter((column) => isFree(column) && isUsed(column));
    const column = role in DATE_ROLES ? timeColumn(frame, free) : (free.find((at) => !countsLines(at)) ?? free[0]);
    if (column !== undefined) columns[role] = column;
  }
  // One bare "Date" serves both the arrivals and the due times of a table that stands alone.
  const bare = matching(headings, [words.BARE_TIME, words.BARE_DATE]).filter(isFree);
  for (const role of roles) {
    const [dateRole, column] = [DATE_ROLES[role], columns[role]];
    if (dateRole === undefined || column === undefined || !isOpen(dateRole)) continue;
    const pair = pairedWith(frame, column, [...fitting(headings, role, kind).filter(isFree), ...bare]);
    if (pair) [columns[role], columns[dateRole]] = pair;
  }
  return columns;
}
