// Times in typed text: a line "start: 06:00", and "; arrives: 07:30" or "; due: 09:00" at the end of a line.
// Each has a second colon, which no text without times may have. So an earlier release refuses them.
import { fail, type Note } from '../errors/error.js';
import type { Side } from '../model/sides.js';
import { LIMITS } from '../model/limits.js';
import { DAY, minutesAfter, momentText, parseMoment, parseStart } from '../model/clock.js';

export const START_LINE = /^(?:start|начало)\s*:\s*([\d./ T-]*\d:\d[^#"()]*?)(\s#.*)?$/i;
export const TIME_WORDS: Record<Side, RegExp> = { inbound: /^(arrives|arrival|прибытие)$/i, outbound: /^(due|срок)$/i };

/** `rest` is what follows the word and its colon. */
export function readTime(rest: string, start: string | undefined, line: number, notes: Note[]): number {
  const text = rest.replace(/\s#.*/, '').trim();
  const time = /^\d+$/.test(text) ? Number(text) : onTheClock(text, start, line);
  if (time > LIMITS.moment)
    fail({ code: 'outOfRange', subject: 'time', value: text, least: 0, most: LIMITS.moment, line });
  if (time >= 0) return time;
  const note = notes.find((each) => each.code === 'beforeStart');
  if (note) note.count++;
  else notes.push({ code: 'beforeStart', count: 1, first: line });
  return 0;
}

function onTheClock(text: string, start: string | undefined, line: number): number {
  const moment = parseMoment(text) ?? fail({ code: 'badTypedTime', text, line });
  const from = start === undefined ? undefined : parseStart(start);
  if (!from || (moment.day !== undefined && from.day === undefined)) fail({ code: 'clockWithoutStart', text, line });
  return minutesAfter(from, moment);
}

/** On the clock where that reads back the same, and otherwise as a number. */
export function writeTime(time: number, start: string | undefined): string {
  if (start === undefined) return String(time);
  const from = parseStart(start);
  const minute = (from.minute + time) % DAY;
  if (minutesAfter(from, { minute }) === time) return momentText({ minute });
  const text = from.day === undefined ? '' : momentText({ day: from.day, minute: from.minute + time });
  return parseMoment(text) ? text : String(time);
}
