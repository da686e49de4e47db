// Each way in which input can be wrong, in English. An entry's key is its code, and its parameter has the facts that a
// message in any language needs. So this table defines `Problem`, and the type of the other languages' tables.
import type { ColumnRole, Form } from '../file-formats/options.js';
import type { Side } from '../model/sides.js';
import { excerpt, FORM_NAMES, grouped, listed, quoted, REASON_TEXT, type Reason } from './phrases.js';

const ROLES: Record<ColumnRole, string> = {
  order: 'order',
  truck: 'product',
  unload: 'unload time',
  assembly: 'assembly time',
  quantity: 'quantity',
};
const DAY_COLUMNS = {
  order: 'order',
  truck: 'truck',
  product: 'product',
  quantity: 'quantity',
  deliveredProduct: 'product',
  deliveredQuantity: 'quantity',
};
const TYPES = { object: 'an object', list: 'a list', text: 'text' };

interface RulePlace {
  /** In characters, from 1. `text` is what stands there, and empty at the end. */
  position: number;
  text: string;
  /** The nearest name, or empty. */
  suggestion: string;
  /** The limit that was passed, if one was. */
  most: number;
}

const RULE_FAULTS = {
  tooLong: (p: RulePlace) => `A rule has at most ${p.most} characters.`,
  tooDeep: (p: RulePlace) => `Brackets and signs can stand at most ${p.most} deep.`,
  tooManyValues: (p: RulePlace) => `A rule has at most ${p.most} values.`,
  unknownCharacter: (p: RulePlace) =>
    `${quoted(p.text)} has no meaning here. Use numbers, names, + - * /, brackets and commas.`,
  unknownName: (p: RulePlace) =>
    `${quoted(p.text)} is not a name.${p.suggestion && ` Did you mean ${quoted(p.suggestion)}?`}`,
  missingValue: (p: RulePlace) =>
    `A number or a name is missing ${p.text === '' ? 'at the end' : `before ${quoted(p.text)}`}.`,
  missingOperator: (p: RulePlace) => `One of + - * / or a comma is missing before ${quoted(p.text)}.`,
  unclosed: () => 'This bracket is not closed.',
  unopened: () => 'This bracket closes nothing.',
  needsTwoValues: (p: RulePlace) => `${quoted(p.text)} takes two or more values in brackets, as in ${p.text}(work, 3).`,
};

