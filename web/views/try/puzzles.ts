// The puzzles' instances.
import type { InstanceDraft } from '#wasm';
import type { PuzzleId } from '../../state/settings';

/** Each order's trucks, numbered from 1; then, unless they are all 1, the trucks' durations and the orders'. */
// prettier-ignore
const DESIGNS: Record<PuzzleId, [needs: number[][], unloading?: number[], assembly?: number[]]> = {
  start: [[[1, 2], [3], [3]]],
  last: [[[1, 2, 5], [2, 3, 4], [3, 4, 5]]],
  cover: [[[1], [2], [3], [4]], [3, 5, 4, 2], [1, 2, 1, 11]],
  quick: [[[1], [2], [3], [4]], [4, 3, 1, 2], [3, 3, 3, 3]],
  finish: [[[1, 4], [1, 4], [2, 5], [2, 5], [3, 6], [3, 6]]],
  popular: [[[1, 2, 3], [1, 2, 4], [1, 2, 3, 4], [5], [5], [6], [6]]],
  invest: [[[1, 2], [3, 4], [5, 6, 7], [5, 6, 7], [5, 6, 7], [5, 6, 7]]],
  johnson: [[[1], [2], [3], [4], [5]], [6, 4, 7, 3, 1], [2, 8, 5, 4, 3]],
  beyond: [[[2], [2, 4, 5, 6], [1], [2, 3, 4, 5, 6], [3, 4], [5, 6]]],
  day: [[[2], [4, 5, 7], [1, 6], [1, 3, 4], [2, 6], [3, 5, 7]], [4, 6, 1, 6, 5, 5, 4], [3, 4, 5, 4, 2, 8]],
};

export function puzzleInstance(id: PuzzleId): InstanceDraft {
  const [needs, unloading, assembly] = DESIGNS[id];
  return {
    inbound: Array.from({ length: Math.max(...needs.flat()) }, (_, truck) => ({ duration: unloading?.[truck] })),
    outbound: needs.map((trucks, order) => ({ duration: assembly?.[order], needs: trucks.map((truck) => truck - 1) })),
  };
}
