// A matrix of marks or quantities, such as a pivot table: rows are orders and columns are trucks, with or without names.
import { fail } from '../../errors/error.js';
import { InstanceBuilder } from '../builder.js';
import {
  areDistinct,
  columnOf,
  filled,
  isAmount,
  isMark,
  isMoment,
  isNumber,
  isTotal,
  markOf,
  shareOf,
} from '../cells.js';
import { parseNumber, parseQuantity } from '../duration.js';
import { NO_FIT, type Fit, type TableFormat } from '../format.js';
import { fitsRole, namesDurations, namesMeasure } from '../headings.js';
import { isBlankLabel, isPivotLabel, shapeOf, type Shape } from './matrix-shape.js';
import { countsUnits, type Layout, type ReadOptions } from '../options.js';
import { numberCell, titleAbove, type Row, type Table } from '../table.js';
import { CROSSES } from '../words.js';

/** Any table of figures looks like this, so it takes names on both sides, and orders that leave some products out. */
function quantitiesFit(
  { header, body, nameColumn, truckColumns, totalColumns, first }: Shape,
  sample: readonly Row[],
): Fit {
  if (!header || nameColumn === undefined) {
    const hasZeros = body.some(({ cells }) => cells.includes('0'));
    return hasZeros && truckColumns.length > 2 ? { level: 'weak', why: 'figuresWithoutNames' } : NO_FIT;
  }
  const headings = truckColumns.map((column) => header[column] ?? '');
  const names = columnOf(body, nameColumn);
  const corner = header[nameColumn] ?? '';
  if (!areDistinct(names) || shareOf(names, (name) => isMoment(name) || isAmount(name)) > 0.5) return NO_FIT;
  const namesFigures = (heading: string): boolean =>
    namesMeasure(heading) || isMoment(heading) || /^(19|20)\d\d$/.test(heading) || /(_| )id$/i.test(heading);
  if (headings.some(namesFigures) || headings.length < 2) return { level: 'weak', why: 'headingsOfFigures' };

  const columns = truckColumns.map((column) => columnOf(body, column));
  const cells = columns.flat();
  const isAbsent = (cell: string): boolean => markOf(cell) === false;
  const absent = cells.filter(isAbsent).length / cells.length;
  const isPivot =
    totalColumns.length > 0 || sample.slice(0, sample.indexOf(first) + 1).some((row) => row.cells.some(isPivotLabel));
  const namesSide = fitsRole(corner, 'order') || fitsRole(corner, 'truck');
  const isSpread = columns.filter((column) => column.some(isAbsent)).length >= columns.length / 2;
  const isWhole = !(shareOf(cells, (cell) => parseNumber(cell) % 1 > 0 || parseNumber(cell) < 0) > 0.1);
  // Records mix flags with counts, while products are ordered in like ways.
  const figureShares = columns
    .map((column) => column.filter((cell) => !isAbsent(cell)))
    .filter(({ length }) => length >= 5)
    .map((column) => shareOf(column, (cell) => !isMark(cell)));
  if (!isPivot && figureShares.includes(0) && figureShares.some((share) => share > 0.6))
    return { level: 'weak', why: 'fewEmptyCells' };
  const isClear =
    absent > 0 && (isPivot || (isWhole && (namesSide ? isSpread || body.length < 5 : isSpread && absent >= 0.2)));
  return isClear ? { level: 'shape', why: 'quantities' } : { level: 'weak', why: 'fewEmptyCells' };
}

function fit({ sample }: Table): Fit {
  const shape = shapeOf(sample);
  // A table of records may have a column of flags too.
  if (!shape || shape.ignored.length >= shape.truckColumns.length) return NO_FIT;
  const cells = shape.truckColumns.flatMap((column) => filled(columnOf(shape.body, column)));
  const others = cells.filter((cell) => !isMark(cell));
  if (!others.some(isNumber)) return others.length / cells.length <= 0.25 ? { level: 'shape', why: 'marks' } : NO_FIT;
  return shareOf(cells, (cell) => isMark(cell) || isNumber(cell)) >= 0.9 ? quantitiesFit(shape, sample) : NO_FIT;
}

/** Under its header, pandas gives the rows' heading a row of its own. */
const namesRows = (row: Row | undefined): boolean => row?.cells.length === 1 && fitsRole(row.cells[0] ?? '', 'order');

