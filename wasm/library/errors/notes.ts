// What a reader did that the user should know of, in English. The table defines `Note`, as problems.ts does `Problem`.
// A `first` that is a number is a line.
import type { Side } from '../model/sides.js';
import { excerpt, listed, quoted } from './phrases.js';

const SEPARATORS: Record<string, string> = { '\t': 'tabs', ' ': 'spaces', '\n': 'line ends' };
const separatorName = (separator: string): string => SEPARATORS[separator] ?? `“${separator.trim()}”`;

export const NOTE_TEXT = {
  // A day's tables.
  allocated: () =>
    'Orders take their products by due time, each from the earliest trucks that have them. The plan is best for this allocation.',
  /** The first few of `count`. `short` is given where both tables have quantities. */
  inStock: (n: { count: number; products: readonly { name: string; short?: number }[] }) =>
    `What the trucks do not bring counts as in stock, and no order waits for it: ${n.products.map(({ name, short }) => quoted(name) + (short === undefined ? '' : ` (${short} short)`)).join(', ')}${n.count > n.products.length ? ` and ${n.count - n.products.length} more` : ''}.`,
  noCommonProduct: () => 'No truck brings any product that is ordered. Check the product column of both tables.',
  matchedLoosely: (n: { count: number; name: string; other: string }) =>
    `Products matched despite letter case, spaces or leading zeros: ${n.count}, such as ${quoted(n.name)} and ${quoted(n.other)}.`,
  oneSidedQuantities: () =>
    'Only one table has quantities, so each order needs just the first truck that brings each product.',
  unreadSheets: (n: { names: readonly string[] }) => `Sheets ignored: ${listed(n.names)}.`,
  emptyQuantities: (n: { count: number; first: number }) =>
    `Empty quantities, counted as 1: ${n.count}, the first on line ${n.first}.`,
  nameFromAbove: (n: { count: number; first: number }) =>
    `Rows without a name, read as part of the one above: ${n.count}, the first on line ${n.first}.`,
  startAtArrival: (n: { start: string }) => `The day starts at the earliest arrival, ${n.start}.`,
  startDated: (n: { start: string }) => `The start takes its date from the earliest in the tables: ${n.start}.`,
  timesAsNumbers: () => 'The times are plain numbers, and were counted from the start.',
  midnightsAsDates: () => 'Every due time is 00:00, so each was read as a date, and means the end of that day.',
  ignoredZone: (n: { text: string }) =>
    `The time zone in ${quoted(n.text)} was ignored, and the times were read as they stand.`,
  withoutTime: (n: { side: Side; count: number; name: string }) =>
    n.side === 'inbound'
      ? `Trucks with no arrival, taken to be there at the start: ${n.count}, the first ${quoted(n.name)}.`
      : `Orders with no due time, which are never late: ${n.count}, the first ${quoted(n.name)}.`,
  noTimeColumn: (n: { side: Side }): string =>
    n.side === 'inbound'
      ? 'No arrival column was read, so every truck is there at the start.'
      : 'No due column was read, so no order can be late.',
  roundedMinutes: (n: { count: number; first: number }) =>
    `Durations rounded up to whole minutes: ${n.count}, the first on line ${n.first}.`,
  longMinutes: (n: { text: string; first: number }) =>
    `${quoted(n.text)} on line ${n.first} was read as a duration. If it is a time of day, choose the columns again.`,
  oneMinute: (n: { side: Side; count: number; name: string }) =>
    `${n.side === 'inbound' ? 'Trucks with no unload' : 'Orders with no assembly'} time, taken as 1 minute each: ${n.count}, the first ${quoted(n.name)}.`,

  guessedEncoding: (n: { encoding: string }) =>
    `The file is not UTF-8, and was read as ${n.encoding}. If names look wrong, choose another encoding.`,
  guessedDelimiter: (n: { delimiter: string }) =>
    `More than one separator appears; the cells were split at ${separatorName(n.delimiter)}.`,
  ignoredColumns: (n: { names: readonly string[] }) => `Columns ignored: ${listed(n.names)}.`,
  ignoredFields: (n: { names: readonly string[] }) => `Fields ignored: ${listed(n.names)}.`,
  doorsNeedVersion: () => 'The file was read with one door a side: its doors count only with “"version": 2”.',
  timesNeedVersion: () => 'The file was read without times: arrivals and due times count only with “"version": 3”.',
  ignoredSheets: (n: { sheet: string; names: readonly string[] }) =>
    `The sheet ${quoted(n.sheet)} was read. Sheets ignored: ${listed(n.names)}.`,
  skippedRows: (n: { count: number }) => `Rows skipped above the table: ${n.count}.`,
  rivalColumn: (n: { chosen: string; other: string }) =>
    `${quoted(n.other)} could serve in place of ${quoted(n.chosen)}; choose it if it is the one meant.`,
  assumedHeader: (n: { cells: readonly string[] }) =>
    `The row ${listed(n.cells)} was taken as the header. If it is data, choose “no header”.`,
  listInCell: (n: { name: string }) =>
    `${quoted(n.name)} was read as one product. If it is several, give each its own row.`,
  looksSwapped: () => 'What was read as orders looks like trucks. If so, swap the two sides.',
  looksLikeTotal: (n: { name: string }) =>
    `${quoted(n.name)} was read as an order. If it is a row of totals, remove it.`,
  readAsBaskets: () => 'It has no header and its products recur, so each row was read as one order and its products.',
  defaultDurations: (n: { count: number; name: string }) =>
    `Durations left empty and taken as 1: ${n.count}, the first for ${quoted(n.name)}.`,
  withoutProduct: (n: { count: number; name: string }) =>
    `Rows with an order and no product: ${n.count}, the first for ${quoted(n.name)}.`,
  similarNames: (n: { first: string; second: string }) =>
    `${quoted(n.first)} and ${quoted(n.second)} are spelled almost alike, and were kept apart.`,
  passedLineNumbers: (n: { chosen: string; other: string }) =>
    `${quoted(n.other)} holds line numbers, so the products were taken from ${quoted(n.chosen)}.`,
  looksLikeLineNumbers: (n: { name: string }) =>
    `${quoted(n.name)} was read as the products, but looks like line numbers. If so, choose another column.`,
  splitCells: (n: { separator: string; wholeRows?: true }) =>
    `The cells hold lists, and were split at ${separatorName(n.separator)}.`,
  spacesInList: (n: { name: string }) =>
    `${quoted(n.name)} was read as one truck. If it is several, put commas between them.`,
  mayBeHeading: (n: { cells: readonly string[] }) =>
    `The first row, ${listed(n.cells)}, was read as an order. If it is a heading, remove it.`,
  fillers: (n: { text: string }) => `${quoted(n.text)} at the end of a row was read as an empty cell.`,
  firstColumnNames: () => 'The first cell of each row was read as the order’s name, and the rest as its products.',
  sameNames: () =>
    'Rows and columns have the same names, as in the matrix of an ordinary graph. Each was read as both an order and a truck.',
  leftOutTotals: (n: { names: readonly string[] }) => `Totals left out: ${listed(n.names)}.`,
  roundedNames: (n: { count: number; name: string }) =>
    `Names that a spreadsheet seems to have rounded: ${n.count}, such as ${quoted(n.name)}. Different ones may have merged; export that column again as text.`,
  figuresAsNames: (n: { name: string }) =>
    `${quoted(n.name)} and its like were read as names, but look like prices or times. Check that the file holds orders.`,
  strayDoors: (n: { name: string }) =>
    `${quoted(n.name)} did not set the doors. In typed text write “doors = 2, 3”; for a table, set them apart from the file.`,
  countsInCells: (n: { text: string }) => `Quantities were taken off the names, as in ${quoted(n.text)}.`,
  belowTotals: (n: { name: string }) =>
    `${quoted(n.name)} stands below the totals, and was read as an order. If it is a footer, remove it.`,
  keptDurations: (n: { crew: 'unload' | 'assembly' }) =>
    `The file gives every ${n.crew} time, so the one that was set is not used.`,
  quantitiesAsArcs: (n: { first: number }) => `Each quantity counts as one arc; the first is on line ${n.first}.`,
  asAbove: (n: { count: number; first: number }) =>
    `Empty or merged order cells, read as the order above: ${n.count}, the first on line ${n.first}.`,
  negativeQuantities: (n: { count: number; first: number }) =>
    `Negative quantities, counted as no units: ${n.count}, the first on line ${n.first}.`,
  hiddenRows: (n: { count: number; first: number; wereRead: boolean }) =>
    `Hidden rows, which were ${n.wereRead ? 'read like the others' : 'left out'}: ${n.count}, the first on line ${n.first}.`,
  uncomputed: (n: { count: number; first: number }) =>
    `Formulas saved without a result, read as empty: ${n.count}, the first on line ${n.first}. Open the workbook and save it again.`,
  unlistedTrucks: (n: { name: string; count: number; first: number }) =>
    `Line ${n.first} has ${quoted(n.name)}, which the “trucks:” line lacks, so it was read as one more truck. Check its spelling.${n.count > 1 ? ` There are ${n.count} such names.` : ''}`,
  repeatedHeader: (n: { count: number; first: number }) =>
    `Copies of the header, left out: ${n.count}, the first on line ${n.first}.`,
  leftOutNoProduct: (n: { count: number; first: number }) =>
    `Rows with no product, left out: ${n.count}, the first on line ${n.first}.`,
  leftOutBadRows: (n: { count: number; first: number }) =>
    `Rows that could not be read, left out: ${n.count}, the first on line ${n.first}.`,
  secondHeaderRow: (n: { cells: readonly string[] }) =>
    `The row ${listed(n.cells)} was read as the second row of the header.`,
  maybeSecondHeaderRow: (n: { cells: readonly string[] }) =>
    `The row ${listed(n.cells)} was read as data, but may be a second row of the header.`,
  sameHeading: (n: { name: string; count: number }) =>
    `Products were read from all ${n.count} columns headed ${quoted(n.name)}.`,
  sameNumber: (n: { name: string; other: string }) =>
    `${quoted(n.name)} and ${quoted(n.other)} differ only in zeros, and such names were read as one.`,
  oneProduct: (n: { name: string }) =>
    `Every row has the same value, ${quoted(n.name)}, for its product. If that is a placeholder, choose another column.`,
  equalsQuotes: (n: { text: string }) =>
    `Cells such as ="${excerpt(n.text)}" were read without the sign and the quotes.`,
  beforeStart: (n: { count: number; first: number }) =>
    `Times before the start count as the start: ${n.count}, the first on line ${n.first}.`,
  errorAsName: (n: { name: string; first: number }) =>
    `Line ${n.first} has the spreadsheet error ${quoted(n.name)} for a name. All cells with it were read as one.`,
};