export const PROBLEM_TEXT = {
  outOfRange: (p: { subject: string; value: number | string; least: number; most: number }) =>
    `${p.subject} must be from ${grouped(p.least)} to ${grouped(p.most)}, and ${p.value} is not allowed.`,
  unknownChoice: (p: { subject: string; value: string; choices: readonly string[] }) =>
    `${p.subject} cannot be ${quoted(p.value)}. Choose one of ${p.choices.join(', ')}.`,
  notAnOrdering: (p: { subject?: string }): string =>
    p.subject === 'orders'
      ? 'The sequence of the orders must hold each order exactly once.'
      : 'The sequence of the trucks must hold each truck exactly once.',
  needsOneDoor: () => 'This is defined for one door a side, and the instance has more.',
  needsNoTimes: () => 'This is defined without arrivals and due times, and the instance has times.',
  outOfMemory: () => 'There is not enough memory for this instance.',
  searchClosed: () => 'This search has been closed. Start a new one.',
  noDensity: (p: { family: string }) =>
    `The ${p.family} family has no density to sweep. Use the random family, or sweep m/n.`,
  badRule: (p: RulePlace & { fault: keyof typeof RULE_FAULTS }) =>
    `Rule, character ${p.position}: ${RULE_FAULTS[p.fault](p)}`,
  ruleTooSlow: () =>
    'This rule is too slow here: orders that need very many trucks change “missing” for all of them at every step. Leave that name out.',

  emptyName: () => 'A name is missing.',
  longName: (p: { most: number }) => `A name or title is longer than ${p.most} characters.`,
  duplicateName: (p: { name: string }) => `The name ${quoted(p.name)} is used twice.`,
  unknownName: (p: { name: string; order: string }) =>
    `Order ${quoted(p.order)} needs ${quoted(p.name)}, which is not among the trucks.`,
  badDuration: (p: { text: string; most: number }) =>
    `${quoted(p.text)} is not a duration. Use a whole number from 1 to ${grouped(p.most)}.`,
  fractionalDuration: (p: { text: string; factor: number }) =>
    `The duration ${p.text} is not a whole number. Multiply all durations by ${grouped(p.factor)}, or use a smaller unit such as minutes.`,
  ambiguousDuration: (p: { text: string }) =>
    `The duration ${p.text} could have a decimal mark or a thousands separator. Write it with digits only.`,
  conflictingDuration: (p: { name: string; first: number; firstLine: number; second: number }) =>
    `${quoted(p.name)} has duration ${p.second} here, but ${p.first} on line ${p.firstLine}.`,
  tooManyOperations: (p: { side: Side; most: number }) =>
    `There are more than ${grouped(p.most)} ${p.side === 'inbound' ? 'trucks' : 'orders'}, which is the limit.`,
  tooManyArcs: (p: { most: number }) => `There are more than ${grouped(p.most)} arcs, which is the limit.`,

  fileTooLarge: (p: { megabytes: number }) => `The file holds more than ${p.megabytes} MB, which is the limit.`,
  emptyFile: () => 'The file is empty.',
  cutFile: () => 'The file ends too early; it seems to have been cut short.',
  notText: () => 'This is neither a text file nor an .xlsx or .ods workbook.',
  notPlainText: () => 'This is a workbook or a document. Copy the text out of it, or save it as CSV or plain text.',
  oldExcel: () => 'This is an old .xls or a password-protected workbook. Save it as plain .xlsx or CSV.',
  badWorkbook: () =>
    'This archive is damaged, cut short or not an .xlsx or .ods workbook. Save it again as .xlsx or CSV.',
  unknownSheet: (p: { name: string; choices: readonly string[] }) =>
    `There is no sheet ${quoted(p.name)}. The sheets are ${listed(p.choices)}.`,
  badEncoding: (p: { encoding: string }) =>
    `This line is not valid ${p.encoding}. Save the file as UTF-8, or choose its encoding.`,
  unknownEncoding: () =>
    'The encoding is not UTF-8, and does not look like Windows-1251 or -1252. Save the file as UTF-8, or choose its encoding.',

  badJson: () => 'This is not valid JSON. Look for a missing or extra comma, quote or bracket, or a comment.',
  wrongType: (p: { path: string; expected: 'object' | 'list' | 'text' }) => `${p.path} must be ${TYPES[p.expected]}.`,
  newerVersion: (p: { version: string }) =>
    `This is format version ${excerpt(p.version)}, as a later release writes it. Open it in a newer Crossdock Lab.`,
  missingColon: () => 'A colon is missing. Write an order and its trucks as “B1: A1, A2”.',
  secondColon: () => 'There is a second colon. Give each order its own line, and put a name with a colon in quotes.',
  strayText: (p: { text: string }) => `${quoted(p.text)} is out of place; a comma or colon may be missing before it.`,
  unclosed: (p: { mark: string }) => `A ${p.mark} has no partner.`,
  notANumber: (p: { text: string }) => `Benchmark text needs a whole number here, not ${quoted(p.text)}.`,
  unknownTruckNumber: (p: { truck: number; trucks: number }) =>
    `There is no truck ${p.truck}: the ${p.trucks} trucks are numbered from 0.`,
  wrongCount: (p: { expected: number; found: number }) =>
    `This line should hold ${p.expected} number${p.expected === 1 ? '' : 's'}, and it holds ${p.found}.`,
  extraData: () => 'There is more data after the last order.',
  multiDoor: () =>
    'The header also gives numbers of doors, in an order that the file does not show. Keep only the two counts there and set the doors after opening, or give each order a row of 0s and 1s.',
  badDoors: () => 'Write the doors as “doors = 2, 3”: unloading first, then assembly.',
  secondDoors: () => 'The doors are given a second time. Keep one of the two lines.',
  badStart: (p: { text: string }) => `${quoted(p.text)} is not a start. Write it as 06:00, or as 2026-03-02 06:00.`,
  secondStart: () => 'The start is given a second time. Keep one of the two lines.',
  badJsonTime: (p: { subject: string; text: string; most: number }) =>
    `${p.subject} is ${quoted(p.text)}. It counts from the start, and must be a whole number from 0 to ${p.most}.`,
  badTypedTime: (p: { text: string }) =>
    `${quoted(p.text)} is not a time. Write a whole number counted from the start, or a time such as 07:30.`,
  clockWithoutStart: (p: { text: string }) =>
    `${quoted(p.text)} needs a start to count from, with a date if it has one. Add a line such as “start: 06:00” above it.`,
  conflictingTime: (p: { name: string; firstLine: number }) =>
    `${quoted(p.name)} has another time on line ${p.firstLine}. Keep one of the two.`,
  formWithoutTimes: () => 'Benchmark text cannot hold a start, arrivals or due times. Use JSON or typed text.',
  foreignFormat: (p: { name: string }) =>
    `This is ${p.name}, which is not a known form. ${p.name.startsWith('HTML') ? 'If a spreadsheet opens it, save it as .xlsx or CSV.' : 'Give it as CSV with an order and a product column, or as lines such as “B1: A1, A2”.'}`,
  otherJson: () =>
    'This JSON is not an instance. Expected is an object such as {"inbound": [{"name": "Milk"}], "outbound": [{"name": "North", "needs": ["Milk"]}]}. Give a list of records as CSV.',
  strayQuote: (p: { text: string }) =>
    `A quote inside a quoted cell must be doubled, as in "24"" screen". Here the cell starts ${excerpt(p.text)}`,
  notAnArc: (p: { text: string }) => `${quoted(p.text)} is not one arc. Write a truck and its order as “A1 -> B1”.`,
  bothSides: (p: { name: string }) =>
    `${quoted(p.name)} is both a truck and an order. Every arrow must lead from a truck to an order.`,
  badQuantity: (p: { text: string }) =>
    `${quoted(p.text)} is not a clear quantity. Write it as a plain number, without a thousands separator.`,
  noQuantities: () => 'A time for each unit needs quantities, and this form has none. Use a time for each line.',
  longDuration: (p: { name: string; duration: number; most: number }) =>
    `${quoted(p.name)} would take ${grouped(p.duration)}, and the limit is ${grouped(p.most)}. Use a larger unit of time.`,
  ambiguousTable: ({
    cells,
    doubts = [],
  }: {
    cells: readonly string[];
    doubts?: readonly { form: Form; why: Reason }[];
  }) =>
    `It is not clear what this holds: the first row (${listed(cells)}) could be a header or data. ${doubts.map(({ form, why }) => `As ${FORM_NAMES[form]}: ${REASON_TEXT[why]}. `).join('')}Choose the form, or the separator and the order and product columns.`,
  missingColumn: (p: { role: ColumnRole }) =>
    `No ${ROLES[p.role]} column was recognised in the header. Choose it, or name it “${ROLES[p.role]}”.`,
  placeholderColumn: (p: { role: ColumnRole; name: string; text: string }) =>
    `The column ${quoted(p.name)} holds only ${quoted(p.text)}. Choose the ${ROLES[p.role]} column.`,
  unclearCounts: (p: { text: string }) =>
    `It is not clear whether the number in ${quoted(p.text)} is a quantity or a part of the name.`,
  unclearTotal: (p: { name: string }) =>
    `${quoted(p.name)} is the sum of the others. It is not clear whether it is a total, or adds up by chance.`,
  unknownColumn: (p: { name: string }) => `There is no column ${quoted(p.name)}.`,
  differentUnits: (p: { unload: string; assembly: string }) =>
    `${quoted(p.unload)} and ${quoted(p.assembly)} are in different units. Give both in the smaller one.`,
  sameColumn: (p: { name: string }) => `The column ${quoted(p.name)} is chosen for two purposes.`,
  emptyCell: (p: { role: ColumnRole }) =>
    `The ${ROLES[p.role]} cell is empty or merged. Fill it in, or remove the row.`,
  wrongWidth: (p: { expected: number; found: number }) =>
    `This row should have ${p.expected} cells, and it has ${p.found}.`,
  badMark: (p: { text: string; column: number }) =>
    `Column ${p.column} holds ${quoted(p.text)}. A matrix cell is 1, x, true or a quantity for an arc, and 0, false or empty for none.`,
  noRows: () => 'The table has a header and no rows.',

  damagedLink: () => 'This link is damaged or cut short. Ask for it again, and copy all of it.',
  linkTooLarge: () => 'This link holds more than a link may. Ask for the instance as a file.',
  tooLargeForLink: () => 'This instance is too large for a link. Share it as a file.',

  // A day's tables.
  dayFileCount: () => 'A day is one file or two: the orders and the deliveries.',
  noOrdersTable: () => 'This table holds the deliveries. Add the orders, as a second file or a second sheet.',
  missingDayColumn: (p: { role: keyof typeof DAY_COLUMNS; header: readonly string[] }) =>
    `No ${DAY_COLUMNS[p.role]} column was recognised among ${listed(p.header)}. Choose it, or name it “${DAY_COLUMNS[p.role]}”.`,
  unnamedRow: (p: { side: Side }) =>
    `This row names no ${p.side === 'inbound' ? 'truck' : 'order'}, and nor does a row above it. Fill the cell in, or remove the row.`,
  badTime: (p: { text: string; heading: string }) =>
    `${quoted(p.text)} under ${quoted(p.heading)} is not a time. Write it as 07:30, or with its date as 2026-03-02 07:30.`,
  badMinutes: (p: { text: string; heading: string }) =>
    `${quoted(p.text)} under ${quoted(p.heading)} is not a duration. Write a time above zero, such as 45, 00:45 or 1 h 30.`,
  farTime: (p: { text: string; start: string }) =>
    `${quoted(p.text)} is more than 19 years after the start, ${p.start}. Check the year of both.`,
  twoTimes: (p: { side: Side; name: string; text: string; first: string; firstLine: number }) =>
    p.side === 'inbound'
      ? `${quoted(p.name)} arrives at ${quoted(p.text)} here, but at ${quoted(p.first)} on line ${p.firstLine}. Keep one time, or give each trip its own name.`
      : `${quoted(p.name)} is due at ${quoted(p.text)} here, but at ${quoted(p.first)} on line ${p.firstLine}. Keep one time, or split the order in two.`,
  twoZones: (p: { text: string; first: string }) =>
    `${quoted(p.text)} is in another time zone than ${quoted(p.first)}. Write all times on the dock’s own clock.`,
  missingStart: (p: { text: string }) =>
    `When does the day start? ${quoted(p.text)} needs a start, and there is no arrival to take it from.`,
  /** The two meanings, each as 2026-03-04. */
  unclearDate: (p: { text: string; dayFirst: string; monthFirst: string }) =>
    `Is ${quoted(p.text)} on ${p.dayFirst} or on ${p.monthFirst}? No row shows whether the day or the month comes first.`,
  /** Without `first`, the date contradicts the option. */
  mixedDates: (p: { text: string; first?: string }) =>
    `${quoted(p.text)} has its day and month the other way round from ${p.first === undefined ? 'what was chosen' : quoted(p.first)}. Write all dates the same way.`,
};