function looksSwapped(header: string[], rowNames: string[]): boolean {
  const isLettered =
    rowNames.every((name) => /^A\d+$/.test(name)) && header.slice(1).every((name) => /^B\d+$/.test(name));
  const timesTrucks = header.some((heading) => namesDurations(heading) && fitsRole(heading, 'unload'));
  return isLettered || timesTrucks || fitsRole(header[0] ?? '', 'truck');
}

function noteShape({ header, body, nameColumn, ignored }: Shape, { notes }: Layout): void {
  if (ignored.length > 0)
    notes.push({ code: 'ignoredColumns', names: ignored.map((column) => header?.[column] ?? '') });
  if (!header || nameColumn === undefined) return;
  const names = columnOf(body, nameColumn);
  if (looksSwapped(header, names) && !namesRows(body[0])) notes.push({ code: 'looksSwapped' });
  if (names.length > 1 && names.every((name) => !isNumber(name) && header.includes(name)))
    notes.push({ code: 'sameNames' });
}

function refuseLoneCrosses(body: readonly Row[], builder: InstanceBuilder): void {
  for (const { cells, line } of body) {
    const column = cells.findIndex((cell) => CROSSES.includes(cell));
    if (column < 0) continue;
    if (builder.size().arcs > 0) return;
    fail({ code: 'badMark', text: cells[column] ?? '', column: column + 1, line });
  }
}

function read(table: Table, layout: Layout, options: ReadOptions): InstanceBuilder {
  const shape = shapeOf(table.sample) ?? fail({ code: 'emptyFile' });
  const { first, header, body, nameColumn, truckColumns, totalColumns, totalRow, durationColumn, writesZeros } = shape;
  const builder = new InstanceBuilder();
  const title = titleAbove(table, first, layout);
  builder.title = isPivotLabel(first.cells[0] ?? '') || isPivotLabel(title) ? '' : title;
  noteShape(shape, layout);
  for (const column of truckColumns) builder.add('inbound', header?.[column], first.line);
  const needed = (truckColumns.at(-1) ?? -1) + 1;
  const expected = Math.max(needed, header?.length ?? 0, (nameColumn ?? -1) + 1);
  const totals = totalColumns.map((column) => header?.[column] ?? '');
  const keepsUnits = countsUnits(options);
  let quantityLine: number | undefined;

  table.forEach((row) => {
    const { cells, line, width } = row;
    if (line < first.line || (header && line === first.line)) return;
    if (width < expected && table.stopsIn(row) && body.slice(0, -1).every((other) => other.width >= expected))
      fail({ code: 'cutFile', line });
    if (cells.length > expected || (writesZeros && width < needed))
      fail({ code: 'wrongWidth', expected, found: width, line });
    const name = nameColumn === undefined ? undefined : (cells[nameColumn] ?? '');
    if (name !== undefined && (isTotal(name) || name === totalRow)) {
      totals.push(name);
      return;
    }
    if (header && namesDurations(name ?? '')) {
      truckColumns.forEach((column, truck) => {
        builder.readDuration('inbound', truck, row, column);
      });
      return;
    }
    if (cells.length === 1 && (isBlankLabel(name ?? '') || (row.line === body[0]?.line && namesRows(row)))) return;
    const order = builder.add('outbound', name, line);
    builder.readDuration('outbound', order, row, durationColumn);
    truckColumns.forEach((column, truck) => {
      if (cells[column] === '0') return;
      const text = numberCell(row, column);
      const mark = markOf(text);
      if (mark === false) return;
      if (mark === undefined && !(parseNumber(text) > 0)) fail({ code: 'badMark', text, column: column + 1, line });
      if (mark === undefined) quantityLine ??= line;
      builder.addArc(truck, order, line);
      if (keepsUnits) builder.addUnits(truck, order, mark ? 1 : parseQuantity(text, line));
    });
  });
  if (builder.count('outbound') === 0) fail({ code: 'noRows', line: first.line });
  refuseLoneCrosses(body, builder);
  if (totals.length > 0) layout.notes.push({ code: 'leftOutTotals', names: [...new Set(totals)] });
  if (quantityLine !== undefined) layout.notes.push({ code: 'quantitiesAsArcs', first: quantityLine });
  return builder;
}

export const matrix: TableFormat = { form: 'matrix', best: 'shape', fit, read };
