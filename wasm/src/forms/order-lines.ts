// Order lines: a header, then one row for each order and product.
import type { Instance } from '../instance.js';
import { fail } from '../problems.js';
import { InstanceBuilder } from './builder.js';
import { parseDuration } from './duration.js';
import { chooseColumns, chooseHeader } from './header.js';
import type { Layout, ReadOptions } from './options.js';
import { titleAbove, type Row, type Table } from './table.js';

export function readOrderLines(table: Table, options: ReadOptions, layout: Layout): Instance {
  const header = chooseHeader(table.sample, options.columns) ?? fail({ code: 'emptyFile' });
  layout.header = header.cells;
  const columns = chooseColumns(header, options.columns);
  const used = Object.values(columns);
  layout.columns = Object.fromEntries(Object.entries(columns).map(([role, index]) => [role, index + 1]));
  for (const role of ['order', 'truck'] as const) {
    if (columns[role] === undefined) fail({ code: 'missingColumn', role, line: header.line });
  }
  const ignored = header.cells.filter((name, index) => name !== '' && !used.includes(index));
  if (ignored.length > 0) layout.notes.push({ code: 'ignoredColumns', names: ignored });

  const builder = new InstanceBuilder();
  builder.title = titleAbove(table, header, layout);
  const withoutProduct: string[] = [];
  const readRow = (row: Row): void => {
    const { cells, line, width } = row;
    const cell = (column: number | undefined): string => (column === undefined ? '' : (cells[column] ?? ''));
    if (width < header.cells.length && table.stopsIn(row)) fail({ code: 'cutFile', line });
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
    if (row.line > header.line && !header.cells.every((name, index) => row.cells[index] === name)) readRow(row);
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
  return builder.finish(layout.notes);
}
