// The English for every problem and note. The page's English table takes these as they are.
import type { Form } from '../file-formats/options.js';
import type { NeededColumn } from './day-facts.js';
import type { ColumnRole, NoteFacts, ProblemFacts, Reason, RuleFacts, Wording } from './facts.js';

const ROLES: Record<ColumnRole, string> = {
  order: 'order',
  truck: 'product',
  unload: 'unload time',
  assembly: 'assembly time',
  quantity: 'quantity',
};
const DAY_COLUMNS: Record<NeededColumn, string> = {
  order: 'order',
  truck: 'truck',
  product: 'product',
  quantity: 'quantity',
  deliveredProduct: 'product',
  deliveredQuantity: 'quantity',
};
const TYPES = { object: 'an object', list: 'a list', text: 'text' };

const grouped = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ',');
export const excerpt = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text);
const quoted = (text: string): string => `“${excerpt(text)}”`;
const listed = (names: readonly string[]): string =>
  names.slice(0, 12).map(quoted).join(', ') + (names.length > 12 ? ', …' : '');

export const placeText = (line: number | undefined): string => (line === undefined ? '' : `Line ${line}: `);

export const FORM_NAMES: Record<Form, string> = {
  json: 'JSON',
  typed: 'typed text',
  benchmark: 'benchmark text',
  arrows: 'arrows',
  'order-lines': 'order lines',
  'order-rows': 'a row for each order',
  matrix: 'a 0/1 matrix',
  baskets: 'baskets',
};

export const triedText = (form: Form | undefined): string =>
  form === undefined ? '' : ` The form tried was ${FORM_NAMES[form]}.`;

export const REASON_TEXT: Record<Reason, string> = {
  braces: 'it opens as JSON does',
  colons: 'its lines have a name and a colon',
  arrows: 'its lines have arrows',
  startsWithCounts: 'it starts with what could be the numbers of trucks and orders',
  knownHeadings: 'it has headings for the order and the product',
  unknownHeadings: 'no headings name the order and product columns',
  rowsPassHeader: 'the products go on past the last heading',
  numberedColumns: 'its columns are numbered',
  keyColumn: 'the first column looks like the orders’ names',
  marks: 'its cells are marks such as 0 and 1',
  quantities: 'it has names on both sides and quantities between',
  figuresWithoutNames: 'it has numbers other than 0 and 1, and lacks names',
  headingsOfFigures: 'its headings do not look like products',
  fewEmptyCells: 'its numbers do not look like quantities ordered',
  productsRecur: 'products recur from row to row',
  nothingRecurs: 'no product is in more than one row',
  startsWithHeader: 'the first row is unlike the others',
  ownColumns: 'each column has values of its own',
  sameLength: 'all rows have the same length, as a list of edges has',
  columnOfDates: 'a column holds dates or times',
  columnOfAmounts: 'it holds prices or measures',
  columnOfNumbers: 'a column holds numbers while another holds words',
  notNames: 'its cells do not look like single products',
};

const SEPARATORS: Record<string, string> = { '\t': 'tabs', ' ': 'spaces', '\n': 'line ends' };
const separatorName = (separator: string): string => SEPARATORS[separator] ?? `“${separator.trim()}”`;

const RULE_FAULTS: Record<RuleFacts['fault'], (facts: RuleFacts) => string> = {
  tooLong: (p) => `A rule has at most ${p.most} characters.`,
  tooDeep: (p) => `Brackets and signs can stand at most ${p.most} deep.`,
  tooManyValues: (p) => `A rule has at most ${p.most} values.`,
  unknownCharacter: (p) => `${quoted(p.text)} has no meaning here. Use numbers, names, + - * /, brackets and commas.`,
  unknownName: (p) => `${quoted(p.text)} is not a name.${p.suggestion && ` Did you mean ${quoted(p.suggestion)}?`}`,
  missingValue: (p) => `A number or a name is missing ${p.text === '' ? 'at the end' : `before ${quoted(p.text)}`}.`,
  missingOperator: (p) => `One of + - * / or a comma is missing before ${quoted(p.text)}.`,
  unclosed: () => 'This bracket is not closed.',
  unopened: () => 'This bracket closes nothing.',
  needsTwoValues: (p) => `${quoted(p.text)} takes two or more values in brackets, as in ${p.text}(work, 3).`,
};

