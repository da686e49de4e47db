// The product's own JSON.
import { visit, type JSONPath, type JSONVisitor } from 'jsonc-parser';
import { checkedStart } from '../model/clock.js';
import { parseDoorCount } from '../model/doors.js';
import { formatVersionOf } from '../model/extensions.js';
import { at, defaultName, type Instance } from '../model/instance.js';
import { attempt, fail, type Note } from '../errors/error.js';
import type { Side } from '../model/sides.js';
import { LIMITS } from '../model/limits.js';
import { isRecord } from '../record.js';
import { InstanceBuilder } from './builder.js';
import { checkDuration, parseDuration } from './duration.js';
import { isLiteral } from './literal.js';
import { lastLine, lineAt } from './text.js';

/** Version 2 adds the doors, and 3 the times. Only a file that has them is written so, and an earlier release refuses it. */
const VERSIONS = [1, 2, 3];
const FIELDS = { inbound: ['name', 'duration'], outbound: ['name', 'duration', 'needs'] };
const TIME_FIELD = { inbound: 'arrival', outbound: 'due' };

export const looksLikeJson = (text: string): boolean =>
  /^\s*(\/\/[^\n]*\n\s*)*(\{\s*("|'|\}|\/\/|\w+\s*:|$)|\[\s*[[{\]])/.test(text.slice(0, 10_000)) && !isLiteral(text);

/** `JSON.parse` is fast but gives no lines, so a second parser finds the place once something is wrong. */
function firstOffset(text: string, visitorFor: (found: (offset: number) => never) => JSONVisitor): number | undefined {
  let first: number | undefined;
  const visitor = visitorFor((offset) => {
    first = offset;
    throw new RangeError('The visitor has no other way to stop');
  });
  try {
    visit(text, visitor, { disallowComments: true });
  } catch (error) {
    // Deep nesting overflows the parser's stack, which is a RangeError too.
    if (!(error instanceof RangeError)) throw error;
  }
  return first;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (text.trimStart().startsWith('[')) fail({ code: 'otherJson' });
    const offset = firstOffset(text, (found) => ({ onError: (_error, place) => found(place) })) ?? 0;
    const line = Math.min(lineAt(text, offset), lastLine(text));
    const endsOpen = offset >= text.trimEnd().length || (line === lastLine(text) && !text.trimEnd().endsWith('}'));
    return fail({ code: endsOpen ? 'cutFile' : 'badJson', line });
  }
}

function lineOf(text: string, path: JSONPath): number {
  const offset = firstOffset(text, (found) => {
    const onBegin = (place: number, _length: number, _line: number, _column: number, here: () => JSONPath): void => {
      if (here().length === path.length && here().every((part, index) => part === path[index])) found(place);
    };
    return { onObjectBegin: onBegin, onArrayBegin: onBegin, onLiteralValue: (_value, ...rest) => onBegin(...rest) };
  });
  return offset === undefined && path.length > 0 ? lineOf(text, path.slice(0, -1)) : lineAt(text, offset ?? 0);
}

/** Checks each value's type, and keeps the path to the value that was last taken, for the place of an error. */
class Cursor {
  readonly path: JSONPath = [];
  readonly ignored = new Set<string>();

  get pathText(): string {
    const steps = this.path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`));
    return steps.join('').slice(1);
  }

  fields(value: unknown, known: readonly string[]): (key: string) => unknown {
    if (!isRecord(value)) fail({ code: 'wrongType', path: this.pathText, expected: 'object' });
    for (const key in value) if (!known.includes(key)) this.ignored.add(key);
    const depth = this.path.length;
    return (key) => value[this.#moveTo(depth, key)];
  }

  forEach(value: unknown, take: (item: unknown) => void): void {
    if (!Array.isArray(value)) fail({ code: 'wrongType', path: this.pathText, expected: 'list' });
    const depth = this.path.length;
    for (let index = 0; index < value.length; index++) take(value[this.#moveTo(depth, index)]);
  }

  text(value: unknown): string {
    if (typeof value === 'string' || typeof value === 'number') return String(value);
    return fail({ code: 'wrongType', path: this.pathText, expected: 'text' });
  }

  #moveTo<Key extends string | number>(depth: number, key: Key): Key {
    while (this.path.length > depth + 1) this.path.pop();
    this.path[depth] = key;
    return key;
  }
}

const asWritten = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

function readOperation(item: unknown, side: Side, known: string[], cursor: Cursor, builder: InstanceBuilder): void {
  const field = cursor.fields(item, known);
  const name = cursor.text(field('name') ?? defaultName(side, builder.count(side)));
  const index = builder.add(side, name);
  const duration = field('duration');
  if (typeof duration === 'number') builder.setDuration(side, index, checkDuration(duration, asWritten(duration)));
  else if (duration !== undefined) builder.setDuration(side, index, parseDuration(asWritten(duration)));
  const time = known.includes(TIME_FIELD[side]) ? (field(TIME_FIELD[side]) ?? null) : null;
  if (time !== null) {
    const [text, most] = [asWritten(time), LIMITS.moment];
    if (!/^\d+$/.test(text) || Number(text) > most) fail({ code: 'badJsonTime', subject: cursor.pathText, text, most });
    builder.setTime(side, index, Number(text), undefined);
  }
  if (side === 'inbound') return;
  cursor.forEach(field('needs') ?? [], (need) => {
    const truck = builder.find('inbound', cursor.text(need));
    builder.addArc(truck ?? fail({ code: 'unknownName', name: cursor.text(need), order: name }), index);
  });
}

function readRoot(value: unknown, cursor: Cursor, notes: Note[]): InstanceBuilder {
  if (!isRecord(value) || !('inbound' in value || 'outbound' in value || 'version' in value))
    fail({ code: 'otherJson' });
  const stated = Number(asWritten(value.version ?? 1));
  const [hasDoors, isTimed] = [stated >= 2, stated >= 3];
  const later = [...(hasDoors ? ['doors'] : []), ...(isTimed ? ['start'] : [])];
  const field = cursor.fields(value, ['version', 'title', 'inbound', 'outbound', ...later]);
  const version = cursor.text(field('version') ?? 1);
  if (stated > Math.max(...VERSIONS)) fail({ code: 'newerVersion', version });
  if (!VERSIONS.includes(stated))
    fail({ code: 'unknownChoice', subject: 'version', value: version, choices: VERSIONS.map(String) });
  const builder = new InstanceBuilder();
  if (isTimed && (field('start') ?? null) !== null) builder.start = checkedStart(cursor.text(value.start));
  if (hasDoors && field('doors') !== undefined) {
    const doors = cursor.fields(value.doors, ['inbound', 'outbound']);
    const count = (side: Side): number => (doors(side) === undefined ? 1 : parseDoorCount(asWritten(doors(side))));
    builder.doors = { inbound: count('inbound'), outbound: count('outbound') };
  } else if (value.doors !== undefined) notes.push({ code: 'doorsNeedVersion' });
  builder.title = cursor.text(field('title') ?? '');
  for (const side of ['inbound', 'outbound'] as const) {
    const known = isTimed ? [...FIELDS[side], TIME_FIELD[side]] : FIELDS[side];
    cursor.forEach(field(side), (item) => readOperation(item, side, known, cursor, builder));
  }
  if (['arrival', 'due'].some((name) => cursor.ignored.has(name)) && !isTimed) notes.push({ code: 'timesNeedVersion' });
  if (cursor.ignored.size > 0) notes.push({ code: 'ignoredFields', names: [...cursor.ignored] });
  return builder;
}

export function readJson(text: string, notes: Note[]): InstanceBuilder {
  const [value, cursor] = [parse(text), new Cursor()];
  const outcome = attempt(() => readRoot(value, cursor, notes));
  return outcome instanceof InstanceBuilder ? outcome : fail({ ...outcome.cause, line: lineOf(text, cursor.path) });
}

/** One operation a line. */
export function writeJson(instance: Instance): string {
  const { title, inbound, outbound, doors, start } = instance;
  const list = (items: readonly object[]): string =>
    `[${items.map((item) => `\n    ${JSON.stringify(item)}`).join(',')}\n  ]`;
  const orders = outbound.map(({ name, duration, due, needs }) => ({
    name,
    duration,
    due,
    needs: needs.map((truck) => at(inbound, truck).name),
  }));
  const version = formatVersionOf(instance);
  const head = Object.entries({ version, title: title || undefined, start, doors })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  return `{\n${head.join('')}  "inbound": ${list(inbound)},\n  "outbound": ${list(orders)}\n}\n`;
}
