// An algorithm as a plot shows it. Its look follows from its place in the core's list.
import { nameOf, type AlgorithmNames } from '../algorithm-names.js';
import type { ListedAlgorithm, Spread, Summary, Trial } from '../core-api/types.js';
import { at } from '../model/instance.js';

const PAINTS = ['violet', 'teal', 'olive', 'plum', 'slate'] as const;

export interface Series {
  id: string;
  name: string;
  paint: (typeof PAINTS)[number];
  dashed: boolean;
}

/** In the list's order. An id that is not listed has none. */
export const seriesOf = (list: readonly ListedAlgorithm[], ids: readonly string[], names?: AlgorithmNames): Series[] =>
  list.flatMap(({ id }, place) =>
    ids.includes(id)
      ? { id, name: nameOf(id, names), paint: at(PAINTS, place % PAINTS.length), dashed: place % 2 === 1 }
      : [],
  );

// The paper's two algorithms have fields of their own in a trial and a summary.
export const makespanIn = (trial: Trial, id: string): number =>
  id === 'greedy' || id === 'pd2' ? trial[id] : (trial.others?.[id] ?? NaN);
export const spreadIn = (summary: Summary, id: string): Spread | null =>
  id === 'greedy' || id === 'pd2' ? summary[id] : (summary.others?.[id] ?? null);
