// Collects what a reader finds, in the order found, and stops it at the first limit or contradiction.
import type { Doors } from '../model/doors.js';
import { at, cleanName, createInstance, defaultName, sortedUnique, type Instance } from '../model/instance.js';
import { LIMITS } from '../model/limits.js';
import { fail, type Note } from '../errors/error.js';
import type { Side } from '../model/sides.js';
import { doubtsAbout } from './doubts.js';
import { parseDuration } from './duration.js';
import { numberCell, type Row } from './table.js';

export interface Entry {
  name?: string;
  duration?: number;
  durationLine?: number;
  needs?: number[];
  units?: number;
  arrival?: number;
  due?: number;
  timeLine?: number;
}

const SHEET_ERROR = /^(#(N\/A|Н\/Д|NV|N\/[BD]|#{3,}|[\p{Lu}\d/_¡¿.]+[!?])|Err:\d{3})$/u;

export class InstanceBuilder {
  title = '';
  doors: Doors | undefined;
  start: string | undefined;
  hasUnits = false;
  readonly #damage: Note[] = [];
  readonly entries: Record<Side, Entry[]> = { inbound: [], outbound: [] };
  readonly #indices: Record<Side, Map<string, number>> = { inbound: new Map(), outbound: new Map() };
  #arcs = 0;
  #recountAbove: number = LIMITS.arcs;

  count(side: Side): number {
    return this.entries[side].length;
  }

  nameOf(side: Side, index: number): string {
    return at(this.entries[side], index).name ?? defaultName(side, index);
  }

  find(side: Side, name: string): number | undefined {
    const indices = this.#indices[side];
    return indices.get(name) ?? indices.get(cleanName(name));
  }

  /** A new operation. Without a name it gets the default one. */
  add(side: Side, text: string | undefined, line?: number): number {
    const index = this.count(side);
    if (index === LIMITS.operations) fail({ code: 'tooManyOperations', side, most: LIMITS.operations, line });
    const name = text === undefined ? undefined : cleanName(text);
    if (name !== undefined) {
      if (name === '') fail({ code: 'emptyName', line });
      if (name.length > LIMITS.nameLength) fail({ code: 'longName', most: LIMITS.nameLength, line });
      const { size } = this.#indices[side];
      if (this.#indices[side].set(name, index).size === size) fail({ code: 'duplicateName', name, line });
      if (this.#damage.length === 0 && line !== undefined && SHEET_ERROR.test(name))
        this.#damage.push({ code: 'errorAsName', name, first: line });
    }
    const needs = side === 'outbound' ? [] : undefined;
    this.entries[side].push({ name, duration: undefined, durationLine: undefined, needs });
    return index;
  }

  /** The operation of this name, which is added if it is new. */
  mention(side: Side, name: string, line: number): number {
    return this.find(side, name) ?? this.add(side, name, line);
  }

  setDuration(side: Side, index: number, duration: number, line?: number): void {
    const entry = at(this.entries[side], index);
    if (entry.duration === undefined) {
      entry.duration = duration;
      entry.durationLine = line;
    } else if (entry.duration !== duration) {
      const { name = '', duration: first, durationLine: firstLine = 1 } = entry;
      fail({ code: 'conflictingDuration', name, first, firstLine, second: duration, line });
    }
  }

  /** A truck's arrival, or an order's due time. */
  setTime(side: Side, index: number, time: number, line: number | undefined): void {
    const entry = at(this.entries[side], index);
    entry.timeLine ??= line;
    if ((entry[side === 'inbound' ? 'arrival' : 'due'] ??= time) !== time)
      fail({ code: 'conflictingTime', name: this.nameOf(side, index), firstLine: entry.timeLine ?? 1, line });
  }

  /** From a table's cell, if there is such a column and the cell is filled. */
  readDuration(side: Side, index: number, row: Row, column: number | undefined): void {
    const text = column === undefined ? '' : numberCell(row, column);
    if (text !== '') this.setDuration(side, index, parseDuration(text, row.line), row.line);
  }

  findName(side: Side, pattern: RegExp): string | undefined {
    return this.entries[side].find(({ name }) => name !== undefined && pattern.test(name))?.name;
  }

  addUnits(truck: number, order: number, units: number): void {
    this.hasUnits = true;
    for (const entry of [at(this.entries.inbound, truck), at(this.entries.outbound, order)])
      entry.units = (entry.units ?? 0) + units;
  }

  dropRepeats(): void {
    this.#arcs = 0;
    for (const entry of this.entries.outbound) {
      entry.needs = sortedUnique(entry.needs ?? []);
      this.#arcs += entry.needs.length;
    }
  }

  addArc(truck: number, order: number, line?: number): void {
    at(this.entries.outbound, order).needs?.push(truck);
    if (++this.#arcs <= this.#recountAbove) return;
    // Repeats do not count against the limit, and dropping them only now keeps the usual case fast.
    this.dropRepeats();
    if (this.#arcs > LIMITS.arcs) fail({ code: 'tooManyArcs', most: LIMITS.arcs, line });
    this.#recountAbove = Math.max(LIMITS.arcs, this.#arcs + LIMITS.arcs / 4);
  }

  finish(notes: Note[]): Instance {
    const instance = createInstance({
      title: cleanName(this.title).slice(0, LIMITS.nameLength),
      ...this.entries,
      doors: this.doors,
      start: this.start,
    });
    notes.push(...this.#damage, ...doubtsAbout(instance, this.#indices));
    return instance;
  }
}
