// What every format gives the reader: how well an input fits it and why, and a way to read it.
import type { Reason } from '../errors/facts.js';
import type { InstanceBuilder } from './builder.js';
import type { Form, Layout, ReadOptions } from './options.js';
import type { Table } from './table.js';

/** Kinds of evidence, weakest first. A format is read without asking only if it alone has the best, and that is not `weak`. */
export const LEVELS = [
  'none',
  'weak', // it could be so
  'statistics', // the cells are spread as they would be
  'shape', // marks, quantities or an export's headings stand where they would
  'syntax', // most lines have the format's own punctuation
  'headings', // "order" and "product" head two columns
  'signature', // nothing else starts like this
] as const;

export interface Fit {
  level: (typeof LEVELS)[number];
  /** Absent where the input shows no sign of the format at all. */
  why?: Reason;
}

export const NO_FIT: Fit = { level: 'none' };

export interface Format<Input> {
  form: Form;
  /** The most that `fit` can say. Once another format has more, this one need not look. */
  best: Fit['level'];
  fit: (input: Input) => Fit;
  read: (input: Input, layout: Layout, options: ReadOptions) => InstanceBuilder;
  /** The options worth trying when the reader has to ask. By default the form alone, if it fits at all. */
  suggest?: (input: Input) => ReadOptions[];
}

export type TextFormat = Format<string>;
export type TableFormat = Format<Table>;
