// A 0/1 matrix: rows are orders and columns are trucks, with or without names.
import type { Instance } from '../instance.js';
import { fail } from '../errors/error.js';
import { InstanceBuilder } from './builder.js';
import { parseNumber } from './duration.js';
import { recognise } from './header.js';
import type { Layout } from './options.js';
import { titleAbove, type Row, type Table } from './table.js';

// The second "x" is Cyrillic.
const ARC = new Set(['1', 'x', 'х', '×', '✓', '✔', '+', 'true', 'yes', 'истина', 'да']);
const NO_ARC = new Set(['0', '', '-', '–', 'false', 'no', 'ложь', 'нет']);

/** Undefined for a cell that is no mark at all. */
function markOf(cell: string): boolean | undefined {
  if (cell === '0' || cell === '1' || cell === '') return cell === '1';
  const text = cell.normalize('NFKC').toLowerCase();
  if (ARC.has(text) || NO_ARC.has(text)) return ARC.has(text);
  const value = /^\d/.test(text) ? parseNumber(text) : NaN;
  return value === 0 || value === 1 ? value === 1 : undefined;
}

const isMark = (cell: string): boolean => markOf(cell) !== undefined;
const isMarkOrNumber = (cell: string): boolean => isMark(cell) || !Number.isNaN(parseNumber(cell));
const filled = (cells: readonly string[]): string[] => cells.filter((cell) => cell !== '');
const markShare = (cells: readonly string[]): number => filled(cells).filter(isMark).length / filled(cells).length;
const columnOf = (rows: readonly Row[], column: number): string[] => rows.map(({ cells }) => cells[column] ?? '');

/** Mostly words, or distinct numbers such as 1, 2, 3. */
function areNames(cells: readonly string[]): boolean {
  const distinctNumbers = cells.every((cell) => /^[1-9]\d*$/.test(cell)) && new Set(cells).size === cells.length;
  return markShare(cells) <= 0.5 || (distinctNumbers && !cells.every(isMark));
}

interface Shape {
  /** The header, or else the first row of marks. */
  first: Row;
  /** By column. */
  header: string[] | undefined;
  body: Row[];
  nameColumn: number | undefined;
  /** Named columns of other text, such as remarks. */
  ignored: number[];
  truckColumns: number[];
  /** Where "no arc" is always written out, a short row has lost cells. Where it is left blank, it has not. */
  writesZeros: boolean;
}

/** Above the table stand titles and export details, which are narrower than it and hold no marks. */
function withoutCaptions(sample: readonly Row[]): Row[] {
  const widest = Math.max(...sample.map(({ cells }) => cells.length));
  const isCaption = ({ cells }: Row): boolean =>
    cells[0] !== '' &&
    !filled(cells).some(isMark) &&
    filled(cells).length <= 2 &&
    cells.length < widest - (cells.length > 1 ? 1 : 0);
  return sample.slice(
    Math.max(
      0,
      sample.findIndex((row) => !isCaption(row)),
    ),
  );
}

