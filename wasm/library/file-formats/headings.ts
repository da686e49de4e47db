// What a heading means.
import { COLUMN_ROLES, type ColumnRole } from './options.js';
import type { Columns } from './reading.js';
import { DURATION_WORD, HEADINGS, MEASURE, MEASURE_WORD, PAIRS, UNITS } from './words/headings.js';

const LONGEST_HEADING = 60;
export const MOST_HEADINGS = 500;

/** Lower case, without spaces, punctuation, accents on Latin letters or a unit in brackets. */
export function simplify(cell: string): string {
  if (cell.length > LONGEST_HEADING) return '';
  if (/^[a-z\d]*$/i.test(cell)) return cell.toLowerCase();
  const unaccented = cell.normalize('NFKD').replace(/(?<=[a-z])\p{M}/giu, '');
  return unaccented
    .normalize('NFC')
    .replace(/[([].*[)\]]|[^\p{L}\p{N}]/gu, '')
    .toLowerCase();
}

/** 0 for the plainest heading, more for a less sure one, and -1 for none. */
export function rankOf(cell: string, role: ColumnRole): number {
  const simple = simplify(cell);
  return HEADINGS[role].findIndex((pattern) => pattern.test(simple));
}

export const fitsRole = (cell: string, role: ColumnRole): boolean => rankOf(cell, role) >= 0;

/** The columns that could serve, the likeliest first. */
export function candidates(cells: readonly string[], role: ColumnRole): number[] {
  const headings = cells.slice(0, MOST_HEADINGS).map(simplify);
  const all = [...headings.keys()];
  const matching = (pattern: RegExp): number[] => all.filter((column) => pattern.test(headings[column] ?? ''));
  const ranked = (wanted: ColumnRole, end?: number): number[] => HEADINGS[wanted].slice(0, end).flatMap(matching);
  const pair = PAIRS.find(
    ({ order, product, before }) =>
      matching(product).length > 0 && matching(order).length > 0 && ranked('order', before).length === 0,
  );
  const columns = [...new Set(ranked(role))];
  if (pair && role === 'order') return matching(pair.order);
  return pair && role === 'truck' ? columns.filter((column) => matching(pair.product).includes(column)) : columns;
}

/** The likeliest column for each purpose that has one. */
export function recognise(cells: readonly string[]): Columns {
  const found = COLUMN_ROLES.map((role) => [role, candidates(cells, role)[0]] as const);
  return Object.fromEntries(found.filter(([, column]) => column !== undefined));
}

export const hasKnownHeading = (cells: readonly string[]): boolean => Object.keys(recognise(cells)).length > 0;

const wordsOf = (heading: string): string[] => heading.toLowerCase().split(/\P{L}+/u);

/** Beside products, a bare "Assembly" may be one of them. */
export const namesDurations = (cell: string): boolean =>
  DURATION_WORD.test(simplify(cell)) && (fitsRole(cell, 'unload') || fitsRole(cell, 'assembly'));
export const namesMeasure = (cell: string): boolean => MEASURE.test(simplify(cell));
export const mentionsMeasure = (cell: string): boolean =>
  wordsOf(cell).some((word) => MEASURE_WORD.test(simplify(word)));

/** Seconds, minutes or hours as 0, 1 or 2; -1 where the heading names none. */
export const unitOf = (heading: string): number =>
  UNITS.findIndex((unit) => wordsOf(heading).some((word) => unit.test(word)));
