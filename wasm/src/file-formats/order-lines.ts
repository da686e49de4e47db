// Order lines: a header, then one row for each order and product, or for each order with its products in one cell.
import { fail } from '../errors/error.js';
import { InstanceBuilder } from './builder.js';
import { columnOf, filled, isTotal } from './cells.js';
import { guessColumns } from './column-guess.js';
import { parseDuration, parseQuantity } from './duration.js';
import { NO_FIT, type Fit, type TableFormat } from './format.js';
import {
  chooseColumns,
  chooseHeader,
  findHeader,
  firstFullRow,
  hasPlainHeadings,
  numbersLines,
  recognise,
  rowsBelow,
  type Columns,
} from './header.js';
import { fitsRole, rankOf, simplify, unitOf } from './headings.js';
import { listSeparator, splitList } from './lists.js';
import { countsUnits, type Layout, type ReadOptions } from './options.js';
import { spillsOver } from './order-rows.js';
import { isComment, numberCell, titleAbove, type Row, type Table } from './table.js';
import { looksTyped } from './typed.js';

const SUBTOTAL = /^(sub)?total\b|\btotal:?$|^(итого|всего)\s|\sитог$/i;

function fit({ sample }: Table): Fit {
  const header = findHeader(sample.filter(({ cells }) => !looksTyped(cells[0] ?? '')));
  if (header && spillsOver(sample, header)) return { level: 'weak', why: 'rowsPassHeader' };
  if (header) return { level: hasPlainHeadings(header) ? 'headings' : 'shape', why: 'knownHeadings' };
  return (firstFullRow(sample)?.cells.length ?? 0) > 1 ? { level: 'weak', why: 'unknownHeadings' } : NO_FIT;
}

function noteDoubts({ cells }: Row, below: Row[], columns: Columns, options: ReadOptions, { notes }: Layout): void {
  const ignored = cells.filter((name, index) => name !== '' && !Object.values(columns).includes(index));
  for (const role of (['order', 'truck'] as const).filter((each) => options.columns?.[each] === undefined)) {
    const chosen = cells[columns[role] ?? -1] ?? '';
    const other = ignored.find(
      (name) => fitsRole(name, role) && rankOf(name, role) <= Math.max(1, rankOf(chosen, role)),
    );
    const countsLines = (name: string): boolean =>
      simplify(name).startsWith('item') && numbersLines(below, cells.indexOf(name), columns.order ?? -1);
    if (other !== undefined)
      notes.push({ code: countsLines(other) ? 'passedLineNumbers' : 'rivalColumn', chosen, other });
    else if (ignored.length > 0 && below.length > 2 && countsLines(chosen))
      notes.push({ code: 'looksLikeLineNumbers', name: chosen });
  }
  if (options.noHeader !== true && Object.keys(recognise({ cells })).length === 0)
    notes.push({ code: 'assumedHeader', cells });
  if (ignored.length > 0) notes.push({ code: 'ignoredColumns', names: ignored });
}

/** Settles the header and the columns. */
function readHeader({ sample }: Table, options: ReadOptions, layout: Layout): { header: Row; columns: Columns } {
  const isMissing = options.noHeader === true;
  const [first] = isMissing ? sample.filter((row) => !isComment(row)) : [];
  const numbers = Array.from({ length: first?.width ?? 0 }, (_, index) => String(index + 1));
  const header = isMissing
    ? { cells: numbers, width: numbers.length, line: (first?.line ?? 1) - 1 }
    : (chooseHeader(sample, options.columns) ?? fail({ code: 'emptyFile' }));
  const { cells } = header;
  const line = isMissing ? header.line + 1 : header.line;
  const below = rowsBelow(sample, header);
  layout.header = cells;
  const { order = 1, truck = 2 } = options.columns ?? {};
  const { quantity, ...needed } = chooseColumns(
    { ...header, line },
    below,
    isMissing ? { ...options.columns, order, truck } : options.columns,
  );
  const columns = quantity !== undefined && countsUnits(options) ? { ...needed, quantity } : needed;
  layout.columns = Object.fromEntries(Object.entries(columns).map(([role, index]) => [role, index + 1]));

  for (const role of ['order', 'truck', ...(countsUnits(options) ? (['quantity'] as const) : [])] as const) {
    if (layout.columns[role] === undefined) fail({ code: 'missingColumn', role, line });
  }
  const [unload = '', assembly = ''] = [cells[columns.unload ?? -1], cells[columns.assembly ?? -1]];
  if (unitOf(unload) >= 0 && unitOf(assembly) >= 0 && unitOf(unload) !== unitOf(assembly))
    fail({ code: 'differentUnits', unload, assembly, line });
  noteDoubts(header, below, columns, options, layout);
  return { header, columns };
}

