// Applies a reading in which cells name products: order lines, a row for each order, or baskets.
import { fail, type Note } from '../../errors/error.js';
import type { Side } from '../../model/sides.js';
import { InstanceBuilder } from '../builder.js';
import { filled, isTotal, numberKey, withoutFillers } from '../cells.js';
import { countedList, itemsOf, splitList } from '../list-cells.js';
import { parseQuantity } from '../duration.js';
import { productCells, type TableReading } from '../reading.js';
import { numberCell, type Row, type Table } from '../table.js';
import { DITTO, SUBTOTAL } from '../words/cells.js';
import { refuse, tally, walkRows } from './rows.js';

/** A report's footer is no longer than this. */
const FOOTER_ROWS = 3;

type Mention = (name: string, line: number) => number;
type AddProducts = (order: number, cells: readonly string[], row: Row) => void;

function noteOnce(notes: Note[], note: Note): void {
  if (!notes.some(({ code }) => code === note.code)) notes.push(note);
}

/** If the reading merges a number's spellings, the first one stands for all. */
function mentioner(builder: InstanceBuilder, side: Side, { steps }: TableReading, notes: Note[]): Mention {
  const [merges, spellings] = [steps.includes('same-number'), new Map<string, string>()];
  return (written, line) => {
    const key = merges ? numberKey(written) : undefined;
    if (key === undefined) return builder.mention(side, written, line);
    const first = spellings.get(key) ?? written;
    spellings.set(key, first);
    if (first !== written) noteOnce(notes, { code: 'sameNumber', name: first, other: written });
    return builder.mention(side, first.replace(/\.0+$/, ''), line);
  };
}

function productAdder(builder: InstanceBuilder, reading: TableReading, notes: Note[]): AddProducts {
  const { headings, columns, products, split, counts } = reading;
  const truckNamed = mentioner(builder, 'inbound', reading, notes);
  /** Each further column of products may have its own quantity and time, as far from it as the first one's are. */
  const own = (column: number, place: number): number => {
    const shifted = column + (products[place] ?? 0) - (products[0] ?? 0);
    return headings[shifted] === headings[column] ? shifted : column;
  };
  const add = (order: number, name: string, row: Row, place: number, units?: number): void => {
    const truck = truckNamed(name, row.line);
    if (columns.unload !== undefined) builder.readDuration('inbound', truck, row, own(columns.unload, place));
    builder.addArc(truck, order, row.line);
    if (columns.quantity !== undefined)
      units ??= parseQuantity(numberCell(row, own(columns.quantity, place)), row.line);
    if (units === undefined) return;
    if (units < 0) tally(notes, 'negativeQuantities', row.line);
    builder.addUnits(truck, order, Math.max(0, units));
  };
  return (order, cells, row) => {
    if (counts)
      for (const { name, count } of countedList(itemsOf(cells, split), counts)) add(order, name, row, 0, count);
    else
      cells.forEach((cell, place) => {
        if (split !== undefined) for (const name of splitList(cell, split)) add(order, name, row, place);
        else if (cell !== '') add(order, cell, row, place);
      });
  };
}

function productsIn(row: Row, reading: TableReading, notes: Note[]): string[] {
  const cells = productCells(row, reading);
  if (!reading.steps.includes('fillers')) return cells;
  while (cells.at(-1) === '') cells.pop();
  const kept = withoutFillers(cells);
  if (kept !== cells) noteOnce(notes, { code: 'fillers', text: cells[kept.length] ?? '' });
  return kept;
}

/** What a row of totals is called. Such a row lacks its order or its product. */
function totalLabel({ cells }: Row, name: string, product: string): string | undefined {
  const label = name || product || cells.find(isTotal) || '';
  return isTotal(label) || (SUBTOTAL.test(name) && filled(cells).length > 1) ? label : undefined;
}

