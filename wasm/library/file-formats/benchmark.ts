// Benchmark text. That of Fonseca, Nogueira and Ravetti has n; m; n durations; m durations; then, for each order, a
// count and that many trucks, numbered from 0. That of Cota et al. has the inbound and the outbound doors after n and m,
// and for each order a row with a 1 for each truck that it needs and a 0 for the others.
import { parseDoorCount } from '../model/doors.js';
import { hasTimes, type Instance } from '../model/instance.js';
import { attempt, fail } from '../errors/error.js';
import type { Side } from '../model/sides.js';
import { checkFileSize } from '../model/limits.js';
import { Words } from './benchmark-words.js';
import { InstanceBuilder } from './builder.js';
import { parseDuration } from './duration.js';
import { sampleLines } from './text.js';

/** Where a header of the first layout may hold numbers of doors, "d", in a sequence that is not known. */
const HEADERS_WITH_DOORS = ['nmdd', 'ddnm', 'ndmd', 'dndm', 'nmd', 'dnm'];

/** Which lists must each fill a line of their own. That is what shows a number to be missing, and where. */
type ByLine = 'all' | 'orders' | 'none';

function readDurations(words: Words, counts: Record<Side, number>, byLine: ByLine): InstanceBuilder {
  const builder = new InstanceBuilder();
  for (const side of ['inbound', 'outbound'] as const) {
    if (byLine === 'all' && counts[side] > 0 && words.hasMore()) words.expectOnLine(counts[side], 0);
    for (let index = 0; index < counts[side]; index++) {
      builder.add(side, undefined, words.line);
      builder.setDuration(side, index, parseDuration(words.word(), words.line), words.line);
    }
  }
  return builder;
}

function readLists(text: string, byLine: ByLine, header = 'nm'): InstanceBuilder {
  const words = new Words(text);
  const counts = { inbound: 0, outbound: 0 };
  let doorLine: number | undefined;
  for (const field of header) {
    const side = field === 'n' ? 'inbound' : 'outbound';
    const count = words.count(side);
    if (field === 'd') doorLine ??= words.line;
    else counts[side] = count;
  }
  if (doorLine && words.leftOnLine > 0) fail({ code: 'extraData' });
  const builder = readDurations(words, counts, byLine);
  for (let order = 0; order < counts.outbound; order++) {
    const needs = words.whole();
    if (byLine !== 'none') words.expectOnLine(needs, 1);
    for (let index = 0; index < needs; index++) {
      const truck = words.whole();
      if (truck >= counts.inbound)
        fail({ code: 'unknownTruckNumber', truck, trucks: counts.inbound, line: words.line });
      builder.addArc(truck, order, words.line);
    }
  }
  if (words.hasMore()) fail({ code: 'extraData', line: words.line });
  return doorLine ? fail({ code: 'multiDoor', line: doorLine }) : builder;
}

function readOneDoor(text: string): InstanceBuilder {
  const strict = attempt(() => readLists(text, 'all'));
  if (strict instanceof InstanceBuilder) return strict;
  if (strict.cause.code !== 'wrongCount') throw strict;
  for (const header of HEADERS_WITH_DOORS) {
    const outcome = attempt(() => readLists(text, 'all', header));
    if (outcome instanceof Error && outcome.cause.code === 'multiDoor') throw outcome;
  }
  // Long lists of durations may be wrapped, or the whole file may be one line.
  const wrapped = attempt(() => readLists(text, text.trim().includes('\n') ? 'orders' : 'none'));
  if (wrapped instanceof InstanceBuilder) return wrapped;
  throw strict;
}

function readWithDoors(text: string): InstanceBuilder {
  const words = new Words(text);
  const counts = { inbound: words.count('inbound'), outbound: words.count('outbound') };
  const doors = (): number => parseDoorCount(words.word(), words.line);
  const [inbound, outbound] = [doors(), doors()];
  const builder = readDurations(words, counts, 'none');
  builder.doors = { inbound, outbound };
  if (words.leftOnLine > 0) fail({ code: 'extraData', line: words.line });
  for (let order = 0; order < counts.outbound && counts.inbound > 0; order++) {
    if (words.hasMore()) words.expectOnLine(counts.inbound, 0);
    for (let truck = 0; truck < counts.inbound; truck++) {
      const value = words.whole();
      if (value > 1) fail({ code: 'outOfRange', subject: 'need', value, least: 0, most: 1, line: words.line });
      if (value === 1) builder.addArc(truck, order, words.line);
    }
  }
  return words.hasMore() ? fail({ code: 'extraData', line: words.line }) : builder;
}