class LineReader {
  readonly builder = new InstanceBuilder();
  readonly totals: string[] = [];
  readonly withoutProduct = new Set<string>();
  readonly asAbove = { count: 0, first: 0 };
  readonly returns = { count: 0, first: 0 };
  readonly #columns: Columns;
  readonly #separator: string | undefined;
  #above = '';
  #order = 0;
  /** A row with an order and figures but no product is right only as the head of rows that say "as above". */
  #headLine: number | undefined;

  constructor(columns: Columns, separator: string | undefined) {
    this.#columns = columns;
    this.#separator = separator;
  }

  read(row: Row): void {
    const { cells, line } = row;
    const { order: orderColumn = -1, truck: truckColumn = -1, assembly } = this.#columns;
    const named = cells[orderColumn] ?? '';
    const product = cells[truckColumn] ?? '';
    if (named !== '') this.endOrder();
    if ((named === '' || product === '') && this.#takeTotal(cells, named || product)) return;
    if (named === '' && (this.#above === '' || product === '')) fail({ code: 'emptyCell', role: 'order', line });
    if (named === '' && this.asAbove.count++ === 0) this.asAbove.first = line;
    if (named !== '' && named !== this.#above)
      this.#order = this.builder.mention('outbound', (this.#above = named), line);
    const order = this.#order;
    this.#setDuration('outbound', order, row, assembly);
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
    if (isSum) this.totals.push(label);
    return isSum;
  }

  #setDuration(side: 'inbound' | 'outbound', index: number, row: Row, column: number | undefined): void {
    const text = column === undefined ? '' : numberCell(row, column);
    if (text !== '') this.builder.setDuration(side, index, parseDuration(text, row.line), row.line);
  }

  #addLine(order: number, product: string, row: Row): void {
    const { unload, quantity } = this.#columns;
    const truck = this.builder.mention('inbound', product, row.line);
    this.#setDuration('inbound', truck, row, unload);
    this.builder.addArc(truck, order, row.line);
    if (quantity === undefined) return;
    const units = parseQuantity(numberCell(row, quantity), row.line);
    if (units < 0 && this.returns.count++ === 0) this.returns.first = row.line;
    this.builder.addUnits(truck, order, Math.max(0, units));
  }
}

function read(table: Table, layout: Layout, options: ReadOptions): InstanceBuilder {
  const { header, columns } = readHeader(table, options, layout);
  const { order = -1, truck = -1 } = columns;
  const below = rowsBelow(table.sample, header);
  const { split = listSeparator(header.cells[truck] ?? '', columnOf(below, order), columnOf(below, truck)) } = options;
  const reader = new LineReader(columns, split ?? undefined);
  const { builder, totals, withoutProduct, asAbove, returns } = reader;
  builder.title = titleAbove(table, header, layout);
  let hasShortRows = false;
  table.forEach((row) => {
    const { cells, line, width } = row;
    // Joined exports repeat their header.
    if (
      line <= header.line ||
      (options.noHeader !== true && header.cells.every((name, index) => cells[index] === name))
    )
      return;
    if (width < header.cells.length && !hasShortRows && table.stopsIn(row)) fail({ code: 'cutFile', line });
    hasShortRows ||= width < header.cells.length;
    if (cells.length > header.width || width <= Math.max(order, truck))
      fail({ code: 'wrongWidth', expected: header.cells.length, found: width, line });
    reader.read(row);
  });
  reader.endOrder();
  if (builder.count('outbound') === 0) fail({ code: 'noRows', line: header.line });

  const { notes } = layout;
  const defaulted = [
    ...(columns.unload === undefined || options.times?.unload ? [] : builder.withoutDuration('inbound')),
    ...(columns.assembly === undefined || options.times?.assembly ? [] : builder.withoutDuration('outbound')),
  ];
  const [firstWithout] = withoutProduct;
  if (defaulted[0] !== undefined) notes.push({ code: 'defaultDurations', count: defaulted.length, name: defaulted[0] });
  if (firstWithout !== undefined)
    notes.push({ code: 'withoutProduct', count: withoutProduct.size, name: firstWithout });
  if (totals.length > 0) notes.push({ code: 'leftOutTotals', names: totals });
  if (asAbove.count > 0) notes.push({ code: 'asAbove', ...asAbove });
  if (returns.count > 0) notes.push({ code: 'negativeQuantities', ...returns });
  const listLike = typeof split === 'string' ? undefined : builder.findName('inbound', /[,;|] ?\D/);
  if (typeof split === 'string') notes.push({ code: 'splitCells', separator: (layout.split = split) });
  if (listLike !== undefined) notes.push({ code: 'listInCell', name: listLike });
  return builder;
}

export const orderLines: TableFormat = {
  form: 'order-lines',
  best: 'headings',
  fit,
  read,
  suggest: ({ sample }) => guessColumns(sample),
};
