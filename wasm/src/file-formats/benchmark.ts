// The benchmark text of Fonseca, Nogueira and Ravetti: n; m; n durations; m durations; then, for each order,
// a count and that many trucks, numbered from 0.
import type { Instance } from '../instance.js';
import { LIMITS } from '../limits.js';
import { CrossdockError, fail } from '../errors/error.js';
import type { Side } from '../errors/facts.js';
import { InstanceBuilder } from './builder.js';
import { parseDuration } from './duration.js';
import { NO_FIT, type Fit, type TextFormat } from './format.js';
import { linesOf, sampleLines } from './text.js';

/** Baskets of numbered products also hold only numbers, but never several in a cell. */
function looksLikeBenchmark(text: string): boolean {
  const lines = sampleLines(text, 50);
  const [first = '', second = ''] = lines;
  const startsWithCounts = /^\d+$/.test(first) ? /^\d+(\s+\d+)*$/.test(second) : /^\d+( +\d+)+$/.test(first);
  const numeric = lines.filter((content) => /^[\d\s.-]+$/.test(content));
  return (
    startsWithCounts && numeric.length > lines.length / 2 && !lines.some((content) => /^[^ ]*[,;][^ ]*$/.test(content))
  );
}

class Words {
  line = 1;
  readonly #lines: ReturnType<typeof linesOf>;
  #words: string[] = [];
  #taken = 0;

  constructor(text: string) {
    this.#lines = linesOf(text);
  }

  get leftOnLine(): number {
    return this.#words.length - this.#taken;
  }

  hasMore(): boolean {
    while (this.leftOnLine === 0) {
      const next = this.#lines.next().value;
      if (!next) return false;
      if (next.content.startsWith('#')) continue;
      this.line = next.line;
      this.#words = next.content.split(/\s+/);
      this.#taken = 0;
    }
    return true;
  }

  word(): string {
    if (!this.hasMore()) fail({ code: 'cutFile', line: this.line });
    return this.#words[this.#taken++] ?? '';
  }

  whole(): number {
    const text = this.word();
    return /^\d+(\.0+)?$/.test(text) ? Number(text) : fail({ code: 'notANumber', text, line: this.line });
  }
}

/** Which lists must each fill a line of their own. That is what shows a number to be missing, and where. */
type ByLine = 'all' | 'orders' | 'none';

function readBody(words: Words, counts: Record<Side, number>, byLine: ByLine): InstanceBuilder {
  const builder = new InstanceBuilder();
  const expectOnLine = (expected: number, taken: number): void => {
    const { line, leftOnLine } = words;
    if (leftOnLine === expected) return;
    for (let index = 0; index < leftOnLine; index++) words.word();
    if (leftOnLine < expected && !words.hasMore()) fail({ code: 'cutFile', line });
    fail({ code: 'wrongCount', expected: expected + taken, found: leftOnLine + taken, line });
  };
  for (const side of ['inbound', 'outbound'] as const) {
    if (byLine === 'all' && counts[side] > 0 && words.hasMore()) expectOnLine(counts[side], 0);
    for (let index = 0; index < counts[side]; index++) {
      builder.setDuration(
        side,
        builder.add(side, undefined, words.line),
        parseDuration(words.word(), words.line),
        words.line,
      );
    }
  }
  for (let order = 0; order < counts.outbound; order++) {
    const needs = words.whole();
    if (byLine !== 'none') expectOnLine(needs, 1);
    for (let index = 0; index < needs; index++) {
      const truck = words.whole();
      if (truck >= counts.inbound)
        fail({ code: 'unknownTruckNumber', truck, trucks: counts.inbound, line: words.line });
      builder.addArc(truck, order, words.line);
    }
  }
  if (words.hasMore()) fail({ code: 'extraData', line: words.line });
  return builder;
}

function attempt(read: () => InstanceBuilder): InstanceBuilder | CrossdockError {
  try {
    return read();
  } catch (error) {
    if (error instanceof CrossdockError) return error;
    throw error;
  }
}

/** The line of the first extra number, if the file is whole once its header is taken to hold numbers of doors too. */
function doorLine(text: string): number | undefined {
  for (const [size, trucksAt, ordersAt] of [
    [4, 0, 1],
    [4, 2, 3],
    [4, 0, 2],
    [4, 1, 3],
    [3, 0, 1],
    [3, 1, 2],
  ] as const) {
    const words = new Words(text);
    let line: number | undefined;
    const outcome = attempt(() => {
      const header = Array.from({ length: size }, (_, index) => {
        const value = words.whole();
        if (index !== trucksAt && index !== ordersAt) line ??= words.line;
        return value;
      });
      if (words.leftOnLine > 0) fail({ code: 'extraData' });
      return readBody(words, { inbound: header[trucksAt] ?? 0, outbound: header[ordersAt] ?? 0 }, 'all');
    });
    if (outcome instanceof InstanceBuilder) return line;
  }
  return undefined;
}

function readFile(text: string, byLine: ByLine): InstanceBuilder {
  const words = new Words(text);
  const count = (side: Side): number => {
    const value = words.whole();
    return value > LIMITS.operations
      ? fail({ code: 'tooManyOperations', side, most: LIMITS.operations, line: words.line })
      : value;
  };
  return readBody(words, { inbound: count('inbound'), outbound: count('outbound') }, byLine);
}

function read(text: string): InstanceBuilder {
  const strict = attempt(() => readFile(text, 'all'));
  if (strict instanceof InstanceBuilder) return strict;
  if (strict.cause.code !== 'wrongCount') throw strict;
  const line = doorLine(text);
  if (line !== undefined) fail({ code: 'multiDoor', line });
  // Long lists of durations may be wrapped, or the whole file may be one line.
  const wrapped = attempt(() => readFile(text, text.trim().includes('\n') ? 'orders' : 'none'));
  if (wrapped instanceof InstanceBuilder) return wrapped;
  throw strict;
}

function fit(text: string): Fit {
  if (!looksLikeBenchmark(text)) return NO_FIT;
  const lines = sampleLines(text, 50).map((content) => content.split(/\s+/));
  const [first = [], second = []] = lines;
  if (first.length === 1 && second.length === 1) return { level: 'signature', why: 'startsWithCounts' };
  if (
    lines.length > 1 &&
    lines.every((words) => words.length === first.length && words.every((word) => /^[01](\.0*)?$/.test(word)))
  )
    return NO_FIT;
  // Many tables of numbers start like this, and few of them add up to the end.
  const outcome = attempt(() => read(text));
  if (outcome instanceof InstanceBuilder || outcome.cause.code === 'multiDoor')
    return { level: 'signature', why: 'startsWithCounts' };
  const isRegular = lines.length > 2 && lines.every(({ length }) => length === first.length);
  return {
    level: (first.length <= 4 && !isRegular) || lines.length === 1 ? 'statistics' : 'weak',
    why: 'startsWithCounts',
  };
}

export const benchmark: TextFormat = { form: 'benchmark', best: 'signature', fit, read };

/** The form holds neither names nor a title. */
export function writeBenchmark({ inbound, outbound }: Instance): string {
  const durations = [inbound, outbound].map((side) => side.map(({ duration }) => duration).join(' '));
  return `${[inbound.length, outbound.length, ...durations, ...outbound.map(({ needs }) => [needs.length, ...needs].join(' '))].join('\n')}\n`;
}
