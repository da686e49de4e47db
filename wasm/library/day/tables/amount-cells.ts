// A cell as a number of minutes, or as a quantity.
import { parseNumber, parseQuantity } from '../../file-formats/duration.js';
import { unitOf } from '../../file-formats/headings.js';
import { numberCell, type Row } from '../../file-formats/table.js';
import { DAY, HOUR } from '../../model/clock.js';
import { HOURS, MINUTES, QUANTITY_UNIT, SECONDS } from './words.js';

const NUMBER = '(\\d+(?:[.,]\\d+)?)';
const ON_THE_CLOCK = new RegExp(`^([01]?\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?(?: ?${HOURS})?$`);
const WITH_UNITS = new RegExp(
  `^(?:${NUMBER} ?${HOURS} ?)?(?:${NUMBER}(?: ?${MINUTES} ?|$))?(?:${NUMBER} ?${SECONDS})?$`,
);
/** The mark in 1.250 could be a decimal one or a thousands separator. */
const UNCLEAR_MARK = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** What a plain number under this heading counts, in minutes. */
export function minutesPerUnit(heading: string): number {
  return /[hч] ?: ?[mм]/i.test(heading) ? 1 : ([1 / 60, 1, HOUR][unitOf(heading)] ?? 1);
}

/** Not yet rounded. NaN if the cell is no duration. */
export function parseMinutes(row: Row, column: number, perUnit: number): number {
  const value = row.values?.get(column)?.days;
  // A whole number counts as itself whatever its format, and anything less than a day is a workbook's time.
  if (value !== undefined && Number(value) < 1) return Math.round(Number(value) * DAY * 60) / 60;
  const text = numberCell(row, column).normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
  if (UNCLEAR_MARK.test(text)) return NaN;
  const plain = parseNumber(text);
  if (!Number.isNaN(plain)) return plain * perUnit;
  const parts: (string | undefined)[] | undefined = (ON_THE_CLOCK.exec(text) ?? WITH_UNITS.exec(text))?.slice(1);
  const [hours = NaN, minutes = 0, seconds = 0] = parts?.map((part = '0') => parseNumber(part)) ?? [];
  return hours * HOUR + minutes + seconds / 60;
}

/** The decimal mark that some of these quantities leave no doubt of, as 0,5 and 12.25 do. */
export function decimalMarkIn(cells: readonly string[]): string | undefined {
  const marks = new Set(
    cells.flatMap((cell) => (UNCLEAR_MARK.test(cell) ? [] : (/^\d+([.,])\d+$/.exec(cell)?.[1] ?? []))),
  );
  return marks.size === 1 ? [...marks][0] : undefined;
}

export function parseUnits(cell: string, decimalMark: string | undefined, line: number): number {
  const text = cell.replace(QUANTITY_UNIT, '');
  const isDecimal = decimalMark !== undefined && UNCLEAR_MARK.test(text) && text.includes(decimalMark);
  return isDecimal ? parseNumber(text) : parseQuantity(text, line);
}
