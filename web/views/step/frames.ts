// The core's steps, with an opening and a close, and what has happened by each of them.
import { at, type Heuristic, type Step } from '#wasm';
import type { Analysis } from '../../solver/analysis';
import type { OperationId } from '../../state/pointer';

/** Operations in all. */
export const MOST_STEPPED = 400;

export type Frame = Step | { kind: 'start' | 'greedyDone' | 'blocksApart' | 'blocksJoined' };

export interface Trace {
  analysis: Analysis;
  algorithm: Heuristic;
  frames: Frame[];
}

export interface Moment extends Trace {
  frame: Frame;
  next: Frame | undefined;
  /** On the machines so far. */
  trucks: number[];
  orders: number[];
  current: OperationId[];
  counts: Extract<Step, { kind: 'countDegrees' }> | undefined;
  q: number | undefined;
  areReleased: boolean;
  /** Each order's needs that are not yet unloaded. */
  remaining: number[];
}

/** The line of each algorithm's pseudocode that a frame lights. */
export const CODE_LINES: Record<Frame['kind'], number | undefined> = {
  start: undefined,
  countDegrees: 0,
  rankTruck: 1,
  findQ: 2,
  releaseOrders: 3,
  placeOrder: 4,
  greedyDone: undefined,
  takeReadyOrder: 0,
  chooseOrder: 1,
  unloadTruck: 2,
  assembleOrder: 3,
  blocksApart: 4,
  blocksJoined: 4,
};

export function toTrace(analysis: Analysis, algorithm: Heuristic, steps: Step[]): Trace {
  const closing: Frame[] =
    algorithm === 'greedy' ? [{ kind: 'greedyDone' }] : [{ kind: 'blocksApart' }, { kind: 'blocksJoined' }];
  return { analysis, algorithm, frames: [{ kind: 'start' }, ...steps, ...closing] };
}

function operationsOf(frame: Frame): OperationId[] {
  if ('truck' in frame) return [{ side: 'inbound', index: frame.truck }];
  return 'order' in frame ? [{ side: 'outbound', index: frame.order }] : [];
}

export function momentAt(trace: Trace, step: number): Moment {
  const seen = trace.frames.slice(0, step + 1);
  const frame = at(trace.frames, step);
  return {
    ...trace,
    frame,
    next: trace.frames[step + 1],
    trucks: seen.flatMap((past) => ('truck' in past ? [past.truck] : [])),
    orders: seen.flatMap((past) =>
      past.kind === 'placeOrder' || past.kind === 'takeReadyOrder' || past.kind === 'assembleOrder' ? [past.order] : [],
    ),
    current: operationsOf(frame),
    counts: seen.find((past) => past.kind === 'countDegrees'),
    q: seen.find((past) => past.kind === 'findQ')?.q,
    areReleased: seen.some(({ kind }) => kind === 'releaseOrders'),
    remaining:
      seen.findLast((past) => past.kind === 'unloadTruck')?.remaining ??
      trace.analysis.instance.outbound.map(({ needs }) => needs.length),
  };
}

/** Gr's tie-break fraction, unreduced so that both of its parts can be read off the graph. */
export const fractionOf = ({ counts }: Moment, truck: number): string =>
  `${counts?.degrees[truck] ?? 0}/${counts?.successorDegrees[truck] ?? 0}`;
export const degreeOf = ({ counts }: Moment, truck: number): number => counts?.degrees[truck] ?? 0;
