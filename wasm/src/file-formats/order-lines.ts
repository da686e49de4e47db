// Order lines: a header, then one row for each order and product.
import type { Instance } from '../instance.js';
import { fail } from '../errors/error.js';
import { InstanceBuilder } from './builder.js';
import { parseDuration } from './duration.js';
import { chooseColumns, chooseHeader, fitsRole, recognise, unitOf, type Columns } from './header.js';
import type { Layout, ReadOptions } from './options.js';
import { titleAbove, type Row, type Table } from './table.js';

/** Settles the header and the columns, and notes whatever is doubtful in them. */
function readHeader({ sample }: Table, options: ReadOptions, layout: Layout): { header: Row; columns: Columns } {
  const numbers = Array.from({ length: sample[0]?.width ?? 0 }, (_, index) => String(index + 1));
  const isMissing = options.noHeader === true;
  const header = isMissing
    ? { cells: numbers, width: numbers.length, line: 0 }
    : (chooseHeader(sample, options.columns) ?? fail({ code: 'emptyFile' }));
  const { cells } = header;
  const line = Math.max(header.line, 1);
  layout.header = cells;
  const { order = 1, truck = 2 } = options.columns ?? {};
  const columns = chooseColumns(
    { ...header, line },
    isMissing ? { ...options.columns, order, truck } : options.columns,
  );
  layout.columns = Object.fromEntries(Object.entries(columns).map(([role, index]) => [role, index + 1]));

  const ignored = cells.filter((name, index) => name !== '' && !Object.values(columns).includes(index));
  for (const role of ['order', 'truck'] as const) {
    const chosen = cells[columns[role] ?? fail({ code: 'missingColumn', role, line })] ?? '';
    const other = ignored.find((name) => fitsRole(name, role));
    if (other !== undefined && options.columns?.[role] === undefined)
      layout.notes.push({ code: 'rivalColumn', chosen, other });
  }
  const [unload = '', assembly = ''] = [cells[columns.unload ?? -1], cells[columns.assembly ?? -1]];
  if (unitOf(unload) >= 0 && unitOf(assembly) >= 0 && unitOf(unload) !== unitOf(assembly))
    fail({ code: 'differentUnits', unload, assembly, line });
  if (!isMissing && Object.keys(recognise(header)).length === 0) layout.notes.push({ code: 'assumedHeader', cells });
  if (ignored.length > 0) layout.notes.push({ code: 'ignoredColumns', names: ignored });
  return { header, columns };
}

export function readOrderLines(table: Table, options: ReadOptions, layout: Layout): Instance {
  const { header, columns } = readHeader(table, options, layout);
  const builder = new InstanceBuilder();
  builder.title = titleAbove(table, header, layout);
  let hasShortRows = false;
  const withoutProduct: string[] = [];
  const readRow = (row: Row): void => {
    const { cells, line, width } = row;
    const cell = (column: number | undefined): string => (column === undefined ? '' : (cells[column] ?? ''));
    if (width < header.cells.length && !hasShortRows && table.stopsIn(row)) fail({ code: 'cutFile', line });
    hasShortRows ||= width < header.cells.length;
    if (cells.length > header.width || width <= Math.max(columns.order ?? 0, columns.truck ?? 0)) {
      fail({ code: 'wrongWidth', expected: header.cells.length, found: width, line });
    }
    if (cell(columns.order) === '') fail({ code: 'emptyCell', role: 'order', line });
    const order = builder.mention('outbound', cell(columns.order), line);
    if (cell(columns.assembly) !== '')
      builder.setDuration('outbound', order, parseDuration(cell(columns.assembly), line), line);
    if (cell(columns.truck) === '') {
      // With other cells filled, this is a row of totals or a slip, not an order that needs nothing.
      if (cells.some((text, index) => text !== '' && index !== columns.order && index !== columns.assembly)) {
        fail({ code: 'emptyCell', role: 'truck', line });
      }
      withoutProduct.push(cell(columns.order));
      return;
    }
    const truck = builder.mention('inbound', cell(columns.truck), line);
    if (cell(columns.unload) !== '')
      builder.setDuration('inbound', truck, parseDuration(cell(columns.unload), line), line);
    builder.addArc(truck, order, line);
  };
  table.forEach((row) => {
    // Joined exports repeat their header.
    if (
      header.line === 0 ||
      (row.line > header.line && !header.cells.every((name, index) => row.cells[index] === name))
    )
      readRow(row);
  });
  if (builder.count('outbound') === 0) fail({ code: 'noRows', line: header.line });

  const defaulted = [
    ...(columns.unload === undefined ? [] : builder.withoutDuration('inbound')),
    ...(columns.assembly === undefined ? [] : builder.withoutDuration('outbound')),
  ];
  if (defaulted[0] !== undefined)
    layout.notes.push({ code: 'defaultDurations', count: defaulted.length, name: defaulted[0] });
  if (withoutProduct[0] !== undefined)
    layout.notes.push({ code: 'withoutProduct', count: withoutProduct.length, name: withoutProduct[0] });
  const instance = builder.finish(layout.notes);
  const listLike = instance.inbound.find(({ name }) => /[,;] ?\D/.test(name));
  if (listLike) layout.notes.push({ code: 'listInCell', name: listLike.name });
  return instance;
}