export const PROBLEM_TEXT: Wording<ProblemFacts> = {
  outOfRange: (p) =>
    `${p.subject} must be from ${grouped(p.least)} to ${grouped(p.most)}, and ${p.value} is not allowed.`,
  unknownChoice: (p) => `${p.subject} cannot be ${quoted(p.value)}. Choose one of ${p.choices.join(', ')}.`,
  notAnOrdering: (p) =>
    p.subject === 'orders'
      ? 'The sequence of the orders must hold each order exactly once.'
      : 'The sequence of the trucks must hold each truck exactly once.',
  needsOneDoor: () => 'This is defined for one door a side, and the instance has more.',
  needsNoTimes: () => 'This is defined without arrivals and due times, and the instance has times.',
  outOfMemory: () => 'There is not enough memory for this instance.',
  searchClosed: () => 'This search has been closed. Start a new one.',
  noDensity: (p) => `The ${p.family} family has no density to sweep. Use the random family, or sweep m/n.`,
  badRule: (p) => `Rule, character ${p.position}: ${RULE_FAULTS[p.fault](p)}`,
  ruleTooSlow: () =>
    'This rule is too slow here: orders that need very many trucks change “missing” for all of them at every step. Leave that name out.',

  emptyName: () => 'A name is missing.',
  longName: (p) => `A name or title is longer than ${p.most} characters.`,
  duplicateName: (p) => `The name ${quoted(p.name)} is used twice.`,
  unknownName: (p) => `Order ${quoted(p.order)} needs ${quoted(p.name)}, which is not among the trucks.`,
  badDuration: (p) => `${quoted(p.text)} is not a duration. Use a whole number from 1 to ${grouped(p.most)}.`,
  fractionalDuration: (p) =>
    `The duration ${p.text} is not a whole number. Multiply all durations by ${grouped(p.factor)}, or use a smaller unit such as minutes.`,
  ambiguousDuration: (p) =>
    `The duration ${p.text} could have a decimal mark or a thousands separator. Write it with digits only.`,
  conflictingDuration: (p) => `${quoted(p.name)} has duration ${p.second} here, but ${p.first} on line ${p.firstLine}.`,
  tooManyOperations: (p) =>
    `There are more than ${grouped(p.most)} ${p.side === 'inbound' ? 'trucks' : 'orders'}, which is the limit.`,
  tooManyArcs: (p) => `There are more than ${grouped(p.most)} arcs, which is the limit.`,

  fileTooLarge: (p) => `The file holds more than ${p.megabytes} MB, which is the limit.`,
  emptyFile: () => 'The file is empty.',
  cutFile: () => 'The file ends too early; it seems to have been cut short.',
  notText: () => 'This is neither a text file nor an .xlsx or .ods workbook.',
  notPlainText: () => 'This is a workbook or a document. Copy the text out of it, or save it as CSV or plain text.',
  oldExcel: () => 'This is an old .xls or a password-protected workbook. Save it as plain .xlsx or CSV.',
  badWorkbook: () =>
    'This archive is damaged, cut short or not an .xlsx or .ods workbook. Save it again as .xlsx or CSV.',
  unknownSheet: (p) => `There is no sheet ${quoted(p.name)}. The sheets are ${listed(p.choices)}.`,
  badEncoding: (p) => `This line is not valid ${p.encoding}. Save the file as UTF-8, or choose its encoding.`,
  unknownEncoding: () =>
    'The encoding is not UTF-8, and does not look like Windows-1251 or -1252. Save the file as UTF-8, or choose its encoding.',

  badJson: () => 'This is not valid JSON. Look for a missing or extra comma, quote or bracket, or a comment.',
  wrongType: (p) => `${p.path} must be ${TYPES[p.expected]}.`,
  newerVersion: (p) =>
    `This is format version ${excerpt(p.version)}, and this release reads versions 1 and 2. Open it in a newer Crossdock Lab.`,
  missingColon: () => 'A colon is missing. Write an order and its trucks as “B1: A1, A2”.',
  secondColon: () => 'There is a second colon. Give each order its own line, and put a name with a colon in quotes.',
  strayText: (p) => `${quoted(p.text)} is out of place; a comma or colon may be missing before it.`,
  unclosed: (p) => `A ${p.mark} has no partner.`,
  notANumber: (p) => `Benchmark text needs a whole number here, not ${quoted(p.text)}.`,
  unknownTruckNumber: (p) => `There is no truck ${p.truck}: the ${p.trucks} trucks are numbered from 0.`,
  wrongCount: (p) =>
    `This line should hold ${p.expected} number${p.expected === 1 ? '' : 's'}, and it holds ${p.found}.`,
  extraData: () => 'There is more data after the last order.',
  multiDoor: () =>
    'The header also gives numbers of doors, in an order that the file does not show. Keep only the two counts there and set the doors after opening, or give each order a row of 0s and 1s.',
  badDoors: () => 'Write the doors as “doors = 2, 3”: unloading first, then assembly.',
  secondDoors: () => 'The doors are given a second time. Keep one of the two lines.',
  badStart: (p) => `${quoted(p.text)} is not a start. Write it as 06:00, or as 2026-03-02 06:00.`,
  secondStart: () => 'The start is given a second time. Keep one of the two lines.',
  badJsonTime: (p) =>
    `${p.subject} is ${quoted(p.text)}. It counts from the start, and must be a whole number from 0 to ${p.most}.`,
  badTypedTime: (p) =>
    `${quoted(p.text)} is not a time. Write a whole number counted from the start, or a time such as 07:30.`,
  clockWithoutStart: (p) =>
    `${quoted(p.text)} needs a start to count from, with a date if it has one. Add a line such as “start: 06:00” above it.`,
  conflictingTime: (p) => `${quoted(p.name)} has another time on line ${p.firstLine}. Keep one of the two.`,
  formWithoutTimes: () => 'Benchmark text cannot hold a start, arrivals or due times. Use JSON or typed text.',
  foreignFormat: (p) =>
    `This is ${p.name}, which is not a known form. ${p.name.startsWith('HTML') ? 'If a spreadsheet opens it, save it as .xlsx or CSV.' : 'Give it as CSV with an order and a product column, or as lines such as “B1: A1, A2”.'}`,
  otherJson: () =>
    'This JSON is not an instance. Expected is an object such as {"inbound": [{"name": "Milk"}], "outbound": [{"name": "North", "needs": ["Milk"]}]}. Give a list of records as CSV.',
  strayQuote: (p) =>
    `A quote inside a quoted cell must be doubled, as in "24"" screen". Here the cell starts ${excerpt(p.text)}`,
  notAnArc: (p) => `${quoted(p.text)} is not one arc. Write a truck and its order as “A1 -> B1”.`,
  bothSides: (p) => `${quoted(p.name)} is both a truck and an order. Every arrow must lead from a truck to an order.`,
  badQuantity: (p) =>
    `${quoted(p.text)} is not a clear quantity. Write it as a plain number, without a thousands separator.`,
  noQuantities: () => 'A time for each unit needs quantities, and this form has none. Use a time for each line.',
  longDuration: (p) =>
    `${quoted(p.name)} would take ${grouped(p.duration)}, and the limit is ${grouped(p.most)}. Use a larger unit of time.`,
  ambiguousTable: ({ cells, doubts = [] }) =>
    `It is not clear what this holds: the first row (${listed(cells)}) could be a header or data. ${doubts.map(({ form, why }) => `As ${FORM_NAMES[form]}: ${REASON_TEXT[why]}. `).join('')}Choose the form, or the separator and the order and product columns.`,
  missingColumn: (p) =>
    `No ${ROLES[p.role]} column was recognised in the header. Choose it, or name it “${ROLES[p.role]}”.`,
  placeholderColumn: (p) =>
    `The column ${quoted(p.name)} holds only ${quoted(p.text)}. Choose the ${ROLES[p.role]} column.`,
  unclearCounts: (p) => `It is not clear whether the number in ${quoted(p.text)} is a quantity or a part of the name.`,
  unclearTotal: (p) =>
    `${quoted(p.name)} is the sum of the others. It is not clear whether it is a total, or adds up by chance.`,
  unknownColumn: (p) => `There is no column ${quoted(p.name)}.`,
  differentUnits: (p) =>
    `${quoted(p.unload)} and ${quoted(p.assembly)} are in different units. Give both in the smaller one.`,
  sameColumn: (p) => `The column ${quoted(p.name)} is chosen for two purposes.`,
  emptyCell: (p) => `The ${ROLES[p.role]} cell is empty or merged. Fill it in, or remove the row.`,
  wrongWidth: (p) => `This row should have ${p.expected} cells, and it has ${p.found}.`,
  badMark: (p) =>
    `Column ${p.column} holds ${quoted(p.text)}. A matrix cell is 1, x, true or a quantity for an arc, and 0, false or empty for none.`,
  noRows: () => 'The table has a header and no rows.',

  damagedLink: () => 'This link is damaged or cut short. Ask for it again, and copy all of it.',
  linkTooLarge: () => 'This link holds more than a link may. Ask for the instance as a file.',
  tooLargeForLink: () => 'This instance is too large for a link. Share it as a file.',

  // A day's tables.
  dayFileCount: () => 'A day is one file or two: the orders and the deliveries.',
  noOrdersTable: () => 'This table holds the deliveries. Add the orders, as a second file or a second sheet.',
  missingDayColumn: (p) =>
    `No ${DAY_COLUMNS[p.role]} column was recognised among ${listed(p.header)}. Choose it, or name it “${DAY_COLUMNS[p.role]}”.`,
  unnamedRow: (p) =>
    `This row names no ${p.side === 'inbound' ? 'truck' : 'order'}, and nor does a row above it. Fill the cell in, or remove the row.`,
  badTime: (p) =>
    `${quoted(p.text)} under ${quoted(p.heading)} is not a time. Write it as 07:30, or with its date as 2026-03-02 07:30.`,
  badMinutes: (p) =>
    `${quoted(p.text)} under ${quoted(p.heading)} is not a duration. Write a time above zero, such as 45, 00:45 or 1 h 30.`,
  farTime: (p) => `${quoted(p.text)} is more than 19 years after the start, ${p.start}. Check the year of both.`,
  twoTimes: (p) =>
    p.side === 'inbound'
      ? `${quoted(p.name)} arrives at ${quoted(p.text)} here, but at ${quoted(p.first)} on line ${p.firstLine}. Keep one time, or give each trip its own name.`
      : `${quoted(p.name)} is due at ${quoted(p.text)} here, but at ${quoted(p.first)} on line ${p.firstLine}. Keep one time, or split the order in two.`,
  twoZones: (p) =>
    `${quoted(p.text)} is in another time zone than ${quoted(p.first)}. Write all times on the dock’s own clock.`,
  missingStart: (p) =>
    `When does the day start? ${quoted(p.text)} needs a start, and there is no arrival to take it from.`,
  unclearDate: (p) =>
    `Is ${quoted(p.text)} on ${p.dayFirst} or on ${p.monthFirst}? No row shows whether the day or the month comes first.`,
  mixedDates: (p) =>
    `${quoted(p.text)} has its day and month the other way round from ${p.first === undefined ? 'what was chosen' : quoted(p.first)}. Write all dates the same way.`,
};

