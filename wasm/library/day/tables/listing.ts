// Walks the rows of one table. Each names an owner, which is an order or a truck, and a product of that owner.
// The builder holds the owners as its orders and the products as its trucks, whichever table it is.
import { fail, type Note } from '../../errors/error.js';
import type { Side } from '../../model/sides.js';
import { walkRows } from '../../file-formats/apply/rows.js';
import { InstanceBuilder } from '../../file-formats/builder.js';
import { columnOf, isTotal } from '../../file-formats/cells.js';
import { checkDuration } from '../../file-formats/duration.js';
import type { TableReading } from '../../file-formats/reading.js';
import { numberCell, type Row } from '../../file-formats/table.js';
import { DITTO, SUBTOTAL } from '../../file-formats/words/cells.js';
import { HOUR } from '../../model/clock.js';
import { decimalMarkIn, minutesPerUnit, parseMinutes, parseUnits } from './amount-cells.js';
import { COLUMNS_OF, type DayOptions } from './options.js';
import { itemsIn, proposeReading, spellerFor, type Item } from './product-cells.js';
import type { Placed } from './products.js';
import type { TimeColumn } from './time-column.js';
import { NOTHING } from './words.js';

/** Keeps 1.1 hours from being rounded up to 67 minutes. */
const SLACK = 1e-9;
/** A duration this long that is written as 07:30 is more likely a time of day. */
const SUSPECT_MINUTES = 5 * HOUR;

type Tallied = 'nameFromAbove' | 'emptyQuantities' | 'roundedMinutes' | 'negativeQuantities' | 'leftOutNoProduct';

/** The columns that describe the owners, or the products where those stand in for trucks. */
interface Described {
  side: Side;
  times: TimeColumn | undefined;
  duration: number | undefined;
}

export class Listing {
  readonly builder = new InstanceBuilder();
  readonly lots = { owners: new Array<number>(), products: new Array<number>(), quantities: new Array<number>() };
  readonly table: Placed;
  readonly #owners: Described;
  readonly #products: Described;
  readonly #columns: { name: number; quantity: number | undefined };
  readonly #isOnClock: boolean;
  readonly #reading: TableReading;
  readonly #spell: Record<'owner' | 'product', (name: string) => string>;
  readonly #decimalMark: string | undefined;
  readonly #tallies = new Map<Tallied, { count: number }>();
  readonly #totals: string[] = [];
  #above = '';
  /** A row with only a name. It is a heading or a footer, unless rows without a name follow it. */
  #bare: Row | undefined;

