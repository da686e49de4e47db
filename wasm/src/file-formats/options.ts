import type { Instance } from '../instance.js';
import type { ColumnRole, Note } from '../errors/facts.js';

export const TABLE_FORMS = ['order-lines', 'matrix', 'baskets'] as const;
export const FORMS = ['json', 'typed', 'benchmark', ...TABLE_FORMS] as const;
export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1251', 'windows-1252'] as const;
export const DELIMITERS = ['\t', ';', ','] as const;
export const COLUMN_ROLES = ['order', 'truck', 'unload', 'assembly'] as const;

export type Form = (typeof FORMS)[number];
export type Encoding = (typeof ENCODINGS)[number];

/** Each option overrides what the reader would otherwise work out. */
export interface ReadOptions {
  form?: Form;
  encoding?: Encoding;
  delimiter?: string;
  /** Of order lines: a header's text or a number from 1. Null leaves a duration column out. */
  columns?: Partial<Record<ColumnRole, string | number | null>>;
  /** Order lines whose first row is data. The order and the product are then columns 1 and 2 unless `columns` says. */
  noHeader?: boolean;
  sheet?: string;
  /** Makes the file's trucks the orders, and its orders the trucks. */
  swap?: boolean;
}

/** How a file was read. A field is absent where it does not apply, or reading failed before it. */
export interface Layout {
  form?: Form;
  encoding?: Encoding;
  delimiter?: string;
  sheet?: string;
  sheets?: string[];
  /** A table's first rows. */
  preview?: string[][];
  header?: string[];
  /** Numbered from 1. */
  columns?: Partial<Record<ColumnRole, number>>;
  notes: Note[];
}

export interface Reading extends Layout {
  form: Form;
  instance: Instance;
}
