// What a user can tell the reader of files.
export const TABLE_FORMS = ['order-lines', 'order-rows', 'matrix', 'baskets'] as const;
export const FORMS = ['json', 'typed', 'benchmark', 'arrows', ...TABLE_FORMS] as const;
export const DELIMITERS = ['\t', ';', ',', '|', ' '] as const;
export const LIST_SEPARATORS = ['\n', '|', ';', ',', ' + ', ' / ', ' '] as const;
export const NAME_ROLES = ['order', 'truck'] as const;
export const COLUMN_ROLES = [...NAME_ROLES, 'unload', 'assembly', 'quantity'] as const;
/** What the reader may do to a table, each with the note that says it did. The last two are off unless switched on. */
export const STEP_NOTES = {
  totals: 'leftOutTotals',
  'as-above': 'asAbove',
  'no-product': 'leftOutNoProduct',
  'repeated-header': 'repeatedHeader',
  'same-heading': 'sameHeading',
  counts: 'countsInCells',
  fillers: 'fillers',
  'same-number': 'sameNumber',
  'equals-quotes': 'equalsQuotes',
  'whole-rows': 'splitCells',
  quotes: undefined,
  'bad-rows': 'leftOutBadRows',
  'any-mark': undefined,
} as const;
export const STEPS = Object.keys(STEP_NOTES) as Step[];

export type ColumnRole = (typeof COLUMN_ROLES)[number];
export type Step = keyof typeof STEP_NOTES;
export type TableForm = (typeof TABLE_FORMS)[number];
export type Form = (typeof FORMS)[number];
/** Any name that `TextDecoder` knows. */
export type Encoding = string;

/** `each`, and so much for each arc and each unit of quantity; rounded up. `each` is 0 beside the others, and 1 alone. */
export interface TimeRule {
  each?: number;
  perLine?: number;
  perUnit?: number;
}

/** Each option overrides what the reader would otherwise work out. */
export interface ReadOptions {
  form?: Form;
  encoding?: Encoding;
  delimiter?: string;
  /** Of order lines: a header's text or a number from 1. Null leaves a duration column out. */
  columns?: Partial<Record<ColumnRole, string | number | null>>;
  /** Order lines whose first row is data. The order and the product are then columns 1 and 2 unless `columns` says. */
  noHeader?: boolean;
  /** Of order lines: what parts several products in one cell. Null keeps each cell whole. */
  split?: string | null;
  /** So many lines of the file stand above the table. */
  skipLines?: number;
  /** The rows of the table's header, from 0 to 3. With it, `columns` also applies to a matrix. */
  headerRows?: number;
  /** Several columns of products, numbered from 1, in place of `columns.truck`. */
  productColumns?: readonly number[];
  /** Switches steps on or off. */
  steps?: Partial<Record<Step, boolean>>;
  sheet?: string;
  /** Leaves out the rows that a workbook hides. */
  skipHidden?: boolean;
  /** For the trucks and orders that the file gives no duration. */
  times?: { unload?: TimeRule; assembly?: TimeRule };
  /** Makes the file's trucks the orders, and its orders the trucks. */
  swap?: boolean;
}

/** A way to read a file that has been tried, and what it gives. */
export interface Offer {
  options: ReadOptions & { form: Form };
  /** Of the order and product columns, where it has such. */
  headings: string[];
  trucks: number;
  orders: number;
  arcs: number;
}

export const countsUnits = ({ times }: ReadOptions): boolean =>
  [times?.unload, times?.assembly].some((time) => (time?.perUnit ?? 0) > 0);

export const isTableForm = (form: Form): form is TableForm => (TABLE_FORMS as readonly Form[]).includes(form);

/** `options` with `more` laid over them, and without those that are unset. */
export function withOptions(options: ReadOptions, more: ReadOptions): ReadOptions {
  const set = <Fields extends object>(fields: Fields): Fields =>
    Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
  const merged = (key: 'columns' | 'steps'): object | undefined =>
    (options[key] ?? more[key]) && set({ ...options[key], ...more[key] });
  return set({ ...options, ...more, columns: merged('columns'), steps: merged('steps') });
}
