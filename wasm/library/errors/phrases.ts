// The parts of which the English messages are made.
import type { Form } from '../file-formats/options.js';

export const grouped = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ',');
export const excerpt = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text);
export const quoted = (text: string): string => `“${excerpt(text)}”`;
export const listed = (names: readonly string[]): string =>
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

/** What speaks for a form, or against it. */
export const REASON_TEXT = {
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
export type Reason = keyof typeof REASON_TEXT;