function shapeOf(sample: readonly Row[]): Shape | undefined {
  const rows = withoutCaptions(sample);
  const [first, ...rest] = rows;
  if (!first) return undefined;
  const below = rest.length > 0 ? rest : rows;
  const margin = Math.min(...rows.map(({ cells }) => cells.findIndex((cell) => cell !== '')));
  // Under a corner that is empty or says "order", even a lone 1 is a name.
  const hasCorner = (first.cells[0] === '' || recognise(first).order === 0) && markShare(first.cells.slice(1)) <= 0.5;
  const leadingNames = (hasCorner && margin === 0) || areNames(columnOf(below, margin));
  const hasHeader = leadingNames
    ? first.cells[margin] === '' || areNames(first.cells.slice(margin + 1))
    : areNames(first.cells) && (first.cells.length > 2 || !first.cells.every(isMarkOrNumber));
  const body = hasHeader ? rest : rows;
  // R and pandas can write a header without a cell above the row names.
  const lacksCorner =
    leadingNames &&
    first.cells[0] !== '' &&
    body.length > 0 &&
    body.every(({ cells }) => cells.length === first.cells.length + 1);
  const header = hasHeader ? [...(lacksCorner ? [''] : []), ...first.cells] : undefined;

  // Other numbers are not text but quantities, which must not be dropped.
  const isText = (column: number): boolean => {
    const cells = filled(columnOf(body, column));
    return cells.length > 1 && cells.filter(isMarkOrNumber).length <= cells.length / 2;
  };
  const trailingNames = header && !leadingNames && isText(header.length) ? header.length : undefined;
  const start = leadingNames || header ? margin + Number(leadingNames) : 0;
  const writesZeros = body.some(({ cells }) =>
    cells.slice(start).some((cell) => cell !== '' && markOf(cell) === false),
  );
  const end = header?.length ?? (writesZeros ? first.cells.length : Math.max(...body.map(({ width }) => width)));
  const columns = Array.from({ length: end - start }, (_, place) => start + place);
  const ignored = new Set(header ? columns.filter(isText) : []);
  const truckColumns = columns.filter((column) => !ignored.has(column));
  return {
    first,
    header,
    body,
    nameColumn: leadingNames ? margin : trailingNames,
    ignored: [...ignored],
    truckColumns,
    writesZeros,
  };
}

export function looksLikeMatrix(sample: readonly Row[]): boolean {
  const shape = shapeOf(sample);
  // A table of records may have a column of flags too.
  if (!shape || shape.ignored.length >= shape.truckColumns.length) return false;
  const cells = shape.truckColumns.flatMap((column) => columnOf(shape.body, column));
  const hasCorner = shape.header?.[shape.nameColumn ?? -1] === '';
  return markShare(cells) >= 0.75 || (hasCorner && cells.filter(isMarkOrNumber).length >= cells.length / 2);
}

function looksSwapped(header: string[], rowNames: string[]): boolean {
  const isLettered =
    rowNames.every((name) => /^A\d+$/.test(name)) && header.slice(1).every((name) => /^B\d+$/.test(name));
  return isLettered || recognise({ cells: header.slice(0, 1) }).truck === 0;
}

export function readMatrix(table: Table, layout: Layout): Instance {
  const shape = shapeOf(table.sample) ?? fail({ code: 'emptyFile' });
  const { first, header, body, nameColumn, ignored, truckColumns, writesZeros } = shape;
  const builder = new InstanceBuilder();
  builder.title = titleAbove(table, first, layout);
  if (ignored.length > 0)
    layout.notes.push({ code: 'ignoredColumns', names: ignored.map((column) => header?.[column] ?? '') });
  for (const column of truckColumns) builder.add('inbound', header?.[column], first.line);
  if (header && nameColumn !== undefined && looksSwapped(header, columnOf(body, nameColumn)))
    layout.notes.push({ code: 'looksSwapped' });
  const needed = (truckColumns.at(-1) ?? -1) + 1;
  const expected = Math.max(needed, header?.length ?? 0, (nameColumn ?? -1) + 1);

  table.forEach((row) => {
    const { cells, line, width } = row;
    if (line < first.line || (header && line === first.line)) return;
    if (width < expected && table.stopsIn(row) && body.slice(0, -1).every((other) => other.width >= expected))
      fail({ code: 'cutFile', line });
    if (cells.length > expected || (writesZeros && width < needed))
      fail({ code: 'wrongWidth', expected, found: width, line });
    const order = builder.add('outbound', nameColumn === undefined ? undefined : (cells[nameColumn] ?? ''), line);
    truckColumns.forEach((column, truck) => {
      const text = cells[column] ?? '';
      if (markOf(text) ?? fail({ code: 'badMark', text, column: column + 1, line })) builder.addArc(truck, order, line);
    });
  });
  if (builder.count('outbound') === 0) fail({ code: 'noRows', line: first.line });
  return builder.finish(layout.notes);
}
