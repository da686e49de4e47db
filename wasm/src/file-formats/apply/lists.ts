// Applies a reading in which cells name products: order lines, a row for each order, or baskets.
import { fail } from '../../errors/error.js';
import type { Note, Side } from '../../errors/facts.js';
import { InstanceBuilder } from '../builder.js';
import { filled, isTotal, numberKey, withoutFillers } from '../cells.js';
import { countedList, itemsOf, splitList } from '../list-cells.js';
import { parseQuantity } from '../duration.js';
import type { Step } from '../options.js';
import { productCells, type TableReading } from '../reading.js';
import { numberCell, type Row, type Table } from '../table.js';
import { DITTO, SUBTOTAL } from '../words/cells.js';
import { DataRows } from './rows.js';

/** A report's footer is no longer than this. */
const FOOTER_ROWS = 3;

class ListReader {
  readonly #builder = new InstanceBuilder();
  readonly #reading: TableReading;
  readonly #steps: Partial<Record<Step, boolean>>;
  readonly #notes: Note[];
  readonly #rows: DataRows;
  readonly #totals: string[] = [];
  readonly #spellings = { inbound: new Map<string, string>(), outbound: new Map<string, string>() };
  readonly #withoutProduct = new Set<string>();
  /** Rows that were left out, which may still give their order's duration. */
  readonly #leftOut: [name: string, row: Row][] = [];
  #belowTotals = { count: 0, name: '' };
  /** The last order that was named, and its number once it has been added. */
  #above = '';
  #order: number | undefined;
  /** A row with an order and no product waits, as rows that say "as above" may follow it. */
  #head: Row | undefined;

  constructor(reading: TableReading, notes: Note[]) {
    this.#reading = reading;
    this.#steps = Object.fromEntries(reading.steps.map((step) => [step, true]));
    this.#notes = notes;
    this.#rows = new DataRows(reading, notes);
  }

