// The scenes' own small instances, each chosen to show one thing.
import { createInstance, type Instance } from '#wasm';

/** Each order's trucks, numbered from 1 as in the paper. Every duration is 1. */
export const unit = (needs: readonly (readonly number[])[]): Instance =>
  createInstance({
    inbound: Array.from({ length: Math.max(...needs.flat()) }, () => ({})),
    outbound: needs.map((trucks) => ({ needs: trucks.map((truck) => truck - 1) })),
  });

// prettier-ignore
export const NEEDS = {
  /** The two parts of the bound differ: 7 and 8. */
  bound: [[1, 2], [1, 2], [2, 3], [3, 4], [4, 5], [1, 5]],
  /** Degrees decide first and fractions later; q = 3, and Gr beats its bound. */
  greedy: [[1], [1, 2], [2, 3], [2, 4], [3, 4, 5], [2, 3, 5]],
  /** In D2, with m + 1 above n + 2. */
  floor: [[1], [1], [2], [2, 3], [3], [4], [4]],
  /** One block BL2, with each kind of step that Lemma 2 speaks of. */
  tails: [[1, 2], [1, 2], [3, 4], [4, 5], [5, 6], [3, 6]],
  /** One block BL1, whose tail is 4. */
  longTail: [[1], [1], [2], [2], [3], [3]],
  /** BL1 with a long tail, then BL2 and BL3. */
  blocks: [[1], [1], [2], [2], [3, 4], [4, 5], [3, 5], [6, 7, 8], [6, 7, 8]],
  /** Both rules end at 9, the bound is 7 and the optimum 8, and the trees for 7 and 8 fit a slide. */
  search: [[2], [2, 4, 5, 6], [1], [2, 3, 4, 5, 6], [3, 4], [5, 6]],
};
