// A row for each order: its name, then its products across the row. A header may number the products' columns.
import { fail } from '../../errors/error.js';
import { addBasket, basketsFit, hasKeyColumn } from './baskets.js';
import { InstanceBuilder } from '../builder.js';
import { areDistinct, columnOf, filled, isMark, isMoment, isNumber, shareOf, spreadOf } from '../cells.js';
import { parseDuration } from '../duration.js';
import { NO_FIT, type Fit, type TableFormat } from '../format.js';
import { findHeader, HEADER_ROWS, recognise, rowsBelow } from './header.js';
import { candidates, fitsRole, simplify } from '../headings.js';
import type { Layout } from '../options.js';
import { numberCell, titleAbove, type Row, type Table } from '../table.js';
import { ANONYMOUS } from '../words.js';

interface Shape {
  header?: Row;
  nameColumn?: number;
  assembly?: number;
  holdsProduct: (column: number) => boolean;
}

const MOST_JUDGED = 100;

/** The columns headed "Item 1", "Item 2" and so on, or just 0, 1, 2. */
function numberedColumns({ cells }: Row): number[] {
  const parts = cells.map((cell) => /^(\D*)(\d+)(\D*)$/.exec(simplify(cell))?.slice(1) ?? []);
  const stems = parts.map(([before = '', number, after = '']) => (number === undefined ? undefined : before + after));
  const stem =
    stems.find((each) => each !== undefined && fitsRole(each, 'truck')) ??
    stems.find((each) => each !== undefined && ANONYMOUS.test(each));
  const columns = stems.flatMap((each, column) => (each === stem && each !== undefined ? [column] : []));
  const numbers = columns.map((column) => Number(parts[column]?.[1])).sort((left, right) => left - right);
  const [start = 2] = numbers;
  return columns.length > 1 && start <= 1 && numbers.every((number, place) => number === start + place) ? columns : [];
}

/** Whether the last heading is the products', and they go on past it. An unquoted comma in a name does not come back there. */
export function spillsOver(sample: readonly Row[], header: Row): boolean {
  const last = header.cells.length - 1;
  if (candidates(header.cells, 'truck')[0] !== last) return false;
  const below = rowsBelow(sample, header);
  const lists = below.map(({ cells }) => cells.slice(last));
  return (
    areDistinct(columnOf(below, recognise(header.cells).order ?? 0)) &&
    lists.some(({ length }) => length > 1) &&
    spreadOf(lists).wanders
  );
}

/** Products may be called "Item 1" too. A heading has only titles above it, and nothing like it below. */
function isHeading(row: Row, sample: readonly Row[]): boolean {
  const stemOf = (cell: string): string => cell.replace(/\d+/, '#');
  const stem = stemOf(row.cells[numberedColumns(row)[0] ?? 0] ?? '');
  const others = sample.filter((other) => other !== row);
  const isFirst = others.every(({ line, cells }) => line > row.line || cells.length < Math.min(3, row.cells.length));
  return (
    isFirst &&
    (stem === '#' ? sample[0] === row : !others.some(({ cells }) => cells.some((cell) => stemOf(cell) === stem)))
  );
}

function shapeOf(sample: readonly Row[]): Shape {
  const top = sample.slice(0, HEADER_ROWS).find((row) => numberedColumns(row).length > 0);
  const numbered = top && isHeading(top, sample) ? top : undefined;
  const header = numbered ?? findHeader(sample);
  if (!header) return { nameColumn: 0, holdsProduct: (column) => column > 0 };
  const { order, truck = 1, assembly } = recognise(header.cells);
  if (!numbered)
    return {
      header,
      nameColumn: order,
      assembly,
      holdsProduct: (column) => column >= truck && column !== order && column !== assembly,
    };
  const products = new Set(numberedColumns(header));
  const firstIsName =
    !products.has(0) &&
    areDistinct(columnOf(rowsBelow(sample, header), 0)) &&
    !fitsRole(header.cells[0] ?? '', 'truck');
  return {
    header,
    nameColumn: order ?? (firstIsName ? 0 : undefined),
    assembly,
    holdsProduct: (column) => products.has(column),
  };
}

