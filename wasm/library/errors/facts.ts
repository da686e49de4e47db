// What can be wrong with input, and what a reader can remark on, as data that any language can word.
import type { DayNoteFacts, DayProblemFacts } from './day-facts.js';
import type { Form, ReadOptions } from '../file-formats/options.js';

export type Side = 'inbound' | 'outbound';
export type ColumnRole = 'order' | 'truck' | 'unload' | 'assembly' | 'quantity';

/** What speaks for a format, or against it. */
export type Reason =
  | 'braces'
  | 'colons'
  | 'arrows'
  | 'startsWithCounts'
  | 'knownHeadings'
  | 'unknownHeadings'
  | 'rowsPassHeader'
  | 'numberedColumns'
  | 'keyColumn'
  | 'marks'
  | 'quantities'
  | 'figuresWithoutNames'
  | 'headingsOfFigures'
  | 'fewEmptyCells'
  | 'productsRecur'
  | 'nothingRecurs'
  | 'startsWithHeader'
  | 'ownColumns'
  | 'sameLength'
  | 'columnOfDates'
  | 'columnOfAmounts'
  | 'columnOfNumbers'
  | 'notNames';

/** A way to read a file that has been tried, and what it gives. */
export interface Offer {
  options: ReadOptions & { form: Form };
  /** Of the order and product columns, where it has such. */
  headings: string[];
  trucks: number;
  orders: number;
  arcs: number;
}

export interface RuleFacts {
  fault:
    | 'tooLong'
    | 'tooDeep'
    | 'tooManyValues'
    | 'unknownCharacter'
    | 'unknownName'
    | 'missingValue'
    | 'missingOperator'
    | 'unclosed'
    | 'unopened'
    | 'needsTwoValues';
  /** In characters, from 1. `text` is what stands there, and empty at the end. */
  position: number;
  text: string;
  /** The nearest name, or empty. */
  suggestion: string;
  /** The limit that was passed, if one was. */
  most: number;
}

/** Each way in which input can be wrong, with the facts that a message in any language needs. */
export interface ProblemFacts extends DayProblemFacts {
  outOfRange: { subject: string; value: number | string; least: number; most: number };
  unknownChoice: { subject: string; value: string; choices: readonly string[] };
  notAnOrdering: { subject?: string };
  needsOneDoor: object;
  needsNoTimes: object;
  outOfMemory: object;
  searchClosed: object;
  noDensity: { family: string };
  badRule: RuleFacts;
  ruleTooSlow: object;

  emptyName: object;
  longName: { most: number };
  duplicateName: { name: string };
  unknownName: { name: string; order: string };
  badDuration: { text: string; most: number };
  fractionalDuration: { text: string; factor: number };
  ambiguousDuration: { text: string };
  conflictingDuration: { name: string; first: number; firstLine: number; second: number };
  tooManyOperations: { side: Side; most: number };
  tooManyArcs: { most: number };

  fileTooLarge: { megabytes: number };
  emptyFile: object;
  cutFile: object;
  notText: object;
  notPlainText: object;
  oldExcel: object;
  badWorkbook: object;
  unknownSheet: { name: string; choices: readonly string[] };
  badEncoding: { encoding: string };
  unknownEncoding: object;