  /** On the clock, durations are minutes. Otherwise they are whole numbers in any unit. */
  constructor(
    table: Placed,
    times: Record<'owners' | 'products', TimeColumn | undefined>,
    isOnClock: boolean,
    options: DayOptions,
  ) {
    const { kind, columns, frame } = table;
    const [name = -1, , quantity] = COLUMNS_OF[kind].map((role) => columns[role]);
    const [own, borrowed] = kind === 'orders' ? [columns.assembly, columns.unload] : [columns.unload];
    this.#owners = { side: 'outbound', times: times.owners, duration: own };
    this.#products = { side: 'inbound', times: times.products, duration: borrowed };
    this.table = table;
    this.#columns = { name, quantity };
    this.#isOnClock = isOnClock;
    this.#reading = proposeReading(table, options);
    const speller = (): ((name: string) => string) => spellerFor(this.#reading, (note) => this.#noteOnce(note));
    this.#spell = { owner: speller(), product: speller() };
    this.#decimalMark = table.sheet === undefined ? decimalMarkIn(columnOf(frame.body, quantity ?? -1)) : '.';
    this.#readRows();
  }

  #readRows(): void {
    const { frame, table, notes } = this.table;
    this.builder.title = walkRows(table, this.#reading, notes, (row) => this.#readRow(row));
    this.#settleBare();
    if (this.builder.count('outbound') === 0) fail({ code: 'noRows', line: frame.first.line });
    if (this.#totals.length > 0) notes.push({ code: 'leftOutTotals', names: this.#totals });
  }

  #readRow(row: Row): void {
    const { cells, line } = row;
    const items = itemsIn(row, this.#reading, this.#columns.quantity);
    const [written = '', product = ''] = [cells[this.#columns.name], items[0]?.name];
    const name = DITTO.test(written) ? '' : written;
    if (this.#takeTotal(row, name, product)) return;
    if (name === '' && product === '') {
      this.#tally('leftOutNoProduct', line);
      return;
    }
    if (name !== '') {
      this.#settleBare();
      this.#above = this.#spell.owner(name);
    } else if (this.#above === '')
      fail({ code: 'unnamedRow', side: this.table.kind === 'orders' ? 'outbound' : 'inbound', line });
    else this.#tally('nameFromAbove', line);

    const isBare = product === '' && !this.#owners.times?.isFilled(row) && !cells[this.#owners.duration ?? -1];
    this.#bare = isBare ? row : undefined;
    if (isBare) return;
    const owner = this.builder.mention('outbound', this.#above, line);
    this.#describe(this.#owners, owner, row);
    for (const item of items) this.#addLot(owner, item, row);
  }

  #settleBare(): void {
    if (!this.#bare) return;
    const { times, duration } = this.#owners;
    // Where no owner has a time or a duration, a name is all that one without products can show.
    if (!times && duration === undefined) this.builder.mention('outbound', this.#above, this.#bare.line);
    else if (this.builder.find('outbound', this.#above) === undefined) this.#tally('leftOutNoProduct', this.#bare.line);
    this.#bare = undefined;
  }

  #takeTotal(row: Row, name: string, product: string): boolean {
    const label = name || product || row.cells.find(isTotal);
    if (label === undefined) return false;
    // A supplier may be called Total, and then has a product and a time.
    const isNamed = name !== '' && product !== '' && (this.#owners.times?.isFilled(row) ?? true);
    const sumsUp = isTotal(label) || (product === '' && SUBTOTAL.test(label));
    const total = !isNamed && sumsUp ? label : isTotal(product) && product;
    if (total) this.#totals.push(total);
    return total !== false;
  }

  #addLot(owner: number, { name, count, quantityColumn }: Item, row: Row): void {
    const product = this.builder.mention('inbound', this.#spell.product(name), row.line);
    this.#describe(this.#products, product, row);
    this.builder.addArc(product, owner, row.line);
    const units = count ?? this.#unitsIn(row, quantityColumn);
    if (units !== undefined) this.builder.addUnits(product, owner, units);
    this.lots.owners.push(owner);
    this.lots.products.push(product);
    this.lots.quantities.push(units ?? 1);
  }

  #unitsIn(row: Row, column: number | undefined): number | undefined {
    if (column === undefined) return undefined;
    const cell = numberCell(row, column);
    const units = parseUnits(cell, this.#decimalMark, row.line);
    if (cell === '' || units < 0) this.#tally(cell === '' ? 'emptyQuantities' : 'negativeQuantities', row.line);
    return Math.max(0, units);
  }

  #describe({ side, times, duration: column }: Described, index: number, row: Row): void {
    times?.read(index, row);
    const text = row.cells[column ?? -1] ?? '';
    if (column === undefined || NOTHING.test(text)) return;
    const { line } = row;
    const heading = this.table.frame.headings[column] ?? String(column + 1);
    const minutes = parseMinutes(row, column, minutesPerUnit(heading));
    if (!this.#isOnClock) {
      if (minutes > 0 && !/^\d+([.,]0+)?$/.test(numberCell(row, column))) fail({ code: 'missingStart', text, line });
      this.builder.readDuration(side, index, row, column);
      return;
    }
    if (!(minutes > 0)) fail({ code: 'badMinutes', text, heading, line });
    const whole = checkDuration(Math.max(1, Math.ceil(minutes - SLACK)), text, line);
    if (whole - minutes > SLACK) this.#tally('roundedMinutes', line);
    if (whole >= SUSPECT_MINUTES && text.includes(':')) this.#noteOnce({ code: 'longMinutes', text, first: line });
    this.builder.setDuration(side, index, whole, line);
  }

  #tally(code: Tallied, line: number): void {
    const known = this.#tallies.get(code);
    if (known) known.count++;
    else {
      const note = { code, count: 1, first: line };
      this.#tallies.set(code, note);
      this.table.notes.push(note);
    }
  }

  #noteOnce(note: Note): void {
    if (!this.table.notes.some(({ code }) => code === note.code)) this.table.notes.push(note);
  }
}
