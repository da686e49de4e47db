// How to read a table, as plain data. The code in guess/ proposes one, and that in apply/ carries it out.
import { fail, type Problem } from '../errors/error.js';
import type { ColumnRole, ReadOptions, Step, TableForm } from './options.js';
import type { Layout, Reading } from './layout.js';
import type { CountStyle } from './list-cells.js';
import type { Row } from './table.js';

/** Numbered from 0. */
export type Columns = Partial<Record<ColumnRole, number>>;

export interface TableReading {
  form: TableForm;
  /** The rows above this line are a title. */
  firstLine: number;
  headerRows: number;
  /** By column, and empty without a header. */
  headings: string[];
  /** Without a column for the orders, each row is one. */
  columns: Omit<Columns, 'truck'>;
  /** In a matrix each of these columns is a product. Elsewhere its cells name products. */
  products: number[];
  /** Whether the cells past the last of `products` name products too. */
  readsOn: boolean;
  /** A row of fewer cells than `least` or more than `most` is faulty, and a last one of fewer than `usual` was cut. */
  width: { least: number; usual: number; most?: number };
  steps: Step[];
  /** What parts several products in a cell. */
  split?: string;
  /** How quantities are written among the products. */
  counts?: CountStyle[];
  /** A matrix's totals: the headings of the columns left out, rows of another name, and rows that only sound so. */
  totals?: { columns: string[]; rows: string[]; except: string[] };
  /** Whether a matrix's quantities count as units, and not only as arcs. */
  keepsUnits?: boolean;
  /** Crosses with no ticks could mean either, so only the step `any-mark` reads them. */
  hasLoneCrosses?: boolean;
}

/** What the reader has learnt of a file so far. Only the `Layout` is public. */
export interface Findings extends Layout {
  /** A table's first rows, for a person to point at. */
  rows?: Pick<Row, 'cells' | 'line'>[];
  reading?: TableReading;
  /** When the reader asks: the options to try, of which those that work become the offers. */
  tries?: ReadOptions[];
}

export type Inspection = Findings & (Reading | { problem: Problem });

export function ask(problem: Problem, tries: ReadOptions[], findings: Findings): never {
  findings.tries = tries;
  return fail(problem);
}

export function productCells({ cells }: Row, { products, readsOn }: TableReading): string[] {
  if (readsOn && products.length === 1) return cells.slice(products[0]);
  const chosen = products.map((column) => cells[column] ?? '');
  return readsOn ? chosen.concat(cells.slice((products.at(-1) ?? -1) + 1)) : chosen;
}
