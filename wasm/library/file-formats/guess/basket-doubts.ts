// Any table can be read as baskets, and one with no header is, unless something shows it to be another thing.
import {
  areDistinct,
  columnOf,
  filled,
  hasDigit,
  isAmount,
  isMark,
  isMoment,
  isNumber,
  shareOf,
  spreadOf,
  upTo,
  widestOf,
  withoutFillers,
} from '../cells.js';
import { hasKnownHeading, namesMeasure, rankOf } from '../headings.js';
import { isComment, type Row } from '../table.js';
import { FEW_ROWS, grave, mild, SHARE, unlessDoubted, type Doubt, type Verdict } from './rule.js';

const MOST_COLUMNS = 60;
const MANY_ROWS = 10;
/** Baskets may look like named rows by chance. Under the first chance the reader asks, and under the second it is sure. */
const CHANCE = { small: 0.01, none: 1e-6 };
/** With a small range of products, at most this share of the cells bring a new one. */
const SMALL_RANGE = 0.7;
const CLASSES = [/^\d+$/, /^\p{L}{1,3}-?\d+$/u, /^\D+$/];
const NOT_A_NAME = /[{}<>=]|^.{120}|^[[(]?['"].*['"][\])]?$|^-?\d+( +-?\d+)+$|\|/s;

interface Baskets {
  rows: readonly Row[];
  lists: string[][];
  names: string[];
  /** How many of the names are repeats. */
  repeats: number;
  /** The filled cells of each column that at least half of the rows reach. */
  columns: string[][];
  /** Nearly all rows have the same number of cells, and more than one. */
  isRegular: boolean;
  /** Some name stands at two places, in two rows. */
  wanders: boolean;
  isSpaced: boolean;
}

const isPrice = (cell: string): boolean => isAmount(cell) && !/^\d+\.0$/.test(cell);
const areNumbers = (cells: readonly string[]): boolean => shareOf(cells, isNumber) > 0.5;
const areDistinctNames = (cells: readonly string[]): boolean => areDistinct(['', ...cells]);
const fewRecur = ({ names, repeats }: Baskets): boolean => repeats < SHARE.some * names.length;
const someColumn = ({ columns }: Baskets, holds: (cell: string) => boolean): boolean =>
  columns.some((column) => shareOf(column, holds) >= SHARE.most);

/** Equal values stand together, as an order's lines do. */
function isGrouped(column: readonly string[] = []): boolean {
  const runs = column.filter((cell, row) => cell !== column[row - 1]);
  return runs.length <= SHARE.threeInFour * column.length && areDistinct(runs);
}

/** Whether a full column's values are hardly ever in another. */
function keepsToItself({ columns, lists }: Baskets, place: number): boolean {
  const column = columns[place] ?? [];
  const elsewhere = new Set(lists.flatMap((cells) => cells.toSpliced(place, 1)));
  const isFull = column.length >= Math.max(MANY_ROWS, SHARE.nearlyAll * lists.length) && columns.length > 1;
  return isFull && new Set(column).size > 2 && shareOf(column, (cell) => elsewhere.has(cell)) < SHARE.hardlyAny;
}

function startsWithHeader({ rows: [first, ...body] }: Baskets): boolean {
  const [cells, values] = [first?.cells ?? [], filled(body.flatMap((row) => row.cells))];
  const known = new Set(values);
  if (cells.some((cell) => known.has(cell))) return rankOf(cells[0] ?? '', 'order') === 0;
  const fitting = body.filter((row) => row.width === first?.width && row.cells.length >= 2);
  const namesEveryColumn =
    body.length >= 2 && fitting.length >= SHARE.nearlyAll * body.length && cells.length >= widestOf(body);
  const isOfOtherKind = body.length > 0 && cells.length > 1 && cells.every(isNumber) !== areNumbers(values);
  const isKnown = (body.length === 0 && cells[0] === '') || hasKnownHeading(cells) || cells.some(namesMeasure);
  return isKnown || isOfOtherKind || (namesEveryColumn && !cells.some(isNumber));
}

/** Of one kind are K-11 and K-7, words with a capital letter, short numbers, and long or padded ones. */
function kindOf(cell: string): string {
  if (/^(0\d+|\d{5,})$/.test(cell)) return 'serial';
  return hasDigit(cell) ? cell.replace(/\d+/g, '0') : /^\p{Lu}/u.test(cell) ? 'Word' : 'word';
}

/** Whether the later cells are all numbers, all codes or all words, and the first ones are all of another class. */
function startApart(firsts: readonly string[], others: readonly string[]): boolean {
  const classOf = (cells: readonly string[]): number =>
    CLASSES.findIndex((shape) => cells.every((at) => shape.test(at)));
  return classOf(firsts) >= 0 && classOf(others) >= 0 && classOf(firsts) !== classOf(others);
}

/** Whether the first cells name the rows: each is new, while the other cells recur. "sure" is only for codes. */
export function firstColumnNames(lists: readonly string[][]): 'sure' | 'perhaps' | undefined {
  const [firsts, others] = [lists.map(([first = '']) => first), filled(lists.flatMap((cells) => cells.slice(1)))];
  const known = new Set(others);
  const numbers = firsts.map((cell) => parseInt(cell.replace(/\D/g, '')));
  const countsUp = numbers.every((number, row) => number - row === numbers[0]);
  const isCounter = countsUp && lists.length >= FEW_ROWS && firsts.every(isNumber);
  const areNew = areDistinct(firsts) && !firsts.some((cell) => cell === '' || known.has(cell));
  if (others.length === 0 || !(isCounter || areNew)) return undefined;
  const haveDigits = shareOf(firsts, hasDigit) > 0.5;
  const kinds = new Set(others.filter((cell) => hasDigit(cell) === haveDigits).map(kindOf));
  const areAlike = firsts.every(isNumber) || new Set(firsts.map(kindOf)).size === 1;
  // Were they products, each would be new only as often as the other cells are.
  const newShare = known.size / others.length;
  const chance = newShare ** lists.length;
  // Among many products, the first of a basket may well be rarer than the rest.
  const isUnlikely = chance < (newShare <= SMALL_RANGE ? CHANCE.small : CHANCE.none);
  const standApart = kinds.size === 0 || (areAlike && !firsts.some((cell) => kinds.has(kindOf(cell))));
  const areCodes = firsts.every((cell) => hasDigit(cell) && !isMoment(cell)) && !areNumbers(others);
  // Among codes of several kinds, a few first cells may share one by chance.
  const isPairApart = lists.length === 2 && haveDigits && standApart && kinds.size <= 1;
  if (lists.length <= 2) return isPairApart || startApart(firsts, others) ? 'perhaps' : undefined;
  if (areCodes && (chance < CHANCE.none || (standApart && (kinds.size <= 1 || countsUp || isUnlikely)))) return 'sure';
  return (countsUp && firsts.every(isNumber)) || isUnlikely || standApart ? 'perhaps' : undefined;
}

export const BASKET_DOUBTS: Record<string, Doubt<Baskets>> = {
  'a column of dates': grave('columnOfDates', (facts) => someColumn(facts, isMoment)),
  // Codes may be written like prices, but then all are, and they move about in rows of many lengths.
  'a column of prices': grave('columnOfAmounts', (facts) => {
    return someColumn(facts, isPrice) && !(facts.wanders && !facts.isRegular && facts.names.every(isPrice));
  }),
  'numbers beside words': grave('columnOfNumbers', ({ columns }) => {
    const belowAnyHeading = columns.map((column) => (column.length > 2 ? column.slice(1) : column));
    const hasNumbers = belowAnyHeading.some(
      (column) => column.length > 1 && shareOf(column, isNumber) >= SHARE.nearlyAll,
    );
    return hasNumbers && columns.some((column) => shareOf(column, isNumber) <= SHARE.few);
  }),
  'marks and gaps': grave(
    'marks',
    (all) => shareOf(all.names, isMark) >= SHARE.threeInFour && !all.lists.every(areDistinctNames),
  ),
  comments: grave('notNames', ({ rows }) => rows.some(isComment)),
  code: grave('notNames', ({ names }) => shareOf(names, (name) => NOT_A_NAME.test(name)) > SHARE.some),
  'a header': grave('startsWithHeader', startsWithHeader),
  'a column of orders': grave('ownColumns', (facts) => isGrouped(facts.columns[0]) && keepsToItself(facts, 0)),
  'names first': mild('keyColumn', ({ lists }) => firstColumnNames(lists) !== undefined),
  // A column for each product, left empty where an order does not need it, is baskets all the same.
  'nothing changes column': mild('ownColumns', ({ wanders, columns, repeats, isRegular }) => {
    const isEnough = repeats >= MANY_ROWS || (isRegular && (repeats >= FEW_ROWS || isGrouped(columns[0])));
    return !wanders && isEnough && columns.length > 1 && columns.some((column) => new Set(column).size > 1);
  }),
  // Two columns of records may share values, as "from" and "to" do, while a third keeps its own.
  'one column apart': mild(
    'ownColumns',
    (all) => !fewRecur(all) && all.columns.some((_, at) => keepsToItself(all, at)),
  ),
  'repeats within rows': mild('sameLength', ({ isRegular, lists, names }) => {
    const share = lists.filter((cells) => !areDistinct(filled(cells))).length / lists.length;
    return isRegular && share > (areNumbers(names) ? SHARE.hardlyAny : 1 / 3);
  }),
  'a list of edges': mild('sameLength', ({ isRegular, columns, names, rows, isSpaced }) => {
    const isSorted = rows.length >= FEW_ROWS && columns.some((column) => isGrouped(column));
    return isRegular && columns.length === 2 && areNumbers(names) && (isSpaced || isSorted);
  }),
  'words between spaces': mild('notNames', ({ rows, names, repeats }) => {
    const { recurs, wanders } = spreadOf([...new Set(names)].map((name) => name.split(' ')));
    const spaced = shareOf(names, (name) => name.includes(' '));
    return widestOf(rows) === 1 && (spaced === 1 ? recurs : spaced >= 0.5 && wanders && repeats === 0);
  }),
  prose: mild(
    'notNames',
    (facts) => fewRecur(facts) && shareOf(facts.names, (name) => /( \S+){5}/.test(name)) > SHARE.few,
  ),
  'a plain list': mild('nothingRecurs', ({ repeats, rows }) => repeats === 0 && rows.length >= MANY_ROWS),
};

export function basketsVerdict(padded: readonly Row[], isSpaced = false): Verdict {
  const rows = padded.map((row) => ({ ...row, cells: withoutFillers(row.cells) }));
  const [lists, width] = [rows.map(({ cells }) => cells), widestOf(rows)];
  const names = filled(lists.flat());
  const repeats = names.length - new Set(names).size;
  const all = upTo(Math.min(width, MOST_COLUMNS)).map((column) => filled(columnOf(rows, column)));
  const columns = all.filter(({ length }) => length >= rows.length / 2);
  const isRegular = width > 1 && lists.filter(({ length }) => length === width).length >= SHARE.nearlyAll * rows.length;
  const { wanders } = spreadOf(lists);
  return unlessDoubted(BASKET_DOUBTS, { rows, lists, names, repeats, columns, isRegular, wanders, isSpaced });
}
