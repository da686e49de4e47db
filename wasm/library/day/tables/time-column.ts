// Collects the arrivals or the due times of one table, as they are written.
import { fail } from '../../errors/error.js';
import type { Side } from '../../model/sides.js';
import { unitOf } from '../../file-formats/headings.js';
import type { Row } from '../../file-formats/table.js';
import { DITTO } from '../../file-formats/words/cells.js';
import { parseMomentCell, type WrittenMoment } from './moment-cells.js';
import type { Placed } from './products.js';
import { NOTHING } from './words.js';

/** One mention of an operation's time. It has a moment, or else a `count` of units from the start. */
export interface Stamp extends WrittenMoment {
  index: number;
  line: number;
  text: string;
  count?: number;
}

interface Part extends Omit<Stamp, 'index' | 'line'> {
  column: number;
}

const WHOLE_NUMBER = /^(0|[1-9]\d*)$/;
const MINUTES_UNIT = 1;
/** If no number is below this, they may be times without a colon, such as 730, or a spreadsheet's dates. */
const LEAST_CLOCK_LIKE = 400;

const isBlank = (cell = ''): boolean => NOTHING.test(cell) || DITTO.test(cell);

export class TimeColumn {
  readonly side: Side;
  readonly table: Placed;
  readonly stamps: Stamp[] = [];
  /** Whether a whole number counts from the start. Otherwise it is refused, as 8 may mean 08:00. */
  takesNumbers: boolean;
  readonly #time: number;
  readonly #date: number | undefined;
  readonly #parsed = new Map<string, Part>();
  readonly #latest = new Map<number, { date?: Part; time?: Part }>();
  #dateAbove: Part | undefined;

  private constructor(table: Placed, side: Side, time: number, date: number | undefined) {
    [this.table, this.side, this.#time, this.#date] = [table, side, time, date];
    this.takesNumbers = unitOf(table.frame.headings[time] ?? '') === MINUTES_UNIT;
  }

  static of(table: Placed, side: Side): TimeColumn | undefined {
    const { arrival, arrivalDate, due, dueDate } = table.columns;
    const [time, date] = (side === 'inbound' ? [arrival, arrivalDate] : [due, dueDate]).filter(
      (at) => at !== undefined,
    );
    return time === undefined ? undefined : new TimeColumn(table, side, time, date);
  }

  /** Whether the first rows of these columns hold nothing but plain numbers that do not look like clock times. */
  static holdNumbers(columns: readonly TimeColumn[]): boolean {
    const cells = columns.flatMap((each) => each.table.frame.body.map((row) => row.cells[each.#time] ?? ''));
    const given = cells.filter((cell) => !isBlank(cell));
    return given.every((cell) => WHOLE_NUMBER.test(cell)) && given.some((cell) => Number(cell) < LEAST_CLOCK_LIKE);
  }

  isFilled({ cells }: Row): boolean {
    return !isBlank(cells[this.#time]) || !isBlank(cells[this.#date ?? -1]);
  }

  /** A later row of an operation may repeat the date or the time, or leave either out. */
  read(index: number, row: Row): void {
    const before = this.#latest.get(index);
    const written = this.#date === undefined ? undefined : this.#partIn(row, this.#date);
    const time = this.#partIn(row, this.#time) ?? before?.time;
    // A date that is merged over many rows stands only in the first.
    const date = written ?? before?.date ?? (time && this.#dateAbove);
    this.#dateAbove = written ?? this.#dateAbove;
    if (date === before?.date && time === before?.time) return;
    this.#latest.set(index, { date, time });
    // A date that stood alone was waiting for this time.
    if (before && !before.time && date === before.date && this.stamps.at(-1)?.index === index) this.stamps.pop();
    this.stamps.push({
      index,
      line: row.line,
      text: [date?.text, time?.text].filter(Boolean).join(' '),
      date: time?.date ?? date?.date,
      clock: time?.clock ?? (date?.clock?.to ? date.clock : undefined),
      zone: time?.zone,
      count: time?.count,
    });
  }

  #partIn({ cells, values, line }: Row, column: number): Part | undefined {
    const text = cells[column] ?? '';
    if (isBlank(text)) return undefined;
    const value = values?.get(column);
    const key = value?.showsTime ? `${text}\n` : text;
    const known = this.#parsed.get(key);
    if (known?.column === column) return known;
    const isCount = this.takesNumbers && column === this.#time && WHOLE_NUMBER.test(text);
    const moment = isCount ? { count: Number(text) } : parseMomentCell(text, value);
    if (!moment)
      fail({ code: 'badTime', text, heading: this.table.frame.headings[column] ?? String(column + 1), line });
    const part = { ...moment, text, column };
    this.#parsed.set(key, part);
    return part;
  }
}