export const NOTE_TEXT: Wording<NoteFacts> = {
  // A day's tables.
  allocated: () =>
    'Orders take their products by due time, each from the earliest trucks that have them. The plan is best for this allocation.',
  inStock: (n) =>
    `What the trucks do not bring counts as in stock, and no order waits for it: ${n.products.map(({ name, short }) => quoted(name) + (short === undefined ? '' : ` (${short} short)`)).join(', ')}${n.count > n.products.length ? ` and ${n.count - n.products.length} more` : ''}.`,
  noCommonProduct: () => 'No truck brings any product that is ordered. Check the product column of both tables.',
  matchedLoosely: (n) =>
    `Products matched despite letter case, spaces or leading zeros: ${n.count}, such as ${quoted(n.name)} and ${quoted(n.other)}.`,
  oneSidedQuantities: () =>
    'Only one table has quantities, so each order needs just the first truck that brings each product.',
  unreadSheets: (n) => `Sheets ignored: ${listed(n.names)}.`,
  emptyQuantities: (n) => `Empty quantities, counted as 1: ${n.count}, the first on line ${n.first}.`,
  nameFromAbove: (n) => `Rows without a name, read as part of the one above: ${n.count}, the first on line ${n.first}.`,
  startAtArrival: (n) => `The day starts at the earliest arrival, ${n.start}.`,
  startDated: (n) => `The start takes its date from the earliest in the tables: ${n.start}.`,
  timesAsNumbers: () => 'The times are plain numbers, and were counted from the start.',
  midnightsAsDates: () => 'Every due time is 00:00, so each was read as a date, and means the end of that day.',
  ignoredZone: (n) => `The time zone in ${quoted(n.text)} was ignored, and the times were read as they stand.`,
  withoutTime: (n) =>
    n.side === 'inbound'
      ? `Trucks with no arrival, taken to be there at the start: ${n.count}, the first ${quoted(n.name)}.`
      : `Orders with no due time, which are never late: ${n.count}, the first ${quoted(n.name)}.`,
  noTimeColumn: (n) =>
    n.side === 'inbound'
      ? 'No arrival column was read, so every truck is there at the start.'
      : 'No due column was read, so no order can be late.',
  roundedMinutes: (n) => `Durations rounded up to whole minutes: ${n.count}, the first on line ${n.first}.`,
  longMinutes: (n) =>
    `${quoted(n.text)} on line ${n.first} was read as a duration. If it is a time of day, choose the columns again.`,
  oneMinute: (n) =>
    `${n.side === 'inbound' ? 'Trucks with no unload' : 'Orders with no assembly'} time, taken as 1 minute each: ${n.count}, the first ${quoted(n.name)}.`,

  guessedEncoding: (n) =>
    `The file is not UTF-8, and was read as ${n.encoding}. If names look wrong, choose another encoding.`,
  guessedDelimiter: (n) => `More than one separator appears; the cells were split at ${separatorName(n.delimiter)}.`,
  ignoredColumns: (n) => `Columns ignored: ${listed(n.names)}.`,
  ignoredFields: (n) => `Fields ignored: ${listed(n.names)}.`,
  doorsNeedVersion: () => 'The file was read with one door a side: its doors count only with “"version": 2”.',
  timesNeedVersion: () => 'The file was read without times: arrivals and due times count only with “"version": 3”.',
  ignoredSheets: (n) => `The sheet ${quoted(n.sheet)} was read. Sheets ignored: ${listed(n.names)}.`,
  skippedRows: (n) => `Rows skipped above the table: ${n.count}.`,
  rivalColumn: (n) =>
    `${quoted(n.other)} could serve in place of ${quoted(n.chosen)}; choose it if it is the one meant.`,
  assumedHeader: (n) => `The row ${listed(n.cells)} was taken as the header. If it is data, choose “no header”.`,
  listInCell: (n) => `${quoted(n.name)} was read as one product. If it is several, give each its own row.`,
  looksSwapped: () => 'What was read as orders looks like trucks. If so, swap the two sides.',
  looksLikeTotal: (n) => `${quoted(n.name)} was read as an order. If it is a row of totals, remove it.`,
  readAsBaskets: () => 'It has no header and its products recur, so each row was read as one order and its products.',
  defaultDurations: (n) => `Durations left empty and taken as 1: ${n.count}, the first for ${quoted(n.name)}.`,
  withoutProduct: (n) => `Rows with an order and no product: ${n.count}, the first for ${quoted(n.name)}.`,
  similarNames: (n) => `${quoted(n.first)} and ${quoted(n.second)} are spelled almost alike, and were kept apart.`,
  passedLineNumbers: (n) =>
    `${quoted(n.other)} holds line numbers, so the products were taken from ${quoted(n.chosen)}.`,
  looksLikeLineNumbers: (n) =>
    `${quoted(n.name)} was read as the products, but looks like line numbers. If so, choose another column.`,
  splitCells: (n) => `The cells hold lists, and were split at ${separatorName(n.separator)}.`,
  spacesInList: (n) => `${quoted(n.name)} was read as one truck. If it is several, put commas between them.`,
  mayBeHeading: (n) => `The first row, ${listed(n.cells)}, was read as an order. If it is a heading, remove it.`,
  fillers: (n) => `${quoted(n.text)} at the end of a row was read as an empty cell.`,
  firstColumnNames: () => 'The first cell of each row was read as the order’s name, and the rest as its products.',
  sameNames: () =>
    'Rows and columns have the same names, as in the matrix of an ordinary graph. Each was read as both an order and a truck.',
  leftOutTotals: (n) => `Totals left out: ${listed(n.names)}.`,
  roundedNames: (n) =>
    `Names that a spreadsheet seems to have rounded: ${n.count}, such as ${quoted(n.name)}. Different ones may have merged; export that column again as text.`,
  figuresAsNames: (n) =>
    `${quoted(n.name)} and its like were read as names, but look like prices or times. Check that the file holds orders.`,
  strayDoors: (n) =>
    `${quoted(n.name)} did not set the doors. In typed text write “doors = 2, 3”; for a table, set them apart from the file.`,
  countsInCells: (n) => `Quantities were taken off the names, as in ${quoted(n.text)}.`,
  belowTotals: (n) =>
    `${quoted(n.name)} stands below the totals, and was read as an order. If it is a footer, remove it.`,
  keptDurations: (n) => `The file gives every ${n.crew} time, so the one that was set is not used.`,
  quantitiesAsArcs: (n) => `Each quantity counts as one arc; the first is on line ${n.first}.`,
  asAbove: (n) => `Empty or merged order cells, read as the order above: ${n.count}, the first on line ${n.first}.`,
  negativeQuantities: (n) => `Negative quantities, counted as no units: ${n.count}, the first on line ${n.first}.`,
  hiddenRows: (n) =>
    `Hidden rows, which were ${n.wereRead ? 'read like the others' : 'left out'}: ${n.count}, the first on line ${n.first}.`,
  uncomputed: (n) =>
    `Formulas saved without a result, read as empty: ${n.count}, the first on line ${n.first}. Open the workbook and save it again.`,
  unlistedTrucks: (n) =>
    `Line ${n.first} has ${quoted(n.name)}, which the “trucks:” line lacks, so it was read as one more truck. Check its spelling.${n.count > 1 ? ` There are ${n.count} such names.` : ''}`,
  repeatedHeader: (n) => `Copies of the header, left out: ${n.count}, the first on line ${n.first}.`,
  leftOutNoProduct: (n) => `Rows with no product, left out: ${n.count}, the first on line ${n.first}.`,
  leftOutBadRows: (n) => `Rows that could not be read, left out: ${n.count}, the first on line ${n.first}.`,
  secondHeaderRow: (n) => `The row ${listed(n.cells)} was read as the second row of the header.`,
  maybeSecondHeaderRow: (n) => `The row ${listed(n.cells)} was read as data, but may be a second row of the header.`,
  sameHeading: (n) => `Products were read from all ${n.count} columns headed ${quoted(n.name)}.`,
  sameNumber: (n) => `${quoted(n.name)} and ${quoted(n.other)} differ only in zeros, and such names were read as one.`,
  oneProduct: (n) =>
    `Every row has the same value, ${quoted(n.name)}, for its product. If that is a placeholder, choose another column.`,
  equalsQuotes: (n) => `Cells such as ="${excerpt(n.text)}" were read without the sign and the quotes.`,
  beforeStart: (n) => `Times before the start count as the start: ${n.count}, the first on line ${n.first}.`,
  errorAsName: (n) =>
    `Line ${n.first} has the spreadsheet error ${quoted(n.name)} for a name. All cells with it were read as one.`,
};