export function applyLists(table: Table, reading: TableReading, notes: Note[]): InstanceBuilder {
  const { form, firstLine, headerRows, split, steps } = reading;
  const { order: orderColumn, assembly, unload = -1 } = reading.columns;
  const builder = new InstanceBuilder();
  const orderNamed = mentioner(builder, 'outbound', reading, notes);
  const addProducts = productAdder(builder, reading, notes);
  const totals: string[] = [];
  let belowTotals = { count: 0, name: '' };
  const withoutProduct = new Set<string>();
  const leftOut: [name: string, row: Row][] = [];
  /** The order that was last named. If its row has no product it waits, as rows that say "as above" may follow. */
  let above: { name: string; order?: number; waiting?: Row } = { name: '' };

  const takeOrder = (row: Row): number => {
    const order = (above.order ??= orderNamed(above.name, row.line));
    builder.readDuration('outbound', order, row, assembly);
    above.waiting = undefined;
    return order;
  };
  /** With nothing else in it, the row is an order that needs nothing. With an unload time, it has lost its product. */
  const settle = (row: Row): void => {
    const holdsMore = row.cells.some((cell, column) => cell !== '' && column !== orderColumn && column !== assembly);
    above.waiting = undefined;
    if (row.cells[unload]) refuse({ code: 'emptyCell', role: 'truck', line: row.line }, reading, notes);
    else if (holdsMore && steps.includes('no-product')) {
      tally(notes, 'leftOutNoProduct', row.line);
      if (assembly !== undefined) leftOut.push([above.name, row]);
    } else withoutProduct.add(builder.nameOf('outbound', takeOrder(row)));
  };

  const title = walkRows(table, reading, notes, (row) => {
    const { cells, line } = row;
    const products = productsIn(row, reading, notes);
    if (orderColumn === undefined) {
      above.order = builder.add('outbound', undefined, line);
      addProducts(takeOrder(row), products, row);
      return;
    }
    const fillsDown = above.name !== '' && steps.includes('as-above');
    const written = cells[orderColumn] ?? '';
    const name = fillsDown && written !== above.name && DITTO.test(written) ? '' : written;
    const product = products.find((cell) => cell !== '') ?? '';
    if (name !== '' && above.waiting) settle(above.waiting);
    const total = (name === '' || product === '') && steps.includes('totals') && totalLabel(row, name, product);
    if (total) {
      totals.push(total);
      belowTotals = { count: 0, name: '' };
    } else if (name === '' && product === '' && steps.includes('no-product')) tally(notes, 'leftOutNoProduct', line);
    else if (name === '' && (product === '' || !fillsDown))
      refuse({ code: 'emptyCell', role: 'order', line }, reading, notes);
    else {
      if (name === '') tally(notes, 'asAbove', line);
      else if (name !== above.name) above = { name };
      if (belowTotals.count++ === 0) belowTotals.name = name;
      if (above.waiting) takeOrder(above.waiting);
      if (product === '') above.waiting = row;
      else addProducts(takeOrder(row), products, row);
    }
  });
  if (above.waiting) settle(above.waiting);
  // A row that was left out may still give its order's duration.
  for (const [name, row] of leftOut) {
    const order = builder.find('outbound', name);
    if (order !== undefined) builder.readDuration('outbound', order, row, assembly);
  }
  if (builder.count('outbound') === 0) fail({ code: 'noRows', line: firstLine });
  if (form !== 'order-lines' || headerRows > 0) builder.title = title;
  const list = split === undefined && builder.findName('inbound', /[,;|] ?\D/);
  if (list) notes.push({ code: 'listInCell', name: list });
  const [name] = withoutProduct;
  if (name !== undefined) notes.push({ code: 'withoutProduct', count: withoutProduct.size, name });
  if (totals.length > 0) notes.push({ code: 'leftOutTotals', names: totals });
  // Where every order has its total, the last one's rows would stand above one too.
  if (totals.length > 0 && belowTotals.name !== '' && belowTotals.count <= FOOTER_ROWS)
    notes.push({ code: 'belowTotals', name: belowTotals.name });
  return builder;
}
