// Reads a day's tables up to the allocation, which needs the core. A failure comes back with what was worked out
// before it, for the user to correct.
import { attempt, CrossdockError, fail, type Problem } from '../../errors/error.js';
import { filled } from '../../file-formats/cells.js';
import { isTableForm } from '../../file-formats/options.js';
import type { Reading } from '../../file-formats/layout.js';
import { inspectFile } from '../../file-formats/read.js';
import { createInstance } from '../../model/instance.js';
import { columnsFor, rolesOf } from './columns.js';
import { draftOf, type DayDraft, type DayFindings } from './draft.js';
import { checkDayOptions, COLUMNS_OF, type DayFile, type DayOptions } from './options.js';
import { alignProducts, preferTrucks, type Placed } from './products.js';
import { chooseTables, openSheets, within, type Framed, type Sheet } from './sheets.js';

export type DayInspection = DayFindings & ({ draft: DayDraft } | { problem: Problem });

const QUANTITIES = { orders: ['quantity', 'assembly'], deliveries: ['deliveredQuantity', 'unload'] } as const;

function describe({ kind, file, sheet, frame, columns }: Placed, isAlone: boolean): DayFindings['tables'][number] {
  const header = frame.headerRows > 0 ? frame.headings : frame.first.cells.map((_, column) => String(column + 1));
  const numbered = Object.fromEntries(Object.entries(columns).map(([role, column]) => [role, column + 1]));
  return { kind, file, sheet, header, columns: numbered, roles: rolesOf(kind, isAlone) };
}

function checkColumns(
  { kind, table, frame, columns, place, notes }: Placed,
  isAlone: boolean,
  { times = {} }: DayOptions,
): void {
  const [[name, product], [quantity, crew]] = [COLUMNS_OF[kind], QUANTITIES[kind]];
  const countsUnits = [times[crew], isAlone ? times.unload : undefined].some((rule) => (rule?.perUnit ?? 0) > 0);
  const role = [name, product, ...(countsUnits ? [quantity] : [])].find((each) => columns[each] === undefined);
  if (role)
    fail({ code: 'missingDayColumn', role, header: filled(frame.headings), line: frame.first.line, file: place });
  const used = Object.values(columns).map((column) => frame.headings[column]);
  const names = filled(frame.headings.filter((heading) => !used.includes(heading)));
  if (names.length > 0) notes.push({ code: 'ignoredColumns', names });
  const second = frame.headerRows > 1 ? table.sample[table.sample.indexOf(frame.first) + 1] : undefined;
  if (second) notes.push({ code: 'secondHeaderRow', cells: filled(second.cells) });
}

/** JSON, typed text, a matrix and the like, which the usual reader has read. */
function adoptReading(name: string, reading: Reading, { times, start }: DayOptions, found: DayFindings): DayDraft {
  const { instance, notes, lacksDurations, preview } = reading;
  found.tables = [];
  found.notes = notes.map((note) => ({ ...note, file: name }));
  for (const side of ['inbound', 'outbound'] as const) {
    // Outside tables a duration of 1 is meant.
    const isUntimed = lacksDurations && preview && instance[side].every(({ duration }) => duration === 1);
    if (isUntimed || (lacksDurations && preview && times)) found.lacking[side] = instance[side].length;
    if (isUntimed && start !== undefined && instance[side][0])
      found.notes.push({ code: 'oneMinute', side, count: instance[side].length, name: instance[side][0].name });
  }
  return { instance: createInstance({ ...instance, start: start ?? instance.start }) };
}

function readTables(sheets: Sheet[], options: DayOptions, found: DayFindings): DayDraft {
  const chosen = chooseTables(sheets, options);
  const isAlone = !chosen.deliveries;
  const framed = [chosen.orders, chosen.deliveries].filter((table) => table !== undefined);
  const describeAll = (tables: Placed[]): unknown => (found.tables = tables.map((table) => describe(table, isAlone)));
  describeAll(framed.map((table) => ({ ...table, columns: {} })));
  const withColumns = (table: Framed): Placed =>
    within(table.place, () => ({ ...table, columns: columnsFor(table.frame, table.kind, isAlone, options) }));
  const tables = framed.map(withColumns);
  const [orders, deliveries] = (['orders', 'deliveries'] as const).map((kind) => tables.find((at) => at.kind === kind));
  if (orders && deliveries) alignProducts(orders, deliveries, options);
  else if (orders) preferTrucks(orders, options);
  // Alone, a table's quantities serve only a time for each unit, and otherwise must not stop it.
  if (orders && isAlone && ![options.times?.unload, options.times?.assembly].some((rule) => rule?.perUnit))
    delete orders.columns.quantity;
  describeAll(tables);
  if (!orders) fail({ code: 'noOrdersTable', file: deliveries?.place });
  for (const table of tables) checkColumns(table, isAlone, options);

  const draft = draftOf(orders, deliveries, options, found);
  const unread = sheets.filter((each) => !tables.some(({ place }) => place === each.place));
  const names = unread.flatMap(({ sheet }) => sheet ?? []);
  if (names.length > 0) found.notes.push({ code: 'unreadSheets', names });
  found.notes.push(...tables.flatMap(({ notes, place }) => notes.map((note) => ({ ...note, file: place }))));
  return draft;
}

/** A table with a day's columns keeps its own error, as any other reading of it would lose its times. */
function isMeantAsDay({ tables }: DayFindings, { columns = {} }: DayOptions): boolean {
  const { order, product, due, arrival, truck } = tables[0]?.columns ?? {};
  const isChosen = Object.values<unknown>(columns).some((choice) => choice !== undefined);
  const hasOrderLines = order !== undefined && product !== undefined;
  return isChosen || hasOrderLines || tables.length > 1 || (due ?? arrival ?? truck) !== undefined;
}

function read(files: readonly DayFile[], options: DayOptions, found: DayFindings): DayDraft {
  checkDayOptions(options);
  const [file, second] = files;
  if (!file || files.length > 2) fail({ code: 'dayFileCount' });
  const { encoding, delimiter, skipHidden, times, orders } = options;
  const usual = second ? undefined : inspectFile(file.content, { encoding, delimiter, skipHidden, times, ...orders });
  const isTable = usual?.form === undefined || isTableForm(usual.form);
  if (usual && !isTable && 'instance' in usual) return adoptReading(file.name, usual, options, found);
  const draft = attempt(() => {
    const sheets = openSheets(files, options);
    found.sheets = sheets.map(({ file, sheet, place }) => ({ file, sheet, place }));
    return readTables(sheets, options, found);
  });
  if (!(draft instanceof CrossdockError)) return draft;
  if (!usual || (usual.form !== 'json' && isMeantAsDay(found, options))) throw draft;
  if ('instance' in usual) return adoptReading(file.name, usual, options, found);
  if (isTable && usual.problem.code !== 'foreignFormat') throw draft;
  found.tables = [];
  return fail({ ...usual.problem, file: file.name });
}

export function inspectDay(files: readonly DayFile[], options: DayOptions = {}): DayInspection {
  const found: DayFindings = { sheets: [], tables: [], lacking: { inbound: 0, outbound: 0 }, notes: [] };
  const draft = attempt(() => read(files, options, found));
  return draft instanceof CrossdockError ? { ...found, problem: draft.cause } : { ...found, draft };
}
