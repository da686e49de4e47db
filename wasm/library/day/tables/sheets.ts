// Opens the files, and works out which of their tables holds the orders and which the deliveries.
import { attempt, CrossdockError, fail, type Note } from '../../errors/error.js';
import type { Frame } from '../../file-formats/guess/header.js';
import { rankOf } from '../../file-formats/headings.js';
import type { ReadOptions } from '../../file-formats/options.js';
import type { Findings } from '../../file-formats/reading.js';
import { Source } from '../../file-formats/source.js';
import { sampledBelow, type Table } from '../../file-formats/table.js';
import { frameFor, hasHeadingFor } from './columns.js';
import type { DayColumn, DayFile, DayOptions, TableKind } from './options.js';
import { TABLE_NAMES } from './words.js';

/** A text file, or one sheet of a workbook. */
export interface Sheet {
  file: number;
  sheet?: string;
  /** The file's name, and the sheet's where there are several. */
  place: string;
  table: Table;
  notes: Note[];
}

export interface Framed extends Sheet {
  kind: TableKind;
  frame: Frame;
}

/** How much each heading speaks for a kind of table. Both kinds have products. */
const EVIDENCE: Record<TableKind, [DayColumn, number][]> = {
  orders: [
    ['order', 4],
    ['due', 2],
    ['assembly', 2],
    ['product', 1],
  ],
  deliveries: [
    ['truck', 4],
    ['arrival', 2],
    ['unload', 2],
    ['deliveredProduct', 1],
  ],
};

/** Names the file in any problem that the action meets. */
export function within<Value>(file: string, action: () => Value): Value {
  const value = attempt(action);
  return value instanceof CrossdockError ? fail({ file, ...value.cause }) : value;
}

/** Two files need not be saved alike, so an encoding is for those that are not Unicode. */
function encodingFor(source: Source, encoding: string | undefined): string | undefined {
  if (encoding === undefined) return undefined;
  const found: Findings = { notes: [] };
  const isUnicode =
    !(attempt(() => source.text({}, found)) instanceof CrossdockError) && found.encoding?.startsWith('utf');
  return isUnicode ? undefined : encoding;
}

function sheetsIn({ name, content }: DayFile, file: number, isOnly: boolean, options: DayOptions): Sheet[] {
  const source = new Source(content);
  const found: Findings = { notes: [] };
  const text = source.text({ encoding: isOnly ? options.encoding : encodingFor(source, options.encoding) }, found);
  const delimiter = isOnly || text?.includes(options.delimiter ?? '') ? options.delimiter : undefined;
  const shared: ReadOptions = { delimiter, skipHidden: options.skipHidden };
  const table = source.table(text, shared, found);
  const { sheets = [] } = found;
  if (sheets.length < 2) return [{ file, sheet: found.sheet, place: name, table, notes: found.notes }];
  // The reader's own choice goes first, so that a hidden copy of a sheet loses a tie.
  return [...new Set([found.sheet, ...sheets])].map((sheet) => {
    const own: Findings = { notes: [] };
    const table = source.table(text, { ...shared, sheet }, own);
    const notes = own.notes.filter(({ code }) => code !== 'ignoredSheets');
    return { file, sheet, place: `${name}, ${sheet ?? ''}`, table, notes };
  });
}

export const openSheets = (files: readonly DayFile[], options: DayOptions): Sheet[] =>
  files.flatMap((file, index) => within(file.name, () => sheetsIn(file, index, files.length === 1, options)));

function framedAs(kind: TableKind, sheets: readonly Sheet[], options: DayOptions): Framed[] {
  const { file, sheet: name, skipLines = 0 } = options[kind] ?? {};
  const allowed = sheets.filter((each) => (file ?? each.file) === each.file && (name ?? each.sheet) === each.sheet);
  if (allowed.length === 0 && name !== undefined)
    fail({ code: 'unknownSheet', name, choices: sheets.flatMap(({ sheet }) => sheet ?? []) });
  return allowed.flatMap((sheet) => {
    const table = skipLines > 0 ? sampledBelow(sheet.table, skipLines) : sheet.table;
    return table.sample.length === 0 ? [] : { ...sheet, table, kind, frame: frameFor(table.sample, kind, options) };
  });
}

const has = ({ frame, kind }: Framed, role: DayColumn, options: DayOptions): boolean =>
  hasHeadingFor(frame.headings, role, kind, options);
const isNamedSo = ({ kind, sheet, place }: Framed): boolean =>
  TABLE_NAMES[kind].test(sheet !== undefined && place.endsWith(sheet) ? sheet : place.replace(/.*[\\/]/, ''));
const hasPlainOrders = ({ frame }: Framed): boolean => frame.headings.some((cell) => rankOf(cell, 'order') === 0);

const scoreOf = (table: Framed, options: DayOptions): number =>
  EVIDENCE[table.kind].reduce(
    (sum, [role, weight]) => sum + (has(table, role, options) ? weight : 0),
    +isNamedSo(table),
  );

/** A second file is there to be read. Another sheet may be anything, and has to show that it lists trucks. */
function listsTrucks(table: Framed, options: DayOptions): boolean {
  const hasLoads = has(table, 'deliveredProduct', options) || has(table, 'arrival', options);
  return hasLoads && (isNamedSo(table) || (has(table, 'truck', options) && !hasPlainOrders(table)));
}

function best<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(scores.reduce((most, each) => Math.max(most, each), -Infinity))];
}

export interface Chosen {
  orders?: Framed;
  deliveries?: Framed;
}

/** Between equals, the orders come first. */
export function chooseTables(sheets: readonly Sheet[], options: DayOptions): Chosen {
  const scored = (tables: Framed[]): { table: Framed; score: number }[] =>
    tables.map((table) => ({ table, score: scoreOf(table, options) }));
  const hasTwoFiles = sheets.some(({ file }) => file > 0);
  const isAskedFor = hasTwoFiles || options.deliveries?.sheet !== undefined;
  const orders = scored(framedAs('orders', sheets, options));
  const deliveries = scored(
    options.deliveries === null
      ? []
      : framedAs('deliveries', sheets, options).filter((table) => isAskedFor || listsTrucks(table, options)),
  );
  const areApart = (left: Sheet, right: Sheet): boolean =>
    left.file !== right.file || (!hasTwoFiles && left.sheet !== right.sheet);
  const pairs = orders.flatMap((left) =>
    deliveries.filter((right) => areApart(left.table, right.table)).map((right) => [left, right] as const),
  );
  const pair = best(pairs, ([left, right]) => left.score + right.score);
  if (pair && (isAskedFor || has(pair[0].table, 'order', options) || isNamedSo(pair[0].table)))
    return { orders: pair[0].table, deliveries: pair[1].table };
  const [alone, trucks] = [best(orders, ({ score }) => score), best(deliveries, ({ score }) => score)];
  if (!alone) fail({ code: 'emptyFile', file: sheets[0]?.place });
  const holdsOrders = hasPlainOrders(alone.table) || options.columns?.order !== undefined;
  return trucks && trucks.score > alone.score && !holdsOrders ? { deliveries: trucks.table } : { orders: alone.table };
}
