// What the exact search has found and proved so far.
import { isOptimal, type Instance, type Limit, type Proof, type Schedule } from '#wasm';

export interface Optimum extends Limit {
  instance: Instance;
  /** The one on show. It is the best so far, unless it is fixed. */
  schedule: Schedule;
  /** Someone else has the schedule too, in a link, a file or on paper. So the search may only offer a better one. */
  isFixed: boolean;
  offer: Schedule | null;
  /** Searching again is sure to give this very schedule, on any machine, so a link need not hold it. */
  isRepeatable: boolean;
  /** Null until the search has first answered. */
  proof: Proof | 'parts' | null;
  /** Where the two bounds started. */
  first: { lowerBound: number; makespan: number };
  /** Whether a search has nothing more to try. It may go on lowering the total delay after its proof. */
  isSettled: boolean;
  running: boolean;
  seconds: number;
}

export const bestOf = ({ schedule, offer }: Optimum): Schedule => offer ?? schedule;

/** Of the schedule on show. */
export const isProved = (now: Optimum): boolean => isOptimal(now.schedule, now);

export const isFinished = (now: Optimum): boolean =>
  isOptimal(bestOf(now), now) && (now.isSettled || !bestOf(now).worstDelay);
