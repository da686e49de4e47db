// How the core's schedules stand to each other and to its bounds. Without due times, only the makespan counts.
import type { Schedule, SearchStatus } from './types.js';

export type Merit = Pick<Schedule, 'makespan' | 'worstDelay' | 'totalDelay'>;
export type Limit = Pick<SearchStatus, 'lowerBound' | 'worstDelayBound'>;

export const meritOf = ({ makespan, worstDelay, totalDelay }: Merit): Merit => ({ makespan, worstDelay, totalDelay });

export const isBetter = (left: Merit, right: Merit): boolean =>
  ((left.worstDelay ?? 0) - (right.worstDelay ?? 0) ||
    (left.totalDelay ?? 0) - (right.totalDelay ?? 0) ||
    left.makespan - right.makespan) < 0;

export const isOptimal = ({ makespan, worstDelay = 0 }: Merit, { lowerBound, worstDelayBound = 0 }: Limit): boolean =>
  worstDelay === worstDelayBound && (worstDelay > 0 || makespan === lowerBound);
