// The exact search for the current instance, a slice at a time, on one worker or two.
import { signal, type ReadonlySignal } from '@preact/signals';
import {
  isBetter,
  isOptimal,
  meritOf,
  pack,
  type Instance,
  type Limit,
  type Merit,
  type Proof,
  type Schedule,
  type SearchOptions,
} from '#wasm';
import { notifyError } from '../state/notices';
import { SolverClient, withRecovery } from './client';
import { hasSecondCore, sliceSeconds } from './spawn';
import type { Results } from './worker';

export interface Optimum extends Limit {
  instance: Instance;
  /** The best so far. */
  schedule: Schedule;
  /** Null until the search has first answered. */
  proof: Proof | 'parts' | null;
  /** Where the two bounds started. */
  first: { lowerBound: number; makespan: number };
  /** Whether a search has nothing more to try. It may go on lowering the total delay after its proof. */
  isSettled: boolean;
  running: boolean;
  seconds: number;
}

const FIRST_SECONDS = 10;
const HEAD_START_MS = 40;

export const isProved = (now: Optimum): boolean => isOptimal(now.schedule, now);
const isFinished = (now: Optimum): boolean => isProved(now) && (now.isSettled || !now.schedule.worstDelay);

interface Searcher {
  client: SolverClient;
  options: () => SearchOptions;
  /** What its worker is searching, and the best schedule that it knows of. */
  instance?: Instance;
  known?: Merit;
}

export interface Searching {
  optimum: ReadonlySignal<Optimum | null>;
  searchFor: (instance: Instance, results: Results) => void;
  searchLonger: (seconds: number) => void;
  stopSearch: () => void;
}

export function createSearching(): Searching {
  const optimum = signal<Optimum | null>(null);
  // Together they keep to the default memory cap.
  const prover: Searcher = {
    client: new SolverClient(),
    options: () => ({ focus: hasSecondCore() ? 'proof' : 'balanced', memoryLimit: 224 }),
  };
  const improver: Searcher = {
    client: new SolverClient(),
    options: () => ({ focus: 'schedule', seed: 2, memoryLimit: 32 }),
  };
  let currentRun = 0;
  /** Undo brings back the very same instance, and with it what a long search had found. */
  const reached = new WeakMap<Instance, Optimum>();

  function update(patch: Partial<Optimum>): void {
    const now = optimum.peek();
    if (now) optimum.value = { ...now, ...patch };
  }

  async function slice(searcher: Searcher, { instance, schedule: best }: Optimum): Promise<void> {
    const isFresh = searcher.instance !== instance;
    // Unset until the calls succeed, so that a worker that dies is set up again.
    searcher.instance = undefined;
    if (isFresh) await searcher.client.call('startSearch', pack(instance), searcher.options());
    const { inboundSequence, outboundSequence } = best;
    const offer =
      isFresh || !searcher.known || isBetter(best, searcher.known) ? { inboundSequence, outboundSequence } : null;
    const { status, schedule } = await searcher.client.call('advanceSearch', sliceSeconds(), meritOf(best), offer);
    Object.assign(searcher, { instance, known: status });

    const now = optimum.peek();
    if (now?.instance !== instance) return;
    if (schedule && isBetter(schedule, now.schedule)) update({ schedule });
    if (now.proof === null || status.lowerBound > now.lowerBound)
      update({ lowerBound: status.lowerBound, proof: status.byParts ? 'parts' : status.proof });
    if ((status.worstDelayBound ?? 0) > (now.worstDelayBound ?? 0)) update({ worstDelayBound: status.worstDelayBound });
    if (status.optimal && status.polishing === false) update({ isSettled: true });
  }

  const queues = new Map<Searcher, Promise<unknown>>();

  /** Waits for the searcher's slice of an earlier run, so that two runs never interleave on one worker. */
  function queuedSlice(searcher: Searcher, isWanted: () => boolean): Promise<void> {
    const next = (queues.get(searcher) ?? Promise.resolve()).then(async () => {
      await withRecovery(async () => {
        const now = optimum.peek();
        if (now && isWanted()) await slice(searcher, now);
      });
    });
    queues.set(
      searcher,
      next.catch(() => undefined),
    );
    return next;
  }

  function searchLonger(seconds: number): void {
    const run = ++currentRun;
    const started = performance.now();
    const before = optimum.peek()?.seconds ?? 0;
    const elapsed = (): number => (performance.now() - started) / 1000;
    const isWanted = (): boolean => {
      const now = optimum.peek();
      return run === currentRun && now !== null && (now.proof === null || (!isFinished(now) && elapsed() < seconds));
    };
    const drive = async (searcher: Searcher): Promise<void> => {
      await queuedSlice(searcher, isWanted);
      if (run === currentRun) update({ seconds: before + elapsed() });
    };
    const keepDriving = async (searcher: Searcher): Promise<void> => {
      while (isWanted()) await drive(searcher);
    };

    update({ running: true });
    // Most instances are proved in the first slice, and never need the second worker.
    drive(prover)
      .then(() => Promise.all((hasSecondCore() ? [prover, improver] : [prover]).map(keepDriving)))
      .catch(notifyError)
      .finally(() => {
        if (run === currentRun) stopSearch();
      });
  }

  function stopSearch(): void {
    currentRun++;
    update({ running: false });
  }

  function searchFor(instance: Instance, { solved, forTimes, bounds, greedy }: Results): void {
    const { schedule } = [...solved, ...forTimes].reduce((best, next) =>
      isBetter(next.schedule, best.schedule) ? next : best,
    );
    const { lowerBound } = bounds;
    const left = optimum.peek();
    if (left?.proof) reached.set(left.instance, left);
    const known = reached.get(instance);
    optimum.value =
      known && !isBetter(schedule, known.schedule)
        ? { ...known, running: !isFinished(known) }
        : {
            instance,
            schedule,
            lowerBound,
            worstDelayBound: greedy.worstDelayBound,
            proof: null,
            isSettled: false,
            first: { lowerBound, makespan: schedule.makespan },
            running: true,
            seconds: 0,
          };
    // The search would take processor time from drawing the first two charts, so it lets them go first.
    const run = ++currentRun;
    setTimeout(() => {
      if (run === currentRun) searchLonger(FIRST_SECONDS);
    }, HEAD_START_MS);
  }

  return { optimum, searchFor, searchLonger, stopSearch };
}
