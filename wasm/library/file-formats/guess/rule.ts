// What the rules for choosing a form are made of. For each, tests/package/reader-rules.test.js has a file that needs it.
import type { Reason } from '../../errors/phrases.js';

/** Under a mild doubt the file may well be of that form even so, and the form is the first offer. */
export type Verdict = boolean | { why: Reason; isMild?: boolean };

/** A sign that a file is not of the form that it looks like. */
export type Doubt<Facts> = (facts: Facts) => Exclude<Verdict, true>;

/** In fewer rows than this, a regularity may be chance. */
export const FEW_ROWS = 5;
/** Shares of a table's cells or rows. They leave room for a heading, a slip or a remark. */
export const SHARE = { hardlyAny: 0.05, few: 0.1, some: 0.2, most: 0.6, threeInFour: 0.75, nearlyAll: 0.9 };

export function grave<Facts>(why: Reason, holds: (facts: Facts) => boolean): Doubt<Facts> {
  return (facts) => holds(facts) && { why };
}

export function mild<Facts>(why: Reason, holds: (facts: Facts) => boolean): Doubt<Facts> {
  return (facts) => holds(facts) && { why, isMild: true };
}

export const unlessDoubted = <Facts>(doubts: Record<string, Doubt<Facts>>, facts: Facts): Verdict =>
  Object.values(doubts).reduce<Verdict>((found, doubt) => found || doubt(facts), false) || true;
