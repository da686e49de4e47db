// The files that the planner has given so far, and the answers about them. The dialog is open while there is one.
import { signal } from '@preact/signals';
import type { DayOptions, Doors, Side } from '#wasm';
import { keptDay } from './earlier-day';

export interface DayRequest {
  files: readonly File[];
  /** These belong to the files, and go when those change. */
  options: DayOptions;
  /** Undefined until it is typed, and empty for the earliest arrival. */
  start?: string;
  doors?: Doors;
  /** Whether these files are open already, and their day has been changed since. */
  replacesEdits?: boolean;
  /** For the operations that have no duration. */
  minutes: Record<Side, number>;
}

export const request = signal<DayRequest | null>(null);
/** Files that hold a whole day, or another form, so that one more file cannot belong with them. */
export const complete = new WeakSet<readonly File[]>();

export const newRequest = (): DayRequest => ({
  files: [],
  options: {},
  minutes: keptDay().minutes ?? { inbound: 30, outbound: 10 },
});

export function amend(patch: Partial<DayRequest>): void {
  request.value = { ...(request.peek() ?? newRequest()), ...patch };
}

/** One file joins a single table, or takes the place of the file of its name, which has been mended. */
export function addFiles(added: File[]): void {
  const [file, another] = added;
  if (!file) return;
  const before = request.peek()?.files ?? [];
  const others = before.filter(({ name }) => name !== file.name);
  const isMended = others.length < before.length;
  const joins = !another && (isMended || (before.length === 1 && !complete.has(before)));
  amend({ files: joins ? [...others, file] : added, options: {} });
}
