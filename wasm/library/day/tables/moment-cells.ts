// A cell as a date, a time of day, or both.
import type { DateValue } from '../../file-formats/table.js';
import { DAY, dayNumber, HOUR } from '../../model/clock.js';
import type { DateOrder } from './options.js';
import { AFTERNOON, BEFORE_TIME, HOURS, MINUTES, MONTHS, MORNING, NAMED_TIMES, WEEKDAY } from './words.js';

/** The day's number under each order of day and month. One is missing if the calendar rules it out. */
export type WrittenDate = Partial<Record<DateOrder, number>>;

export interface WrittenMoment {
  date?: WrittenDate;
  /** Minutes since midnight, with any seconds as a fraction. The two differ in a window such as 08:00-10:00. */
  clock?: { from: number; to: number };
  /** As "+0300". */
  zone?: string;
}

const YEAR = '(?<year>\\d{4}|\\d\\d)';
const MONTH_NAME = '(?<name>\\p{L}{3,9})\\.?';
const DAY_OF_MONTH = '(?<day>\\d\\d?)(?:st|nd|rd|th)?';
const DATES = [
  '(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)',
  '(?<year>20\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)',
  // Nobody who writes dots puts the month first.
  `(?<day>\\d\\d?)\\.(?<month>\\d\\d?)\\.${YEAR}`,
  `(?<either>\\d\\d?)[-/](?<other>\\d\\d?)[-/]${YEAR}`,
  `${DAY_OF_MONTH}[-/ .]+${MONTH_NAME}[-/ ,]+${YEAR}`,
  `${MONTH_NAME} ${DAY_OF_MONTH},? ${YEAR}`,
].map((date) => new RegExp(`^${date}(?: ?г(?:ода|\\.)?)?(?:$|t|,? (?:- )?)`, 'u'));

const HALF = ` ?(?:(?<morning>${MORNING})|(?<afternoon>${AFTERNOON}))`;
const CLOCKS = [
  `(?<hours>\\d\\d?):(?<minutes>[0-5]\\d)(?::(?<seconds>[0-5]\\d(?:[.,]\\d+)?))?(?:${HALF}| ?${HOURS})?`,
  `(?<hours>\\d\\d?)(?:\\.(?<minutes>[0-5]\\d))?${HALF}`,
  `(?<hours>\\d\\d?) ?${HOURS}(?: ?(?<minutes>[0-5]\\d)(?: ?${MINUTES})?)?`,
].map((clock) => new RegExp(`^${clock}(?: \\+(?<days>\\d))?$`));
/** Alone, 07.03 could as well be a date or a number. */
const CLOCK_AFTER_DATE = /^(?<hours>\d\d?)\.(?<minutes>[0-5]\d)$/;
const ZONE = /(?<=\d) ?(?:z|utc|gmt)$|(?<=:\d\d:\d\d(?:\.\d+)?) ?[+-]\d\d(?::?\d\d)?$|(?<=:\d\d) ?\+\d\d:?\d\d$/;

function dateOf({
  year = '',
  month,
  name,
  day,
  either,
  other,
}: Partial<Record<string, string>>): WrittenDate | undefined {
  const fullYear = Number(year) + (year.length === 2 ? 2000 : 0);
  const monthNumber = name === undefined ? month : MONTHS.findIndex((start) => start.test(name)) + 1;
  const dayFirst = dayNumber(fullYear, Number(monthNumber ?? other), Number(day ?? either));
  const monthFirst = either === undefined ? dayFirst : dayNumber(fullYear, Number(either), Number(other));
  return (dayFirst ?? monthFirst) === undefined ? undefined : { 'day-first': dayFirst, 'month-first': monthFirst };
}

function minuteOf(text: string, followsDate: boolean): number | undefined {
  const plain = NAMED_TIMES.get(text) ?? text;
  const parts = [...CLOCKS, ...(followsDate ? [CLOCK_AFTER_DATE] : [])]
    .map((at) => at.exec(plain))
    .find(Boolean)?.groups;
  if (!parts) return undefined;
  const { hours, minutes = 0, seconds = '0', morning, afternoon, days = 0 } = parts;
  const hasHalf = (morning ?? afternoon) !== undefined;
  if (hasHalf && Number(hours) > 12) return undefined;
  const hour = hasHalf ? (Number(hours) % 12) + (afternoon === undefined ? 0 : 12) : Number(hours);
  // A spreadsheet's sums leave times such as 07:29:59.999.
  const minute = hour * HOUR + Number(minutes) + Math.round(Number(seconds.replace(',', '.'))) / 60;
  return minute > DAY ? undefined : minute + Number(days) * DAY;
}

function clockOf(text: string, followsDate: boolean): WrittenMoment['clock'] {
  const ends = text.replace(BEFORE_TIME, '').split(/ ?[-–—] ?| (?:to|до) /);
  const [from, to] = [ends[0], ends.at(-1)].map((end = '') => minuteOf(end, followsDate));
  if (from === undefined || to === undefined || ends.length > 2) return undefined;
  // In "1:00-3:00 PM" the first end could be in either half of the day.
  if (new Set(ends.map((end) => new RegExp(HALF).test(end))).size > 1) return undefined;
  return { from, to: to < from ? to + DAY : to };
}

/** Undefined if the text is no moment. */
function parseMomentText(cell: string): WrittenMoment | undefined {
  if (cell.length > 80) return undefined;
  const whole = cell.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replace(BEFORE_TIME, '');
  const text = whole.replace(WEEKDAY, '');
  const found = DATES.map((pattern) => pattern.exec(text)).find(Boolean);
  if (!found?.groups) {
    // A weekday without a date names a day that the reader cannot place.
    const clock = clockOf(whole, false);
    return clock && { clock };
  }
  const [date, rest] = [dateOf(found.groups), text.slice(found[0].length)];
  if (!date || rest === '') return date && { date };
  const zone = ZONE.exec(rest)?.[0];
  const clock = clockOf(rest.replace(ZONE, ''), true);
  return (
    clock && {
      date,
      clock,
      zone: zone
        ?.replace(/[a-z]+/, '+')
        .replace(/[ :]/g, '')
        .padEnd(5, '0'),
    }
  );
}

/** A spreadsheet counts days from 1899, so a value below this is a time with no date, such as 25:30. */
const FIRST_DATE_VALUE = 60;
const VALUE_OF_1970 = 25_569;
/** What a cell shows once it has lost its format: a date from 2009 to 2064, or a share of a day. */
const BARE_VALUE = /^([45]\d{4}([.,]\d+)?|0[.,]\d+)$/;

function momentOfValue(days: number): WrittenMoment {
  const day = days < FIRST_DATE_VALUE ? 0 : Math.floor(days);
  const minute = Math.round((days - day) * DAY * 60) / 60;
  const clock = { from: minute, to: minute };
  if (day === 0) return { clock };
  const date = { 'day-first': day - VALUE_OF_1970, 'month-first': day - VALUE_OF_1970 };
  return days === day ? { date } : { date, clock };
}

export function parseMomentCell(text: string, value: DateValue | undefined): WrittenMoment | undefined {
  if (value === undefined)
    return BARE_VALUE.test(text) ? momentOfValue(Number(text.replace(',', '.'))) : parseMomentText(text);
  const days = Number(value.days);
  const midnight = value.showsTime && !text.includes('T') ? 'T00:00' : '';
  // The text has the date right in a workbook that counts from 1904, too.
  if (days >= FIRST_DATE_VALUE) return parseMomentText(text.replace(/Z$/, '') + midnight);
  return days >= 0 && days < 2 ? momentOfValue(days) : undefined;
}
