// What a cell or a column looks like, as evidence of what a table holds.
import { parseNumber } from './duration.js';
import type { Row } from './table.js';
import { ARC_MARKS, FILLERS, NO_ARC_MARKS, TOTAL } from './words/cells.js';

const MOMENT =
  /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.](\d\d?|\p{L}{3})[-/.](\d\d|\d{4}))([ T,]+\d\d?:\d\d.{0,18})?$|^\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/iu;
const AMOUNT = /^[-+]?[\d ,.]*\d[.,]\d+$|^[-−]\d+$|^\p{Sc} ?-?[\d ,.]+$|^-?[\d ,.]+ ?(\p{Sc}|%|руб\.?)$/u;

/** Undefined for a cell that is no mark at all. */
export function markOf(cell: string): boolean | undefined {
  if (cell === '0' || cell === '1' || cell === '') return cell === '1';
  const text = cell.normalize('NFKC').toLowerCase();
  if (ARC_MARKS.has(text) || NO_ARC_MARKS.has(text)) return ARC_MARKS.has(text);
  const value = /^\d/.test(text) ? parseNumber(text) : NaN;
  return value === 0 || value === 1 ? value === 1 : undefined;
}

export const isMark = (cell: string): boolean => markOf(cell) !== undefined;
export const isNumber = (cell: string): boolean => !Number.isNaN(parseNumber(cell));
/** A date, a time of day, or both. */
export const isMoment = (cell: string): boolean => MOMENT.test(cell);
/** A price or a measure, which names nothing. */
export const isAmount = (cell: string): boolean => AMOUNT.test(cell);
export const isTotal = (cell: string): boolean => cell.length < 30 && TOTAL.test(cell);

/** Programs pad short rows with their word for nothing. */
export function withoutFillers(cells: string[]): string[] {
  let length = cells.length;
  while (FILLERS.has(cells[length - 1] ?? '')) length--;
  return length === cells.length ? cells : cells.slice(0, length);
}

export const filled = (cells: readonly string[]): string[] => cells.filter((cell) => cell !== '');
export const columnOf = (rows: readonly Row[], column: number): string[] =>
  rows.map(({ cells }) => cells[column] ?? '');
export const widestOf = (rows: readonly Row[]): number => Math.max(0, ...rows.map(({ cells }) => cells.length));
export const areDistinct = (cells: readonly string[]): boolean => new Set(cells).size === cells.length;

/** Of the filled cells. NaN when there are none, which fails every comparison. */
export function shareOf(cells: readonly string[], holds: (cell: string) => boolean): number {
  const counted = filled(cells);
  return counted.filter(holds).length / counted.length;
}

/** Whether some name is in more than one list, and whether some name is at more than one place in the lists. */
export function spreadOf(lists: readonly (readonly string[])[]): { recurs: boolean; wanders: boolean } {
  const firstSeen = new Map<string, [list: number, place: number]>();
  const spread = { recurs: false, wanders: false };
  lists.forEach((names, list) =>
    names.forEach((name, place) => {
      const seen = firstSeen.get(name);
      if (!seen && name !== '') firstSeen.set(name, [list, place]);
      spread.recurs ||= seen !== undefined && seen[0] !== list;
      spread.wanders ||= seen !== undefined && seen[0] !== list && seen[1] !== place;
    }),
  );
  return spread;
}

/** The same for 420, 000420 and 420.0. Undefined for a name that is no whole number. */
export const numberKey = (name: string): string | undefined =>
  /^\d+(\.0+)?$/.test(name) ? name.replace(/^0+(?=\d)|\.0+$/g, '') : undefined;
export const hasDigit = (cell: string): boolean => /\d/.test(cell);
/** 0, 1, 2 and so on, without `end` itself. */
export const upTo = (end: number): number[] => Array.from({ length: end }, (_, index) => index);
