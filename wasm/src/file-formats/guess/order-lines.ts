// Order lines: a header, then one row for each order and product, or for each order with its products in one cell.
import { fail } from '../../errors/error.js';
import type { InstanceBuilder } from '../builder.js';
import { columnOf } from '../cells.js';
import { guessColumns } from './column-guess.js';
import { waysOfCounting } from '../counts.js';
import { NO_FIT, type Fit, type TableFormat } from '../format.js';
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
import { fitsRole, rankOf, simplify, unitOf } from '../headings.js';
import { LineReader } from '../apply/line-reader.js';
import { listSeparator, splitList } from './lists.js';
import { countsUnits, type Layout, type ReadOptions } from '../options.js';
import { spillsOver } from './order-rows.js';
import { isComment, titleAbove, type Row, type Table } from '../table.js';
import { looksTyped } from '../typed.js';

/** A report's footer is no longer than this. */
const FOOTER_ROWS = 3;

function fit({ sample }: Table): Fit {
  const header = findHeader(sample.filter(({ cells }) => !cells[0] || !looksTyped(cells[0])));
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

  for (const role of ['order', 'truck'] as const) {
    if (layout.columns[role] === undefined) fail({ code: 'missingColumn', role, line });
  }
  const [unload = '', assembly = ''] = [cells[columns.unload ?? -1], cells[columns.assembly ?? -1]];
  if (unitOf(unload) >= 0 && unitOf(assembly) >= 0 && unitOf(unload) !== unitOf(assembly))
    fail({ code: 'differentUnits', unload, assembly, line });
  noteDoubts(header, below, columns, options, layout);
  return { header, columns };
}

function noteRows(reader: LineReader, columns: Columns, options: ReadOptions, { notes }: Layout): void {
  const { builder, totals, withoutProduct, asAbove, returns, belowTotals } = reader;
  const defaulted = [
    ...(columns.unload === undefined || options.times?.unload ? [] : builder.withoutDuration('inbound')),
    ...(columns.assembly === undefined || options.times?.assembly ? [] : builder.withoutDuration('outbound')),
  ];
  const [firstWithout] = withoutProduct;
  if (defaulted[0] !== undefined) notes.push({ code: 'defaultDurations', count: defaulted.length, name: defaulted[0] });
  if (firstWithout !== undefined)
    notes.push({ code: 'withoutProduct', count: withoutProduct.size, name: firstWithout });
  if (totals.length > 0) notes.push({ code: 'leftOutTotals', names: totals });
  // Where every order has its total, the last one's rows would stand above one too.
  if (totals.length > 0 && belowTotals.name !== '' && belowTotals.count <= FOOTER_ROWS)
    notes.push({ code: 'belowTotals', name: belowTotals.name });
  if (asAbove.count > 0) notes.push({ code: 'asAbove', ...asAbove });
  if (returns.count > 0) notes.push({ code: 'negativeQuantities', ...returns });
}

function read(table: Table, layout: Layout, options: ReadOptions): InstanceBuilder {
  const { header, columns } = readHeader(table, options, layout);
  const { order = -1, truck = -1 } = columns;
  const below = rowsBelow(table.sample, header);
  const { split = listSeparator(header.cells[truck] ?? '', columnOf(below, order), columnOf(below, truck)) } = options;
  const products = typeof split === 'string' ? columnOf(below, truck).flatMap((cell) => splitList(cell, split)) : [];
  const ways = waysOfCounting(products);
  if (countsUnits(options) && columns.quantity === undefined && ways.length === 0)
    fail({ code: 'missingColumn', role: 'quantity', line: options.noHeader === true ? header.line + 1 : header.line });
  const reader = new LineReader(columns, split ?? undefined, ways);
  const { builder } = reader;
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
  noteRows(reader, columns, options, layout);
  const listLike = typeof split === 'string' ? undefined : builder.findName('inbound', /[,;|] ?\D/);
  if (typeof split === 'string') notes.push({ code: 'splitCells', separator: (layout.split = split) });
  const withCount = products.find((product) => ways.some((way) => way.test(product)));
  if (withCount !== undefined) notes.push({ code: 'countsInCells', text: withCount });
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