  read(table: Table): InstanceBuilder {
    const builder = this.#builder;
    this.#rows.forEach(table, (row) => this.#readRow(row));
    this.#settleHead();
    for (const [name, row] of this.#leftOut) {
      const order = builder.find('outbound', name);
      if (order !== undefined) builder.readDuration('outbound', order, row, this.#reading.columns.assembly);
    }
    if (builder.count('outbound') === 0) fail({ code: 'noRows', line: this.#reading.firstLine });
    const { form, split, headerRows } = this.#reading;
    if (form !== 'order-lines' || headerRows > 0) builder.title = this.#rows.title;
    const list = split === undefined && builder.findName('inbound', /[,;|] ?\D/);
    if (list) this.#notes.push({ code: 'listInCell', name: list });
    const [name] = this.#withoutProduct;
    if (name !== undefined) this.#notes.push({ code: 'withoutProduct', count: this.#withoutProduct.size, name });
    if (this.#totals.length > 0) this.#notes.push({ code: 'leftOutTotals', names: this.#totals });
    // Where every order has its total, the last one's rows would stand above one too.
    if (this.#totals.length > 0 && this.#belowTotals.name !== '' && this.#belowTotals.count <= FOOTER_ROWS)
      this.#notes.push({ code: 'belowTotals', name: this.#belowTotals.name });
    return builder;
  }

  #readRow(row: Row): void {
    const { line } = row;
    const { order: orderColumn, assembly } = this.#reading.columns;
    const products = this.#productCells(row);
    if (orderColumn === undefined) {
      const order = this.#builder.add('outbound', undefined, line);
      this.#builder.readDuration('outbound', order, row, assembly);
      this.#addProducts(order, products, row);
      return;
    }
    const fillsDown = this.#steps['as-above'] === true && this.#above !== '';
    const written = row.cells[orderColumn] ?? '';
    const name = fillsDown && written !== this.#above && DITTO.test(written) ? '' : written;
    const product = products.find((cell) => cell !== '') ?? '';
    if (name !== '') this.#settleHead();
    if ((name === '' || product === '') && this.#takeTotal(row, name, product)) return;
    if (name === '') {
      if (product === '' && this.#steps['no-product']) this.#rows.tally('leftOutNoProduct', line);
      else if (product === '' || !fillsDown) this.#rows.refuse({ code: 'emptyCell', role: 'order', line });
      else this.#rows.tally('asAbove', line);
      if (product === '' || !fillsDown) return;
    } else if (name !== this.#above) [this.#above, this.#order] = [name, undefined];
    if (this.#belowTotals.count++ === 0) this.#belowTotals.name = name;
    if (product === '') this.#head = row;
    else this.#addProducts(this.#takeOrder(row), products, row);
  }

  #productCells(row: Row): string[] {
    const chosen = productCells(row, this.#reading);
    if (!this.#steps.fillers) return chosen;
    while (chosen.at(-1) === '') chosen.pop();
    const kept = withoutFillers(chosen);
    if (kept !== chosen) this.#noteOnce({ code: 'fillers', text: chosen[kept.length] ?? '' });
    return kept;
  }

  /** The order that was last named, with any duration that this row or its head gives it. */
  #takeOrder(row: Row): number {
    const { assembly } = this.#reading.columns;
    const order = (this.#order ??= this.#mention('outbound', this.#above, (this.#head ?? row).line));
    if (this.#head) this.#builder.readDuration('outbound', order, this.#head, assembly);
    this.#builder.readDuration('outbound', order, row, assembly);
    this.#head = undefined;
    return order;
  }

  /** With nothing else in it, the row is an order that needs nothing. With an unload time, it has lost its product. */
  #settleHead(): void {
    const head = this.#head;
    if (!head) return;
    const { order, assembly, unload = -1 } = this.#reading.columns;
    const holdsMore = head.cells.some((cell, column) => cell !== '' && column !== order && column !== assembly);
    if (head.cells[unload]) this.#rows.refuse({ code: 'emptyCell', role: 'truck', line: head.line });
    else if (holdsMore && this.#steps['no-product']) {
      this.#rows.tally('leftOutNoProduct', head.line);
      if (assembly !== undefined) this.#leftOut.push([this.#above, head]);
    } else {
      this.#takeOrder(head);
      this.#withoutProduct.add(this.#above);
    }
    this.#head = undefined;
  }

  #takeTotal({ cells }: Row, name: string, product: string): boolean {
    const label = name || product || cells.find(isTotal);
    if (!this.#steps.totals || label === undefined) return false;
    if (!isTotal(label) && !(label === name && SUBTOTAL.test(name) && filled(cells).length > 1)) return false;
    this.#totals.push(label);
    this.#belowTotals = { count: 0, name: '' };
    return true;
  }

  #addProducts(order: number, cells: readonly string[], row: Row): void {
    const { split, counts, products, columns } = this.#reading;
    if (counts) {
      for (const { name, count } of countedList(itemsOf(cells, split), counts))
        this.#builder.addUnits(this.#addArc(order, name, row, columns.unload), order, count);
      return;
    }
    for (let place = 0; place < cells.length; place++) {
      const cell = cells[place] ?? '';
      if (cell === '') continue;
      const offset = (products[place] ?? 0) - (products[0] ?? 0);
      if (split === undefined) this.#addLine(order, cell, row, offset);
      else for (const name of splitList(cell, split)) this.#addLine(order, name, row, offset);
    }
  }

  /** `offset` is how far this product's column is from the first. Its quantity and time may be repeated as far on. */
  #addLine(order: number, name: string, row: Row, offset: number): void {
    const { headings, columns } = this.#reading;
    const own = (column: number): number => (headings[column + offset] === headings[column] ? column + offset : column);
    const truck = this.#addArc(order, name, row, columns.unload === undefined ? undefined : own(columns.unload));
    if (columns.quantity === undefined) return;
    const units = parseQuantity(numberCell(row, own(columns.quantity)), row.line);
    if (units < 0) this.#rows.tally('negativeQuantities', row.line);
    this.#builder.addUnits(truck, order, Math.max(0, units));
  }

  #addArc(order: number, name: string, row: Row, unload: number | undefined): number {
    const truck = this.#mention('inbound', name, row.line);
    this.#builder.readDuration('inbound', truck, row, unload);
    this.#builder.addArc(truck, order, row.line);
    return truck;
  }

  #mention(side: Side, written: string, line: number): number {
    const key = this.#steps['same-number'] ? numberKey(written) : undefined;
    if (key === undefined) return this.#builder.mention(side, written, line);
    const first = this.#spellings[side].get(key) ?? written;
    this.#spellings[side].set(key, first);
    if (first !== written) this.#noteOnce({ code: 'sameNumber', name: first, other: written });
    return this.#builder.mention(side, first.replace(/\.0+$/, ''), line);
  }

  #noteOnce(note: Note): void {
    if (!this.#notes.some(({ code }) => code === note.code)) this.#notes.push(note);
  }
}

export const applyLists = (table: Table, reading: TableReading, notes: Note[]): InstanceBuilder =>
  new ListReader(reading, notes).read(table);
