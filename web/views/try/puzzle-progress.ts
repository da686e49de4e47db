// How far this browser has come with the puzzles.
import { signal } from '@preact/signals';
import * as v from 'valibot';
import { useLayoutEffect } from 'preact/hooks';
import type { Instance } from '#wasm';
import { useLab } from '../../state/lab';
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

/**
 * The sequence on show, which is null while the trucks stand as listed, and whether it is the reader's own. One that
 * came in a link takes the place of the kept one only once the reader moves a truck.
 */
export function usePuzzleOrder(id: PuzzleId, { inbound }: Instance): [sequence: number[] | null, isOwn: boolean] {
  const lab = useLab();
  const { puzzle, puzzleOrder, work } = lab.shown.value;
  const kept = progress.value[id]?.sequence ?? null;
  const fits = (sequence: number[] | null): boolean =>
    sequence?.length === inbound.length && inbound.every((_, truck) => sequence.includes(truck));
  useLayoutEffect(() => {
    // The address names the puzzle on show, so that Share and a reload keep to it.
    if (puzzle !== id || puzzleOrder === null) lab.change({ puzzle: id, puzzleOrder: fits(kept) ? kept : null });
    return lab.onTransition(({ before, kind }) => {
      const now = lab.shown.peek();
      if (kind === 'edit' && now.puzzle === id && before.puzzle === id && now.puzzleOrder !== before.puzzleOrder)
        record(id, { sequence: now.puzzleOrder });
    });
  }, [work.id]);
  const sequence = fits(puzzleOrder) ? puzzleOrder : null;
  return [sequence, sequence?.join() === kept?.join()];
}
