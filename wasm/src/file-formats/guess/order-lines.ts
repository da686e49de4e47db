// Order lines: a header, then one row for each order and product, or for each order with its products in one cell.
import { fail } from '../../errors/error.js';
import type { Note } from '../../errors/facts.js';
import { columnOf, filled, shareOf, widestOf } from '../cells.js';
import { candidates, fitsRole, rankOf, simplify, unitOf } from '../headings.js';
import { countsUnits, type ReadOptions } from '../options.js';
import { ask, stepsOf, type Columns, type Findings, type TableReading } from '../reading.js';
import { isComment, type Row } from '../table.js';
import { guessColumns } from './column-guess.js';
import { chosenColumns, numbersLines, placeholderIn, placeOf, withKnownColumns, withSameHeading } from './columns.js';
import { findHeader, firstFullRow, frameOf, hasKnownHeading, hasSecondRow, HEADER_ROWS, type Frame } from './header.js';
import { listSeparator, withListSteps } from './lists.js';

/** The row that has the headings which the options name. A column's number says nothing of where the header is. */
function namedHeader(sample: readonly Row[], { columns = {} }: ReadOptions): Row | undefined {
  const isPlace = (name: string): boolean => /^[1-9]\d*$/.test(name) && Number(name) <= widestOf(sample);
  const names = Object.values(columns).filter((name): name is string => typeof name === 'string' && !isPlace(name));
  const hasNames = ({ cells }: Row): boolean => names.every((name) => placeOf(name, cells) >= 0);
  return names.length > 0 ? sample.slice(0, HEADER_ROWS).find(hasNames) : undefined;
}

function frameOfLines(sample: readonly Row[], options: ReadOptions): Frame {
  if ((options.headerRows ?? (options.noHeader === true ? 0 : 1)) === 0)
    return frameOf(
      sample,
      options,
      sample.find((row) => !isComment(row)),
      () => 0,
    );
  const header = namedHeader(sample, options) ?? findHeader(sample) ?? firstFullRow(sample);
  return frameOf(sample, options, header, (first) => (hasSecondRow(sample, first) ? 2 : 1));
}

function doubtsOfColumns(frame: Frame, columns: Columns, used: readonly number[], options: ReadOptions): Note[] {
  const { headings, headerRows, body } = frame;
  const notes: Note[] = [];
  const shown =
    headerRows > 0 ? headings : Array.from({ length: frame.first.width }, (_, column) => String(column + 1));
  const ignored = shown.filter((name, column) => name !== '' && !used.includes(column));
  const countsLines = (name: string): boolean =>
    simplify(name).startsWith('item') && numbersLines(body, headings.indexOf(name), columns.order ?? -1);
  for (const role of (['order', 'truck'] as const).filter((each) => options.columns?.[each] === undefined)) {
    const chosen = headings[columns[role] ?? -1] ?? '';
    const other = ignored.find(
      (name) => fitsRole(name, role) && rankOf(name, role) <= Math.max(1, rankOf(chosen, role)),
    );
    if (other !== undefined)
      notes.push({ code: countsLines(other) ? 'passedLineNumbers' : 'rivalColumn', chosen, other });
    else if (ignored.length > 0 && body.length > 2 && countsLines(chosen))
      notes.push({ code: 'looksLikeLineNumbers', name: chosen });
  }
  const products = filled(columnOf(body, columns.truck ?? -1));
  if (ignored.length > 0 && products.length > 2 && new Set(products).size === 1)
    notes.push({ code: 'oneProduct', name: products[0] ?? '' });
  return ignored.length > 0 ? [...notes, { code: 'ignoredColumns', names: ignored }] : notes;
}

function doubtsOfHeader(
  { first, headings, headerRows, body }: Frame,
  columns: Columns,
  sample: readonly Row[],
): Note[] {
  const cells = filled(sample[sample.indexOf(first) + 1]?.cells ?? []);
  if (headerRows !== 1) return headerRows === 0 ? [] : [{ code: 'secondHeaderRow', cells }];
  if (!hasKnownHeading(headings)) return [{ code: 'assumedHeader', cells: headings }];
  const hasDigit = (cell: string): boolean => /\d/.test(cell);
  const standsOut =
    body.length > 2 && !cells.some(hasDigit) && shareOf(columnOf(body.slice(1), columns.order ?? -1), hasDigit) === 1;
  return standsOut ? [{ code: 'maybeSecondHeaderRow', cells }] : [];
}

