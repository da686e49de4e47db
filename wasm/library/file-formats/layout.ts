// What the reader tells of a file.
import type { Note } from '../errors/error.js';
import type { Reason } from '../errors/phrases.js';
import type { Instance } from '../model/instance.js';
import { STEP_NOTES, STEPS, type ColumnRole, type Encoding, type Form, type Step } from './options.js';

/** How a file was read. A field is absent where it does not apply, or reading failed before it. */
export interface Layout {
  form?: Form;
  /** What spoke for the form, where the reader chose it. */
  why?: Reason;
  /** The forms that the file could be at all. */
  forms?: Form[];
  encoding?: Encoding;
  delimiter?: string;
  split?: string;
  sheet?: string;
  sheets?: string[];
  /** A table's first rows. */
  preview?: string[][];
  header?: string[];
  /** Numbered from 1. */
  columns?: Partial<Record<ColumnRole, number>>;
  /** Whether the file gives no truck, or no order, a duration. */
  lacksDurations?: boolean;
  notes: Note[];
}

export interface Reading extends Layout {
  form: Form;
  instance: Instance;
}

export const stepOf = (note: Note): Step | undefined =>
  STEPS.find((step) => STEP_NOTES[step] === note.code && (note.code !== 'splitCells' || note.wholeRows));
