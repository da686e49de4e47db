// Collects what a reader finds, in the order found, and stops it at the first limit or contradiction.
import { at, cleanName, createInstance, sortedUnique, type Instance } from '../instance.js';
import { LIMITS } from '../limits.js';
import { fail } from '../errors/error.js';
import type { Note, Side } from '../errors/facts.js';

interface Entry {
  name?: string;
  duration?: number;
  durationLine?: number;
  needs?: number[];
}

const likeness = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[.,;]$| /g, '');

export class InstanceBuilder {
  title = '';
  readonly #entries: Record<Side, Entry[]> = { inbound: [], outbound: [] };
  readonly #indices: Record<Side, Map<string, number>> = { inbound: new Map(), outbound: new Map() };
  #arcs = 0;
  #recountAbove: number = LIMITS.arcs;

  count(side: Side): number {
    return this.#entries[side].length;
  }

  find(side: Side, name: string): number | undefined {
    const indices = this.#indices[side];
    return indices.get(name) ?? indices.get(cleanName(name));
  }

  /** A new operation. Without a name it gets the default one. */
  add(side: Side, text: string | undefined, line: number | undefined): number {
    const index = this.count(side);
    if (index === LIMITS.operations) fail({ code: 'tooManyOperations', side, most: LIMITS.operations, line });
    const name = text === undefined ? undefined : cleanName(text);
    if (name !== undefined) {
      if (name === '') fail({ code: 'emptyName', line });
      if (name.length > LIMITS.nameLength) fail({ code: 'longName', most: LIMITS.nameLength, line });
      if (this.#indices[side].has(name)) fail({ code: 'duplicateName', name, line });
      this.#indices[side].set(name, index);
    }
    this.#entries[side].push({
      name,
      duration: undefined,
      durationLine: undefined,
      needs: side === 'outbound' ? [] : undefined,
    });
    return index;
  }

  /** The operation of this name, which is added if it is new. */
  mention(side: Side, name: string, line: number): number {
    return this.find(side, name) ?? this.add(side, name, line);
  }

  setDuration(side: Side, index: number, duration: number, line: number | undefined): void {
    const entry = at(this.#entries[side], index);
    if (entry.duration === undefined) {
      entry.duration = duration;
      entry.durationLine = line;
    } else if (entry.duration !== duration) {
      const facts = {
        name: entry.name ?? '',
        first: entry.duration,
        firstLine: entry.durationLine ?? 1,
        second: duration,
      };
      fail({ code: 'conflictingDuration', ...facts, line });
    }
  }

  withoutDuration(side: Side): string[] {
    return this.#entries[side].flatMap(({ name = '', duration }) => (duration === undefined ? [name] : []));
  }

  addArc(truck: number, order: number, line: number | undefined): void {
    at(this.#entries.outbound, order).needs?.push(truck);
    if (++this.#arcs <= this.#recountAbove) return;
    // Repeats do not count against the limit, and dropping them only now keeps the usual case fast.
    this.#arcs = 0;
    for (const entry of this.#entries.outbound) {
      entry.needs = sortedUnique(entry.needs ?? []);
      this.#arcs += entry.needs.length;
    }
    if (this.#arcs > LIMITS.arcs) fail({ code: 'tooManyArcs', most: LIMITS.arcs, line });
    this.#recountAbove = Math.max(LIMITS.arcs, this.#arcs + LIMITS.arcs / 4);
  }

  finish(notes: Note[]): Instance {
    for (const indices of Object.values(this.#indices)) {
      const byLikeness = new Map<string, string>();
      for (const second of indices.keys()) {
        const first = byLikeness.get(likeness(second));
        if (first !== undefined) {
          notes.push({ code: 'similarNames', first, second });
          break;
        }
        byLikeness.set(likeness(second), second);
      }
    }
    const last = this.#entries.outbound.at(-1)?.name ?? '';
    if (/^((grand )?totals?|sum|итого|всего):?$/i.test(last)) notes.push({ code: 'looksLikeTotal', name: last });
    return createInstance({ title: cleanName(this.title).slice(0, LIMITS.nameLength), ...this.#entries });
  }
}
