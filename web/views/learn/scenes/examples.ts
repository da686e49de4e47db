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
  /** The paper's tight family at k = l = 2 and s = 3. */
  tight: [[1], [1], [2], [2], [3, 4, 5], [3, 4, 6], [3, 4, 7]],
  /** In D2. PD2's finish line moves right, stays and moves left, and at B1 the proof's counts are exact. */
  pd2: [[1, 2, 6], [1, 3, 4], [3], [2, 5], [4, 5, 7], [6, 7]],
  /** In D2, and every order lacks three trucks. */
  lacksThree: [[1, 2, 3], [1, 4, 5], [2, 4, 6], [3, 5, 6]],
  /** In D2, with m + 1 above n + 2. */
  manyOrders: [[1], [1], [2], [2, 3], [3], [4], [4]],
  /** One block BL2, with each kind of step that Lemma 2 speaks of. */
  tails: [[1, 2], [1, 2], [3, 4], [4, 5], [5, 6], [3, 6]],
  /** One block BL1, whose tail is 4. */
  longTail: [[1], [1], [2], [2], [3], [3]],
  /** BL1 with a long tail, then BL2 and BL3. */
  blocks: [[1], [1], [2], [2], [3, 4], [4, 5], [3, 5], [6, 7, 8], [6, 7, 8]],
  /** Both rules end at 9, the bound is 7 and the optimum 8, and the trees for 7 and 8 fit a slide. */
  search: [[2], [2, 4, 5, 6], [1], [2, 3, 4, 5, 6], [3, 4], [5, 6]],
  /** One truck has the fewest orders. */
  quizBound: [[1], [1, 3, 4], [2, 3, 4]],
  /** The first two trucks go by their degrees, and q = 2. */
  quizGreedy: [[1, 3], [2, 3], [1, 3, 4], [1, 4], [2, 3]],
  /** In D2. After the first step one order lacks a single truck, though three began with two. */
  quizPd2: [[1, 2, 4], [2, 5], [1, 3], [3], [4, 5]],
};
