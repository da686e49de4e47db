// A row for each order, with its products across it: after its name, under numbered headings, or alone as a basket.
import { areDistinct, columnOf, filled, spreadOf, upTo, widestOf } from '../cells.js';
import { candidates, fitsRole, hasKnownHeading, recognise, simplify } from '../headings.js';
import { NAME_ROLES, type ReadOptions } from '../options.js';
import type { Findings, TableReading } from '../reading.js';
import { isComment, type Row } from '../table.js';
import { ANONYMOUS } from '../words/headings.js';
import { findHeader, frameOf, HEADER_ROWS, rowsBelow, type Frame } from './header.js';
import { withListSteps } from './lists.js';

type Across = Pick<TableReading, 'form' | 'columns' | 'products' | 'readsOn'>;

/** The columns headed "Item 1", "Item 2" and so on, or just 0, 1, 2. */
export function numberedColumns(cells: readonly string[]): number[] {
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

/** Products may be called "Item 1" or 1 too. A heading has only titles above it, and nothing like it below. */
export function numberedHeader(sample: readonly Row[]): Row | undefined {
  const row = sample.slice(0, HEADER_ROWS).find(({ cells }) => numberedColumns(cells).length > 0);
  if (!row) return undefined;
  const stemOf = (cell: string): string => cell.replace(/\d+/, '#');
  const stem = stemOf(row.cells[numberedColumns(row.cells)[0] ?? 0] ?? '');
  const others = sample.filter((other) => other !== row);
  const isFirst = others.every(({ line, cells }) => line > row.line || cells.length < Math.min(3, row.cells.length));
  const isUnique = stem === '#' ? sample[0] === row : !others.some(({ cells }) => cells.map(stemOf).includes(stem));
  return isFirst && isUnique ? row : undefined;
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

function readingOf({ first, headerRows, headings }: Frame, across: Across): TableReading {
  const width = { least: 0, usual: 0, most: across.readsOn ? undefined : first.width };
  return { ...across, firstLine: first.line, headerRows, headings, width, steps: ['repeated-header', 'fillers'] };
}

export function proposeOrderRows(sample: readonly Row[], options: ReadOptions, findings: Findings): TableReading {
  const header = numberedHeader(sample) ?? findHeader(sample);
  const frame = frameOf(sample, options, header ?? sample[0], (first) => +(first === header));
  const { headings, headerRows, body } = frame;
  const numbered = numberedColumns(headings);
  const readsOn = numbered.length === 0;
  const { truck = 1, assembly, order: named } = recognise(headings);
  const isKey = numbered[0] !== 0 && areDistinct(columnOf(body, 0)) && !fitsRole(headings[0] ?? '', 'truck');
  const order = named ?? ((readsOn ? truck > 0 : isKey) ? 0 : undefined);
  const following = upTo(Math.max(headings.length, truck) + 1).slice(truck);
  const products = readsOn ? following.filter((column) => column !== order && column !== assembly) : numbered;
  const used = new Set([...products, order, assembly]);
  const ignored = filled(headings.filter((_, column) => !used.has(column)));
  if (headerRows === 0) findings.notes.push({ code: 'firstColumnNames' });
  else if (!hasKnownHeading(headings)) findings.notes.push({ code: 'assumedHeader', cells: headings });
  if (ignored.length > 0) findings.notes.push({ code: 'ignoredColumns', names: ignored });
  const reading = readingOf(frame, { form: 'order-rows', columns: { order, assembly }, products, readsOn });
  return withListSteps(reading, body, options, findings);
}

/** A title looks like an order of one product. It is told by a "# ", or by being the only row set off by an empty one. */
export function basketFrame(sample: readonly Row[], options: ReadOptions): Frame {
  const [top, ...rest] = sample.filter((row) => !isComment(row));
  const standsAlone = ({ cells: [only = '', more], line }: Row): boolean =>
    more === undefined && !sample.some((row) => row.line > line && row.cells.includes(only));
  const next = rest[0]?.line ?? 0;
  const isSetOff = top && rest.length > 1 && next > top.line + 1 && rest.every(({ line }, at) => line === next + at);
  // One heading, such as "items", may stand over rows of several products.
  const isHeading = (row: Row): boolean =>
    standsAlone(row) && widestOf(sample) > 1 && NAME_ROLES.some((role) => fitsRole(row.cells[0] ?? '', role));
  return frameOf(sample, options, isSetOff && standsAlone(top) ? rest[0] : top, (first) => +isHeading(first));
}

export function proposeBaskets(sample: readonly Row[], options: ReadOptions, findings: Findings): TableReading {
  const frame = basketFrame(sample, options);
  const { cells } = frame.first;
  const later = frame.body.slice(1).flatMap((row) => filled(row.cells));
  const known = new Set(later);
  if (options.form === undefined) findings.notes.push({ code: 'readAsBaskets' });
  if (frame.headerRows > 0) findings.notes.push({ code: 'assumedHeader', cells });
  // The first row has only names that never return, where nearly all others do.
  else if (known.size < later.length / 4 && !cells.some((cell) => known.has(cell)))
    findings.notes.push({ code: 'mayBeHeading', cells });
  const reading = readingOf(frame, { form: 'baskets', columns: {}, products: [0], readsOn: true });
  return withListSteps(reading, frame.body, options, findings);
}
