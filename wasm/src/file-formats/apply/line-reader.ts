// Takes the rows of order lines one by one, and keeps count of what it left out or filled in.
import { fail } from '../../errors/error.js';
import { InstanceBuilder } from '../builder.js';
import { filled, isTotal } from '../cells.js';
import { counted } from '../counts.js';
import { parseQuantity } from '../duration.js';
import type { Columns } from '../guess/header.js';
import { splitList } from '../guess/lists.js';
import { numberCell, type Row } from '../table.js';
import { DITTO, SUBTOTAL } from '../words.js';

export class LineReader {
  readonly builder = new InstanceBuilder();
  readonly totals: string[] = [];
  readonly withoutProduct = new Set<string>();
  readonly asAbove = { count: 0, first: 0 };
  readonly returns = { count: 0, first: 0 };
  belowTotals = { count: 0, name: '' };
  readonly #columns: Columns;
  readonly #separator: string | undefined;
  readonly #waysOfCounting: RegExp[];
  #above = '';
  #order = 0;
  /** A row with an order and figures but no product is right only as the head of rows that say "as above". */
  #headLine: number | undefined;

  constructor(columns: Columns, separator: string | undefined, ways: RegExp[]) {
    this.#waysOfCounting = ways;
    this.#columns = columns;
    this.#separator = separator;
  }

  read(row: Row): void {
    const { cells, line } = row;
    const { order: orderColumn = -1, truck: truckColumn = -1, assembly } = this.#columns;
    const written = cells[orderColumn] ?? '';
    const named = written !== this.#above && this.#above !== '' && DITTO.test(written) ? '' : written;
    const product = cells[truckColumn] ?? '';
    if (named !== '') this.endOrder();
    if ((named === '' || product === '') && this.#takeTotal(cells, named || product)) return;
    if (named === '' && (this.#above === '' || product === '')) fail({ code: 'emptyCell', role: 'order', line });
    if (this.belowTotals.count++ === 0) this.belowTotals.name = named;
    if (named === '' && this.asAbove.count++ === 0) this.asAbove.first = line;
    if (named !== '' && named !== this.#above)
      this.#order = this.builder.mention('outbound', (this.#above = named), line);
    const order = this.#order;
    this.builder.readDuration('outbound', order, row, assembly);
    if (product === '') {
      if (cells.some((text, index) => text !== '' && index !== orderColumn && index !== assembly))
        this.#headLine = line;
      this.withoutProduct.add(named);
      return;
    }
    if (named === '') this.withoutProduct.delete(this.#above);
    this.#headLine = undefined;
    if (this.#separator === undefined) this.#addLine(order, product, row);
    else for (const name of splitList(product, this.#separator)) this.#addLine(order, name, row);
  }

  endOrder(): void {
    if (this.#headLine !== undefined) fail({ code: 'emptyCell', role: 'truck', line: this.#headLine });
  }

  #takeTotal(cells: string[], name: string): boolean {
    const label = name === '' ? filled(cells).find(isTotal) : name;
    const isSum =
      label !== undefined &&
      (isTotal(label) ||
        (SUBTOTAL.test(label) && cells[this.#columns.truck ?? -1] !== label && filled(cells).length > 1));
    if (!isSum) return false;
    this.totals.push(label);
    this.belowTotals = { count: 0, name: '' };
    return true;
  }

  #addLine(order: number, product: string, row: Row): void {
    const { unload, quantity } = this.#columns;
    const { name, count } = counted(product, this.#waysOfCounting);
    const truck = this.builder.mention('inbound', name, row.line);
    this.builder.readDuration('inbound', truck, row, unload);
    this.builder.addArc(truck, order, row.line);
    if (this.#waysOfCounting.length > 0) {
      this.builder.addUnits(truck, order, count);
      return;
    }
    if (quantity === undefined) return;
    const units = parseQuantity(numberCell(row, quantity), row.line);
    if (units < 0 && this.returns.count++ === 0) this.returns.first = row.line;
    this.builder.addUnits(truck, order, Math.max(0, units));
  }
}
