// The clock of a day with a start. It has no time zones, and so is kept in UTC.
import { fail } from '../errors/error.js';

export const HOUR = 60;
export const DAY = 24 * HOUR;
const MILLISECONDS = 60_000;

/** A time of day, and its date if it has one. */
export interface Moment {
  /** Days since 1970-01-01. */
  readonly day?: number;
  /** Minutes since that day's midnight. The end of the day is `DAY`. */
  readonly minute: number;
}

/** Undefined if the calendar has no such date. The month counts from 1. */
export function dayNumber(year: number, month: number, day: number): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.getTime() / (DAY * MILLISECONDS) : undefined;
}

/** Reads the product's own spelling: "6:00", "06:00" or "2026-03-02 06:00". */
export function parseMoment(text: string): Moment | undefined {
  const [, year, month, date, hours, minutes] =
    /^(?:(\d{4})-(\d\d)-(\d\d)[ T])?([01]?\d|2[0-3]):([0-5]\d)$/.exec(text.trim()) ?? [];
  if (hours === undefined) return undefined;
  const minute = Number(hours) * HOUR + Number(minutes);
  if (year === undefined) return { minute };
  const day = dayNumber(Number(year), Number(month), Number(date));
  return day === undefined ? undefined : { day, minute };
}

export function momentText({ day, minute }: Moment): string {
  const text = new Date(((day ?? 0) * DAY + minute) * MILLISECONDS).toISOString().slice(0, 16).replace('T', ' ');
  return day === undefined ? text.slice(-5) : text;
}

export function parseStart(start: string, line?: number): Moment {
  if (typeof start !== 'string') fail({ code: 'wrongType', path: 'start', expected: 'text' });
  return parseMoment(start) ?? fail({ code: 'badStart', text: start, line });
}

export const checkedStart = (start: string, line?: number): string => momentText(parseStart(start, line));

/**
 * The minutes from the start to the moment, which are negative if it comes first. Where either has no date, a time
 * of day before the start is on the next day if that is nearer.
 */
export function minutesAfter(start: Moment, moment: Moment): number {
  const minutes = moment.minute - start.minute;
  if (start.day !== undefined && moment.day !== undefined) return (moment.day - start.day) * DAY + minutes;
  return minutes < -DAY / 2 ? minutes + DAY : minutes;
}

/** A time as people read it: "14:20", and "02:10 +1" on the next day. Without a start it stays a number. */
export function clockText(start: string | undefined, time: number): string {
  if (start === undefined) return String(time);
  const minutes = parseStart(start).minute + time;
  const days = Math.floor(minutes / DAY);
  return momentText({ minute: minutes - days * DAY }) + (days > 0 ? ` +${days}` : '');
}

/** The reverse of `clockText`, or undefined. It is negative for a time before the start. */
export function parseClockText(start: string | undefined, text: string): number | undefined {
  if (start === undefined) return /^\s*\d+\s*$/.test(text) ? Number(text) : undefined;
  const [, time = '', days] = /^(.*?)(?:\+\s*(\d+))?\s*$/.exec(text) ?? [];
  const [from, moment] = [parseStart(start), parseMoment(time)];
  if (!moment || (moment.day !== undefined && (from.day === undefined || days !== undefined))) return undefined;
  return days === undefined ? minutesAfter(from, moment) : Number(days) * DAY + moment.minute - from.minute;
}
