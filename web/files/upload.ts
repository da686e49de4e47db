// A file or pasted text that the user has given.
import { signal } from '@preact/signals';
import type { ReadOptions } from '#wasm';

export interface Upload {
  name: string;
  content: Blob | string;
  options: ReadOptions;
}

/** The upload whose reading the user is being asked about. */
export const underReview = signal<Upload | null>(null);
/** The upload that a piece of work came from, which can be read again with other options. */
export const origin = signal<{ upload: Upload; work: string } | null>(null);
