// Order lines: a header, then one row for each order and product, or for each order with its products in one cell.
import { fail, type Note } from '../../errors/error.js';
import { areDistinct, columnOf, filled, hasDigit, shareOf, upTo, widestOf } from '../cells.js';
import { candidates, fitsRole, hasKnownHeading, rankOf, unitOf } from '../headings.js';
import { countsUnits, NAME_ROLES, type ReadOptions, type Step } from '../options.js';
import { ask, type Columns, type Findings, type TableReading } from '../reading.js';
import { isComment, type Row } from '../table.js';
import { guessColumns } from './column-guess.js';
import { chosenProducts, columnsOf, numbersLines, placeholderIn, placeOf, withSameHeading } from './columns.js';
import { findHeader, firstFullRow, frameOf, hasSecondRow, HEADER_ROWS, type Frame } from './header.js';
import { listSeparator, withListSteps } from './lists.js';

/** The row that has the headings which the options name. A column's number says nothing of where the header is. */
function namedHeader(sample: readonly Row[], { columns = {} }: ReadOptions): Row | undefined {
  const isPlace = (name: string): boolean => /^[1-9]\d*$/.test(name) && Number(name) <= widestOf(sample);
  const names = Object.values(columns).filter((name): name is string => typeof name === 'string' && !isPlace(name));
  const hasNames = ({ cells }: Row): boolean => names.every((name) => placeOf(name, cells) >= 0);
  return names.length > 0 ? sample.slice(0, HEADER_ROWS).find(hasNames) : undefined;
}

function frameOfLines(sample: readonly Row[], options: ReadOptions): Frame {
  const hasHeader = (options.headerRows ?? +!options.noHeader) > 0;
  const first = hasHeader
    ? (namedHeader(sample, options) ?? findHeader(sample) ?? firstFullRow(sample))
    : sample.find((row) => !isComment(row));
  return frameOf(sample, options, first, (row) => (!hasHeader ? 0 : hasSecondRow(sample, row) ? 2 : 1));
}

function doubtsOfHeader({ first, headings, headerRows, body }: Frame, order: number, sample: readonly Row[]): Note[] {
  const cells = filled(sample[sample.indexOf(first) + 1]?.cells ?? []);
  if (headerRows !== 1) return headerRows === 0 ? [] : [{ code: 'secondHeaderRow', cells }];
  if (!hasKnownHeading(headings)) return [{ code: 'assumedHeader', cells: headings }];
  const standsOut = body.length > 2 && !cells.some(hasDigit) && shareOf(columnOf(body.slice(1), order), hasDigit) === 1;
  return standsOut ? [{ code: 'maybeSecondHeaderRow', cells }] : [];
}

function doubtsOfColumns({ headings, body }: Frame, columns: Columns, ignored: string[], options: ReadOptions): Note[] {
  const notes: Note[] = [];
  const countsLines = (name: string): boolean => numbersLines(name, body, headings.indexOf(name), columns.order);
  for (const role of NAME_ROLES.filter((each) => options.columns?.[each] === undefined)) {
    const chosen = headings[columns[role] ?? -1] ?? '';
    const other = ignored.find((at) => fitsRole(at, role) && rankOf(at, role) <= Math.max(1, rankOf(chosen, role)));
    if (other) notes.push({ code: countsLines(other) ? 'passedLineNumbers' : 'rivalColumn', chosen, other });
    else if (body.length > 2 && countsLines(chosen)) notes.push({ code: 'looksLikeLineNumbers', name: chosen });
  }
  const [name, ...others] = filled(columnOf(body, columns.truck ?? -1));
  if (name && others.length > 1 && others.every((other) => other === name)) notes.push({ code: 'oneProduct', name });
  return [...notes, { code: 'ignoredColumns', names: ignored }];
}

function readingOf(frame: Frame, { truck = -1, ...columns }: Columns, options: ReadOptions): TableReading {
  const { first, headerRows, headings, body } = frame;
  const same = (): number[] => withSameHeading(frame, truck, options.steps?.['same-heading']);
  const isOne = Number(options.columns?.truck) === truck + 1;
  const products = chosenProducts(frame, options) ?? (truck < 0 ? [] : isOne ? [truck] : same());
  const end = (products.at(-1) ?? -1) + 1;
  const full = Math.max(headings.length || first.width, end);
  // Products that fill a row from the left end where they will.
  const isRagged = products.length > 1 && end >= Math.max(headings.length, widestOf(body));
  const least = Math.max(columns.order ?? 0, isRagged ? 0 : truck) + 1;
  const readsOn = isRagged && options.productColumns !== undefined;
  const most = Math.max(full, first.width, options.headerRows === 0 ? widestOf(body) : 0);
  const width = { least, usual: isRagged ? least : full, most: readsOn ? undefined : most };
  const steps: Step[] = ['totals', 'as-above', 'no-product', 'repeated-header'];
  if (isRagged) steps.push('fillers');
  return { form: 'order-lines', firstLine: first.line, headerRows, headings, columns, products, readsOn, width, steps };
}

export function proposeOrderLines(sample: readonly Row[], options: ReadOptions, findings: Findings): TableReading {
  const frame = frameOfLines(sample, options);
  const { first, headerRows, headings, body } = frame;
  const [{ line }, { notes }] = [first, findings];
  findings.header = headerRows > 0 ? headings : upTo(first.width).map((column) => String(column + 1));
  const columns = columnsOf(frame, options);
  findings.columns = Object.fromEntries(Object.entries(columns).map(([role, column]) => [role, column + 1]));
  const reading = (findings.reading = readingOf(frame, columns, options));
  const { order = -1, truck = -1, unload = -1, assembly = -1 } = columns;
  const needsOrder = options.columns?.order !== null || options.headerRows === undefined;
  const role = order < 0 && needsOrder ? 'order' : truck < 0 ? 'truck' : undefined;
  if (role) {
    const [column = -1] = candidates(headings, role);
    const [name = '', text] = [headings[column], placeholderIn(frame, column, order)];
    const problem = text ? ({ code: 'placeholderColumn', name, text } as const) : ({ code: 'missingColumn' } as const);
    ask({ ...problem, role, line }, options.productColumns ? [] : guessColumns(sample), findings);
  }
  const times = { unload: headings[unload] ?? '', assembly: headings[assembly] ?? '' };
  const units = Object.values(times).map(unitOf);
  if (!units.includes(-1) && units[0] !== units[1]) fail({ code: 'differentUnits', ...times, line });

  const { products } = reading;
  const [heading = '', used] = [headings[truck], [...Object.values(columns), ...products]];
  const ignored = filled(findings.header.filter((_, column) => !used.includes(column)));
  if (products.length > 1 && !options.productColumns)
    notes.push({ code: 'sameHeading', name: heading, count: products.length });
  notes.push(...doubtsOfHeader(frame, order, sample));
  if (ignored.length > 0) notes.push(...doubtsOfColumns(frame, columns, ignored, options));
  const mayBeLists = products.length === 1 && (order < 0 || areDistinct(columnOf(body, order)));
  const { split = mayBeLists ? listSeparator(heading, columnOf(body, truck)) : null } = options;
  const completed = withListSteps({ ...reading, split: split ?? undefined }, body, options, findings);
  if (countsUnits(options) && columns.quantity === undefined && !completed.counts)
    fail({ code: 'missingColumn', role: 'quantity', line });
  return completed;
}
