// Typed text: one order a line, as in "B2 (3): A1 (2), A2".
import { checkedStart } from '../model/clock.js';
import { readTime, START_LINE, TIME_WORDS, writeTime } from './typed-times.js';
import { parseDoorCount, type Doors } from '../model/doors.js';
import { at, type Instance, type Operation } from '../model/instance.js';
import { fail, type Note } from '../errors/error.js';
import type { Side } from '../model/sides.js';
import { InstanceBuilder } from './builder.js';
import { parseDuration } from './duration.js';
import { linesOf, normaliseText, sampleLines } from './text.js';

interface Item {
  name: string;
  quoted: boolean;
  duration: string | undefined;
  /** The separator after it; empty at the end of the line. */
  end: string;
  /** Where the rest of the line begins. */
  offset: number;
}

const TRUCK_LIST = /^(trucks|грузовики)$/i;
/** With no colon it was never an order's line, so an order may still be named "doors". */
const DOORS_LINE = /^(?:doors?|ворота|двери)\s*=([^:#]*?)(\s#(?!\d).*)?$/i;
const QUOTED_ITEM = /\s*"([^"]*(?:""[^"]*)*)"\s*(?:\(([^()]*)\)\s*)?/y;
// Brackets may hold separators, as in "(2,0)". A "#" starts a comment after a space, unless a digit follows.
const PLAIN_ITEM = /(?:[^,;:\t()#]+|\([^()]*\)|(?<![\s,;:])#|#(?=\d))*/y;
const DURATION = /\(\s*([-+]?[.,]?\d[\d\s.,]*(?:e[-+]?\d+)?|)\s*\)$/i;

/** With a decimal comma, which would part it into two trucks. */
const PRICE = /^[^:\d]{3,}:\s*\d+,\d\d$/;

function itemAt(content: string, start: number, line: number): Item {
  QUOTED_ITEM.lastIndex = PLAIN_ITEM.lastIndex = start;
  PLAIN_ITEM.test(content);
  const plain = content.slice(start, PLAIN_ITEM.lastIndex).trim();
  const quoted = plain.startsWith('"') && (QUOTED_ITEM.exec(content) ?? fail({ code: 'unclosed', mark: '"', line }));
  const stop = (quoted ? QUOTED_ITEM : PLAIN_ITEM).lastIndex;
  const end = content[stop] === '#' ? '' : content.charAt(stop);
  if (end === '(' || end === ')') fail({ code: 'unclosed', mark: end, line });
  if (quoted && !',;:\t'.includes(end)) fail({ code: 'strayText', text: content.slice(stop), line });
  if (quoted)
    return { name: at(quoted, 1).replaceAll('""', '"'), quoted: true, duration: quoted[2], end, offset: stop + 1 };
  const duration = plain.endsWith(')') ? DURATION.exec(plain) : null;
  return { name: plain.slice(0, duration?.index), quoted: false, duration: duration?.[1], end, offset: stop + 1 };
}

const isBlank = (item: Item): boolean => item.name === '' && !item.quoted && item.duration === undefined;

const HEAD = /^("([^"]|"")*"|[^,;\t"(])([^,;\t":(]|\([^)]*\))*\t*:(?!\/\/|\\)/;
const TIME_OF_DAY = /^(?<before>[^:]*[\s[]|[^:]*\dT)?(?<hour>[01]?\d|2[0-4]):[0-5]\d(?!\d)(?<after>.*)/;

/** What the lines with a name and a colon are, if most are such. "10:11, 12" may be order 10, or a time in a log. */
export function typedLines(text: string): 'orders' | 'times' | 'either' | undefined {
  const sample = sampleLines(text, 200);
  const lines = sample.filter((content) => HEAD.test(content));
  if (text === '' || lines.length < sample.length / 2) return undefined;
  const times = lines.map((content) => TIME_OF_DAY.exec(content)?.groups).filter((groups) => groups !== undefined);
  if (times.length === 0 || times.length < 0.9 * lines.length) return 'orders';
  const isStamp = ({ before = '', after = '' }: Partial<Record<string, string>>): boolean =>
    /\d[-/. ]\w/.test(before) || /^:\d\d|^[\s,;\]|].*\p{L}|^[ap]m\b/iu.test(after);
  if (times.every(isStamp) || !HEAD.test(sample[0] ?? '')) return 'times';
  // With numbers alone, a log has as many on each line, and comes back to an hour or has no spaces.
  const isRegular = new Set(times.map(({ after = '' }) => after.split(/[,;\t]/).length)).size === 1;
  const hours = times.map(({ hour = '' }) => hour);
  const repeatsHour = new Set(hours).size < hours.length && hours.some((hour) => hour.startsWith('0'));
  const isTight = times.every(({ before, after = '' }) => before === undefined && /^[,;\t]\S/.test(after));
  return isRegular && (isTight || repeatsHour) ? 'either' : 'orders';
}

export const looksTyped = (text: string): boolean => typedLines(text) === 'orders';

function readDoors(text: string, line: number): Doors {
  const [inbound, outbound, extra] = text.trim().split(/\s*[,;]\s*|\s+/);
  if (inbound === undefined || outbound === undefined || extra !== undefined) fail({ code: 'badDoors', line });
  return { inbound: parseDoorCount(inbound, line), outbound: parseDoorCount(outbound, line) };
}

export function buildTyped(source: string, notes: Note[]): InstanceBuilder {
  const builder = new InstanceBuilder();
  const mention = (side: Side, item: Item, line: number): number => {
    const index = builder.mention(side, item.name, line);
    if (item.duration !== undefined) builder.setDuration(side, index, parseDuration(item.duration, line), line);
    return index;
  };

  const listed = new Set<number>();
  const firstLines: number[] = [];
  let isFirst = true;
  for (const { content, line } of linesOf(normaliseText(source))) {
    const doors = DOORS_LINE.exec(content);
    const start = START_LINE.exec(content);
    if (content.startsWith('#')) {
      if (isFirst) builder.title = content.slice(1);
    } else if (doors) {
      if (builder.doors) fail({ code: 'secondDoors', line });
      builder.doors = readDoors(at(doors, 1), line);
    } else if (start) {
      if (builder.start !== undefined) fail({ code: 'secondStart', line });
      builder.start = checkedStart(at(start, 1), line);
    } else {
      const text = content.replace(/\t+(?=[:(])/g, ' ');
      const head = itemAt(text, 0, line);
      if (head.end !== ':') fail({ code: 'missingColon', line });
      const listsTrucks = !head.quoted && head.duration === undefined && TRUCK_LIST.test(head.name);
      const order = listsTrucks ? undefined : mention('outbound', head, line);
      const ownSide = order === undefined ? 'inbound' : 'outbound';
      const own = order === undefined ? [] : [order];
      for (let item = head; item.end !== '';) {
        item = itemAt(text, item.offset, line);
        if (item.end === ':') {
          if (item.quoted || !TIME_WORDS[ownSide].test(item.name)) fail({ code: 'secondColon', line });
          const time = readTime(text.slice(item.offset), builder.start, line, notes);
          for (const index of own) builder.setTime(ownSide, index, time, line);
          break;
        }
        if (isBlank(item)) continue;
        const truck = mention('inbound', item, line);
        firstLines[truck] ??= line;
        if (order === undefined) own.push(truck);
        else builder.addArc(truck, order, line);
      }
      if (order === undefined) for (const truck of own) listed.add(truck);
    }
    isFirst = false;
  }
  const unlisted = listed.size > 0 ? firstLines.findIndex((_, truck) => !listed.has(truck)) : -1;
  if (unlisted >= 0) {
    const [name, count] = [builder.nameOf('inbound', unlisted), firstLines.length - listed.size];
    notes.push({ code: 'unlistedTrucks', name, count, first: at(firstLines, unlisted) });
  }
  const sample = sampleLines(source, 200);
  if (sample.length > 1 && sample.every((content) => PRICE.test(content)))
    notes.push({ code: 'figuresAsNames', name: at(sample, 0) });
  const spaced = builder.findName('inbound', /^(\p{L}{0,2}\d+ )+\p{L}{0,2}\d+$/u);
  if (spaced !== undefined) notes.push({ code: 'spacesInList', name: spaced });
  return builder;
}

export const readTyped = (source: string, notes: Note[] = []): Instance => buildTyped(source, notes).finish(notes);

const writeName = (name: string): string =>
  /[,;:()#"]|^[{[`]|^sep=/i.test(name) || TRUCK_LIST.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
const writeOperation = ({ name, duration }: Operation): string =>
  writeName(name) + (duration === 1 ? '' : ` (${duration})`);

export function writeTyped({ title, inbound, outbound, doors, start }: Instance): string {
  const names = inbound.map(({ name }) => writeName(name));
  let mentioned = 0;
  const ordersNameTrucksInTurn = outbound.every(({ needs }) =>
    needs.every((truck) => truck < mentioned || truck === mentioned++),
  );
  const listIsImplied =
    ordersNameTrucksInTurn &&
    mentioned === inbound.length &&
    outbound.length > 0 &&
    inbound.every(({ duration }) => duration === 1);
  const tail = (word: string, time: number | undefined): string =>
    time === undefined ? '' : `; ${word}: ${writeTime(time, start)}`;
  const truckLines = inbound.some(({ arrival }) => arrival !== undefined)
    ? inbound.map((truck) => `trucks: ${writeOperation(truck)}${tail('arrives', truck.arrival)}`)
    : listIsImplied
      ? []
      : [`trucks: ${inbound.map(writeOperation).join(', ')}`];
  const lines = [
    ...(title === '' ? [] : [`# ${title}`]),
    ...(start === undefined ? [] : [`start: ${start}`]),
    ...(doors ? [`doors = ${doors.inbound}, ${doors.outbound}`] : []),
    ...truckLines,
    ...outbound.map(
      (order) =>
        `${writeOperation(order)}: ${order.needs.map((truck) => names[truck]).join(', ')}${tail('due', order.due)}`,
    ),
  ];
  return lines.map((line) => `${line.trimEnd()}\n`).join('');
}
