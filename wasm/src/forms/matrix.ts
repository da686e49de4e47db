// A 0/1 matrix: rows are orders and columns are trucks, with or without names.
import type { Instance } from '../instance.js';
import { fail } from '../problems.js';
import { InstanceBuilder } from './builder.js';
import { parseNumber } from './duration.js';
import type { Layout } from './options.js';
import { titleAbove, type Row, type Table } from './table.js';

// The second "x" is Cyrillic.
const ARC = new Set(['1', 'x', 'х', '×', '✓', '✔', '+', 'true', 'yes', 'истина', 'да']);
const NO_ARC = new Set(['0', '', '-', '–', 'false', 'no', 'ложь', 'нет']);

/** Undefined for a cell that is no mark at all. */
function markOf(cell: string): boolean | undefined {
  if (cell === '0' || cell === '1') return cell === '1';
  const text = cell.normalize('NFKC').toLowerCase();
  if (ARC.has(text) || NO_ARC.has(text)) return ARC.has(text);
  const value = /^\d/.test(text) ? parseNumber(text) : NaN;
  return value === 0 || value === 1 ? value === 1 : undefined;
}

const isMark = (cell: string): boolean => markOf(cell) !== undefined;
const filled = (cells: readonly string[]): string[] => cells.filter((cell) => cell !== '');
const markShare = (cells: readonly string[]): number => filled(cells).filter(isMark).length / filled(cells).length;

/** Mostly words, or distinct numbers such as 1, 2, 3. */
function areNames(cells: readonly string[]): boolean {
  const distinctNumbers = new Set(cells).size === cells.length && cells.every((cell) => /^[1-9]\d*$/.test(cell));
  return markShare(cells) <= 0.5 || (distinctNumbers && !cells.every(isMark));
}

interface Shape {
  /** The header, or else the first row of marks. */
  first: Row;
  header: Row | undefined;
  /** Of the marks. Row names, if any, stand just before it. */
  firstColumn: number;
  named: boolean;
  body: Row[];
}

function shapeOf(sample: readonly Row[]): Shape | undefined {
  // Above the table stand titles and export details, which are narrower than it and hold no marks.
  const widest = Math.max(...sample.map(({ cells }) => cells.length));
  const isCaption = ({ cells }: Row): boolean =>
    !cells.some((cell) => cell !== '' && isMark(cell)) &&
    filled(cells).length <= 2 &&
    cells.length < widest - (cells.length > 1 ? 1 : 0);
  const rows = sample.slice(
    Math.max(
      0,
      sample.findIndex((row) => !isCaption(row)),
    ),
  );
  const [first] = rows;
  if (!first) return undefined;
  const margin = Math.min(...rows.map(({ cells }) => cells.findIndex((cell) => cell !== '')));
  const named = areNames(rows.slice(rows.length > 1 ? 1 : 0).map(({ cells }) => cells[margin] ?? ''));
  const firstColumn = named ? margin + 1 : 0;
  const hasCorner = named && first.cells[margin] === '';
  const header = hasCorner || areNames(first.cells.slice(firstColumn)) ? first : undefined;
  return { first, header, firstColumn, named, body: rows.slice(header ? 1 : 0) };
}

export function looksLikeMatrix(sample: readonly Row[]): boolean {
  const shape = shapeOf(sample);
  if (!shape) return false;
  const cells = shape.body.flatMap((row) => row.cells.slice(shape.firstColumn));
  const hasCorner = shape.named && shape.header?.cells[shape.firstColumn - 1] === '';
  return markShare(cells) >= 0.75 || (hasCorner && cells.filter(isMark).length >= cells.length / 2);
}

function truckNames({ header, firstColumn, named, body }: Shape): string[] | undefined {
  if (!header) return undefined;
  // R and pandas can write a header without a cell above the row names.
  const lacksCorner =
    named &&
    header.cells[0] !== '' &&
    body.length > 0 &&
    body.every(({ cells }) => cells.length === header.cells.length + 1);
  return header.cells.slice(lacksCorner ? 0 : firstColumn);
}

export function readMatrix(table: Table, layout: Layout): Instance {
  const shape = shapeOf(table.sample) ?? fail({ code: 'emptyFile' });
  const { first, header, firstColumn, body } = shape;
  const builder = new InstanceBuilder();
  builder.title = titleAbove(table, first, layout);
  const names = truckNames(shape);
  // Where "no arc" is always written out, a short row has lost cells. Where it is left blank, it has not.
  const writesZeros = body.some(({ cells }) =>
    cells.slice(firstColumn).some((cell) => cell !== '' && markOf(cell) === false),
  );
  const trucks =
    names?.length ?? (writesZeros ? first.cells.length : Math.max(...body.map(({ width }) => width))) - firstColumn;
  for (let truck = 0; truck < trucks; truck++) builder.add('inbound', names?.[truck], first.line);

  table.forEach((row) => {
    const { cells, line, width } = row;
    if (line < first.line || line === header?.line) return;
    const expected = firstColumn + trucks;
    if (width < expected && table.stopsIn(row) && body.slice(0, -1).every((other) => other.width >= expected))
      fail({ code: 'cutFile', line });
    if (cells.length > expected || (writesZeros && width < expected))
      fail({ code: 'wrongWidth', expected, found: width, line });
    const order = builder.add('outbound', shape.named ? (cells[firstColumn - 1] ?? '') : undefined, line);
    for (let column = firstColumn; column < cells.length; column++) {
      const text = cells[column] ?? '';
      if (markOf(text) ?? fail({ code: 'badMark', text, column: column + 1, line }))
        builder.addArc(column - firstColumn, order, line);
    }
  });
  if (builder.count('outbound') === 0) fail({ code: 'noRows', line: first.line });
  return builder.finish(layout.notes);
}
