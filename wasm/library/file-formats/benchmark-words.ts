// What the two benchmark layouts share: numbers parted by spaces and line ends, with each one's line.
import { fail } from '../errors/error.js';
import type { Side } from '../model/sides.js';
import { LIMITS } from '../model/limits.js';
import { splitAt } from './records.js';
import { linesOf } from './text.js';

export class Words {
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
      this.#words = /[^\d ]| {2}/.test(next.content) ? next.content.split(/\s+/) : splitAt(next.content, ' ');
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

  count(side: Side): number {
    const value = this.whole();
    if (value > LIMITS.operations) fail({ code: 'tooManyOperations', side, most: LIMITS.operations, line: this.line });
    return value;
  }

  /** That the rest of the line holds `expected` words, after `taken` that belong to the same list. */
  expectOnLine(expected: number, taken: number): void {
    const { line, leftOnLine } = this;
    if (leftOnLine === expected) return;
    this.#taken = this.#words.length;
    if (leftOnLine < expected && !this.hasMore()) fail({ code: 'cutFile', line });
    fail({ code: 'wrongCount', expected: expected + taken, found: leftOnLine + taken, line });
  }
}