/** A file of the other layout ends in rows of 0s and 1s, and its header has room for the doors. */
function hasDoorLayout(text: string): boolean {
  const [first = '', , third = '', fourth = ''] = sampleLines(text, 4);
  const rows = text.trimEnd().slice(-100_000).split('\n').slice(-3);
  const hasHeader = first.split(/\s+/).length === 4 || /^\d+ \d+$/.test(`${third} ${fourth}`);
  return hasHeader && first !== '1' && (/^\d+$/.test(third) || rows.some((row) => /^\s*[01](\s+[01])+\s*$/.test(row)));
}

export function readBenchmark(text: string): InstanceBuilder {
  const oneDoor = attempt(() => readOneDoor(text));
  if (oneDoor instanceof InstanceBuilder) return oneDoor;
  const withDoors = attempt(() => readWithDoors(text));
  if (withDoors instanceof InstanceBuilder) return withDoors;
  throw oneDoor.cause.code !== 'multiDoor' && hasDoorLayout(text) ? withDoors : oneDoor;
}

/** One number a line may be baskets, unless it adds up, or would if the file went on. */
function startOfColumn(text: string): 'sure' | 'damaged' | undefined {
  const outcomes = [readOneDoor, readWithDoors].map((read) => attempt(() => read(text)));
  if (outcomes.some((outcome) => outcome instanceof InstanceBuilder)) return 'sure';
  return outcomes.some((outcome) => outcome instanceof Error && outcome.cause.code === 'cutFile')
    ? 'damaged'
    : undefined;
}

/** Whether the text is benchmark text, or starts like it and then fails to add up. */
export function benchmarkStart(text: string): 'sure' | 'damaged' | undefined {
  const sample = sampleLines(text, 50);
  const [first = '', second = ''] = sample;
  const startsWithCounts = /^\d+$/.test(first) ? /^\d+(\s+\d+)*$/.test(second) : /^\d+( +\d+)+$/.test(first);
  const areNumbers = sample.filter((content) => /^[\d\s.-]+$/.test(content)).length > sample.length / 2;
  // Baskets of numbered products also hold only numbers, but never several in a cell.
  if (!startsWithCounts || !areNumbers || sample.some((content) => /^[^ ]*[,;][^ ]*$/.test(content))) return undefined;
  const lines = sample.map((content) => content.split(/\s+/));
  const width = first.split(/\s+/).length;
  if (width === 1 && lines[1]?.length === 1) return /\S[^\S\n]+\S/.test(text) ? 'sure' : startOfColumn(text);
  const isRegular = lines.length > 1 && lines.every(({ length }) => length === width);
  if (isRegular && lines.flat().every((word) => /^[01](\.0*)?$/.test(word))) return undefined;
  // Many tables of numbers start like this, and few of them add up to the end.
  const outcome = attempt(() => readBenchmark(text));
  if (outcome instanceof InstanceBuilder || outcome.cause.code === 'multiDoor') return 'sure';
  return (width <= 4 && !(isRegular && lines.length > 2)) || lines.length === 1 ? 'damaged' : undefined;
}

/** The form holds neither names nor a title. */
export function writeBenchmark(instance: Instance): string {
  if (hasTimes(instance)) fail({ code: 'formWithoutTimes' });
  const { inbound, outbound, doors } = instance;
  const counts = [inbound.length, outbound.length];
  const durations = [inbound, outbound].map((side) => side.map(({ duration }) => duration));
  if (!doors) {
    const lists = [...durations, ...outbound.map(({ needs }) => [needs.length, ...needs])];
    return `${[...counts, ...lists.map((numbers) => numbers.join(' '))].join('\n')}\n`;
  }
  checkFileSize(2 * inbound.length * outbound.length);
  const rows = outbound.map(({ needs }) => {
    const row = inbound.map(() => 0);
    for (const truck of needs) row[truck] = 1;
    return row.join(' ');
  });
  const blocks = [[...counts, doors.inbound, doors.outbound], ...durations, rows];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