function checkColumns(
  frame: Frame,
  columns: Columns,
  sample: readonly Row[],
  options: ReadOptions,
  findings: Findings,
): void {
  const { first, headings, body } = frame;
  const hasNoOrders = options.columns?.order === null && options.headerRows !== undefined;
  for (const role of hasNoOrders ? (['truck'] as const) : (['order', 'truck'] as const)) {
    if (columns[role] !== undefined) continue;
    const [column = -1] = candidates(headings, role);
    const text = placeholderIn(body, column);
    if (text === undefined) fail({ code: 'missingColumn', role, line: first.line });
    const name = headings[column] ?? '';
    ask({ code: 'placeholderColumn', role, name, text, line: first.line }, guessColumns(sample), findings);
  }
  const [unload = '', assembly = ''] = [headings[columns.unload ?? -1], headings[columns.assembly ?? -1]];
  if (unitOf(unload) >= 0 && unitOf(assembly) >= 0 && unitOf(unload) !== unitOf(assembly))
    fail({ code: 'differentUnits', unload, assembly, line: first.line });
}

export function proposeOrderLines(sample: readonly Row[], options: ReadOptions, findings: Findings): TableReading {
  const frame = frameOfLines(sample, options);
  const { first, headerRows, headings, body } = frame;
  findings.header = headerRows > 0 ? headings : Array.from({ length: first.width }, (_, column) => String(column + 1));
  const { order = 1, truck = 2 } = options.columns ?? {};
  const withDefaults = { ...options, columns: { ...options.columns, order, truck } };
  const chosen = chosenColumns(frame, headerRows === 0 ? withDefaults : options);
  const all = withKnownColumns(
    frame,
    { ...chosen.columns, ...(chosen.products && { truck: chosen.products[0] }) },
    options,
  );
  if (!countsUnits(options)) delete all.quantity;
  findings.columns = Object.fromEntries(Object.entries(all).map(([role, column]) => [role, column + 1]));
  const { truck: product = -1, ...columns } = all;
  const isOneColumn = options.steps?.['same-heading'] === false || Number(options.columns?.truck) === product + 1;
  const products = chosen.products ?? (product < 0 ? [] : isOneColumn ? [product] : withSameHeading(frame, product));
  const width = Math.max(headerRows > 0 ? headings.length : first.width, ...products.map((column) => column + 1));
  const reading: TableReading = (findings.reading = {
    form: 'order-lines',
    firstLine: first.line,
    headerRows,
    headings,
    columns,
    products,
    readsOn: false,
    width: {
      least: Math.max(columns.order ?? 0, product) + 1,
      usual: products.length > 1 ? product + 1 : width,
      most: Math.max(width, first.width, headerRows === 0 && options.headerRows === 0 ? widestOf(body) : 0),
    },
    steps: stepsOf(['totals', 'as-above', 'no-product', 'repeated-header', products.length > 1 && 'fillers'], options),
  });
  checkColumns(frame, all, sample, options, findings);
  const heading = headings[product] ?? '';
  if (products.length > 1 && !chosen.products)
    findings.notes.push({ code: 'sameHeading', name: heading, count: products.length });
  findings.notes.push(
    ...doubtsOfHeader(frame, all, sample),
    ...doubtsOfColumns(frame, all, [...Object.values(columns), ...products], options),
  );
  const orders = columns.order === undefined ? [] : columnOf(body, columns.order);
  const separator = products.length > 1 ? undefined : listSeparator(heading, orders, columnOf(body, product));
  const completed = withListSteps(reading, body, separator, options, findings);
  if (countsUnits(options) && columns.quantity === undefined && !completed.counts)
    fail({ code: 'missingColumn', role: 'quantity', line: first.line });
  return completed;
}