function fit({ sample }: Table): Fit {
  const { header, holdsProduct } = shapeOf(sample);
  const rows = (header ? rowsBelow(sample, header) : sample).map((row) => ({
    ...row,
    cells: row.cells.slice(0, MOST_JUDGED).filter((_, column) => holdsProduct(column)),
  }));
  const products = rows.flatMap(({ cells }) => cells);
  if (!(shareOf(products, isMark) < 0.75) || !rows.some(({ cells }) => cells.length > 1)) return NO_FIT;
  if (!header) {
    const names = columnOf(sample, 0);
    if (filled(names).length < names.length || basketsFit(rows).level !== 'statistics') return NO_FIT;
    const areCodes =
      shareOf(names, (name) => /\d/.test(name) && !isMoment(name)) === 1 && shareOf(products, isNumber) < 0.5;
    return hasKeyColumn(sample) ? { level: areCodes ? 'statistics' : 'weak', why: 'keyColumn' } : NO_FIT;
  }
  if (numberedColumns(header).length === 0)
    return spillsOver(sample, header) ? { level: 'shape', why: 'rowsPassHeader' } : NO_FIT;
  const namesProducts = header.cells.some((cell) => fitsRole(simplify(cell).replace(/\d/g, ''), 'truck'));
  // Numbers under such headings may be quantities, unless they fill each row from the left.
  const isPacked = rows.every(({ cells }) => !cells.includes('') && !cells.includes('0') && areDistinct(cells));
  const isBaskets = basketsFit(rows).level === 'statistics';
  const isClear =
    shareOf(products, isNumber) < 0.5 ? namesProducts || isBaskets : namesProducts && isPacked && isBaskets;
  return { level: isClear ? 'shape' : 'weak', why: 'numberedColumns' };
}

function read(table: Table, layout: Layout): InstanceBuilder {
  const { header, nameColumn, assembly, holdsProduct } = shapeOf(table.sample);
  const builder = new InstanceBuilder();
  if (header) {
    builder.title = titleAbove(table, header, layout);
    const ignored = filled(
      header.cells.filter((_, column) => !holdsProduct(column) && column !== nameColumn && column !== assembly),
    );
    if (Object.keys(recognise(header.cells)).length === 0)
      layout.notes.push({ code: 'assumedHeader', cells: header.cells });
    if (ignored.length > 0) layout.notes.push({ code: 'ignoredColumns', names: ignored });
  } else layout.notes.push({ code: 'firstColumnNames' });
  let filler: string | undefined;
  const isBounded = header !== undefined && !holdsProduct(header.width);
  table.forEach((row) => {
    const { cells, line, width } = row;
    if (header && (line <= header.line || header.cells.every((name, column) => cells[column] === name))) return;
    if (isBounded && cells.length > header.width)
      fail({ code: 'wrongWidth', expected: header.cells.length, found: width, line });
    const name =
      nameColumn === undefined ? undefined : cells[nameColumn] || fail({ code: 'emptyCell', role: 'order', line });
    const order =
      name === undefined ? builder.add('outbound', undefined, line) : builder.mention('outbound', name, line);
    if (assembly !== undefined && cells[assembly])
      builder.setDuration('outbound', order, parseDuration(numberCell(row, assembly), line), line);
    const products = cells.filter((_, column) => holdsProduct(column));
    filler = addBasket(builder, order, products, line) ?? filler;
  });
  if (filler !== undefined) layout.notes.push({ code: 'fillers', text: filler });
  return builder.count('outbound') === 0 ? fail({ code: 'noRows', line: header?.line }) : builder;
}

export const orderRows: TableFormat = { form: 'order-rows', best: 'shape', fit, read };
