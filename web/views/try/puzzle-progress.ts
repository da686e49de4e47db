// How far this browser has come with the puzzles.
import { signal } from '@preact/signals';
import * as v from 'valibot';
import type { Instance } from '#wasm';
import type { PuzzleId } from '../../state/settings';
import { load, save } from '../../state/storage';

const Progress = v.record(v.string(), v.object({ sequence: v.nullable(v.array(v.number())), solved: v.boolean() }));
type Progress = v.InferOutput<typeof Progress>;

export const progress = signal<Partial<Progress>>(load('puzzles', Progress) ?? {});

export function record(id: PuzzleId, patch: Partial<Progress[string]>): void {
  // Another tab may have come further with the others.
  const known = { ...progress.peek(), ...load('puzzles', Progress) };
  progress.value = {
    ...known,
    [id]: { sequence: null, solved: false, ...known[id], ...progress.peek()[id], ...patch },
  };
  save('puzzles', progress.peek());
}

/** Null unless what is kept is an order of this puzzle's trucks. */
export function keptSequence(id: PuzzleId, { inbound }: Instance): number[] | null {
  const sequence = progress.value[id]?.sequence ?? null;
  return sequence?.length === inbound.length && inbound.every((_, truck) => sequence.includes(truck)) ? sequence : null;
}