  badJson: object;
  wrongType: { path: string; expected: 'object' | 'list' | 'text' };
  newerVersion: { version: string };
  missingColon: object;
  secondColon: object;
  strayText: { text: string };
  unclosed: { mark: string };
  notANumber: { text: string };
  unknownTruckNumber: { truck: number; trucks: number };
  wrongCount: { expected: number; found: number };
  extraData: object;
  multiDoor: object;
  badDoors: object;
  secondDoors: object;
  badStart: { text: string };
  secondStart: object;
  badJsonTime: { subject: string; text: string; most: number };
  badTypedTime: { text: string };
  clockWithoutStart: { text: string };
  conflictingTime: { name: string; firstLine: number };
  formWithoutTimes: object;
  foreignFormat: { name: string };
  otherJson: object;
  strayQuote: { text: string };
  notAnArc: { text: string };
  bothSides: { name: string };
  badQuantity: { text: string };
  noQuantities: object;
  longDuration: { name: string; duration: number; most: number };
  ambiguousTable: { cells: readonly string[]; doubts?: readonly { form: Form; why: Reason }[] };
  missingColumn: { role: ColumnRole };
  placeholderColumn: { role: ColumnRole; name: string; text: string };
  unclearCounts: { text: string };
  unclearTotal: { name: string };
  unknownColumn: { name: string };
  differentUnits: { unload: string; assembly: string };
  sameColumn: { name: string };
  emptyCell: { role: ColumnRole };
  wrongWidth: { expected: number; found: number };
  badMark: { text: string; column: number };
  noRows: object;

  damagedLink: object;
  linkTooLarge: object;
  tooLargeForLink: object;
}

/** What a reader did that the user should know of. */
export interface NoteFacts extends DayNoteFacts {
  guessedEncoding: { encoding: string };
  guessedDelimiter: { delimiter: string };
  ignoredColumns: { names: readonly string[] };
  ignoredFields: { names: readonly string[] };
  doorsNeedVersion: object;
  timesNeedVersion: object;
  ignoredSheets: { sheet: string; names: readonly string[] };
  skippedRows: { count: number };
  rivalColumn: { chosen: string; other: string };
  assumedHeader: { cells: readonly string[] };
  listInCell: { name: string };
  looksSwapped: object;
  looksLikeTotal: { name: string };
  readAsBaskets: object;
  defaultDurations: { count: number; name: string };
  withoutProduct: { count: number; name: string };
  similarNames: { first: string; second: string };
  passedLineNumbers: { chosen: string; other: string };
  looksLikeLineNumbers: { name: string };
  splitCells: { separator: string; wholeRows?: true };
  spacesInList: { name: string };
  mayBeHeading: { cells: readonly string[] };
  fillers: { text: string };
  firstColumnNames: object;
  sameNames: object;
  leftOutTotals: { names: readonly string[] };
  roundedNames: { count: number; name: string };
  figuresAsNames: { name: string };
  strayDoors: { name: string };
  countsInCells: { text: string };
  belowTotals: { name: string };
  keptDurations: { crew: 'unload' | 'assembly' };
  secondHeaderRow: { cells: readonly string[] };
  maybeSecondHeaderRow: { cells: readonly string[] };
  sameHeading: { name: string; count: number };
  sameNumber: { name: string; other: string };
  oneProduct: { name: string };
  equalsQuotes: { text: string };
  // In these, `first` is a line.
  quantitiesAsArcs: { first: number };
  asAbove: { count: number; first: number };
  negativeQuantities: { count: number; first: number };
  hiddenRows: { count: number; first: number; wereRead: boolean };
  uncomputed: { count: number; first: number };
  unlistedTrucks: { name: string; count: number; first: number };
  repeatedHeader: { count: number; first: number };
  leftOutNoProduct: { count: number; first: number };
  leftOutBadRows: { count: number; first: number };
  errorAsName: { name: string; first: number };
  beforeStart: { count: number; first: number };
}

/** `file` is given where several are read together, and names the sheet too if there are several of those. */
type Tagged<Facts> = { [Code in keyof Facts]: { code: Code; line?: number; file?: string } & Facts[Code] }[keyof Facts];
/** A file's problem has the form that was tried, and the other readings that work where it is a question. */
export type Problem = Tagged<ProblemFacts> & { form?: Form; offers?: readonly Offer[] };
export type Note = Tagged<NoteFacts>;
export type Wording<Facts> = { [Code in keyof Facts]: (facts: Facts[Code]) => string };

export function word<Facts, Code extends keyof Facts>(
  table: Wording<Facts>,
  item: { code: Code } & Facts[Code],
): string {
  return table[item.code](item);
}
