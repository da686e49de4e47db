// The exact search for a lab's instance. It opens with a fixed amount of work on one worker, which goes the same way on
// every machine and settles most instances. After that two workers trade schedules, and what they find depends on timing.
import { signal, type ReadonlySignal } from '@preact/signals';
import { isBetter, type Instance, type Schedule, type SearchOptions, type Solved } from '#wasm';
import { notifyError } from '../state/notices';
import { bestOf, isFinished, type Optimum } from './optimum';
import { Searcher } from './searcher';
import { hasSecondCore } from './spawn';
import type { Results, Slice } from './worker';

export interface SearchControls {
  optimum: ReadonlySignal<Optimum | null>;
  searchLonger: (seconds: number) => void;
  stopSearch: () => void;
  /** For whatever takes the schedule off the page: the search ends, and the screen goes on showing that schedule. */
  fixSchedule: () => void;
}

interface Searching extends SearchControls {
  /** What is on show is no longer what is wanted. Nothing more is found, and nothing kept, until `searchFor`. */
  abandon: () => void;
  /** `given` came from outside the search, as from a link, and is fixed. */
  searchFor: (instance: Instance, results: Results, given?: Schedule) => void;
  /** Takes in the schedules of algorithms that have been added since. */
  consider: (results: Results) => void;
}

const FIRST_SECONDS = 10;
/** About a tenth of a second. */
const OPENING_WORK = 150_000_000;
const HEAD_START_MS = 40;

// Together the two keep to the default memory cap.
const PROVING: SearchOptions = { focus: 'proof', memoryLimit: 224 };
const IMPROVING: SearchOptions = { focus: 'schedule', seed: 2, memoryLimit: 32 };
const ON_ONE_CORE: SearchOptions = { focus: 'balanced', memoryLimit: 224 };

const bestAmong = (solved: readonly Solved[]): Schedule =>
  solved.reduce((best, next) => (isBetter(next.schedule, best.schedule) ? next : best)).schedule;

function withSchedule(now: Optimum, found: Schedule | null): Optimum {
  if (!found || !isBetter(found, bestOf(now))) return now;
  return now.isFixed ? { ...now, offer: found } : { ...now, schedule: found, isRepeatable: false };
}

function withSlice(now: Optimum, { status, schedule }: Slice): Optimum {
  const next = { ...withSchedule(now, schedule) };
  if (now.proof === null || status.lowerBound > now.lowerBound) {
    next.lowerBound = Math.max(now.lowerBound, status.lowerBound);
    next.proof = status.byParts ? 'parts' : status.proof;
  }
  if ((status.worstDelayBound ?? 0) > (now.worstDelayBound ?? 0)) next.worstDelayBound = status.worstDelayBound;
  next.isSettled ||= status.optimal && status.polishing === false;
  return next;
}

function unsearched(instance: Instance, { solved, forTimes, bounds: { lowerBound }, greedy }: Results): Optimum {
  const schedule = bestAmong([...solved, ...forTimes]);
  return {
    instance,
    schedule,
    isFixed: false,
    offer: null,
    isRepeatable: false,
    lowerBound,
    worstDelayBound: greedy.worstDelayBound,
    proof: null,
    isSettled: false,
    first: { lowerBound, makespan: schedule.makespan },
    running: true,
    seconds: 0,
  };
}

/** `keep` gets the schedule on show when a search has ended, unless searching again would give the same. */
export function createSearching(keep: (schedule: Schedule) => void): Searching {
  const optimum = signal<Optimum | null>(null);
  const [prover, improver] = [new Searcher(), new Searcher()];
  /** Undo brings back the very same instance, and with it what a long search had proved. */
  const reached = new WeakMap<Instance, Optimum>();
  /** Each start and each stop changes it, and a slice of an earlier run counts for nothing. */
  let currentRun = 0;
  let isAbandoned = false;
  /** The best of the rules that always run, so it does not depend on which others are on show. */
  let start: Schedule | undefined;

  function update(next: (now: Optimum) => Optimum): void {
    const now = optimum.peek();
    if (now) optimum.value = next(now);
  }

  function keepShown(): void {
    const now = optimum.peek();
    if (now && !now.isRepeatable && !isAbandoned) keep(now.schedule);
  }

  async function open({ instance, schedule, isFixed }: Optimum, isCurrent: () => boolean): Promise<void> {
    const toBeat = isFixed ? schedule : (start ?? schedule);
    prover.forget();
    for (let work = 0; isCurrent();) {
      const slice = await prover.slice(instance, PROVING, toBeat, {
        isAlone: !isFixed,
        workLimit: OPENING_WORK - work,
      });
      const isDone = slice.status.optimal && slice.status.polishing !== true;
      work = slice.status.work;
      if (!isCurrent() || (!isDone && work < OPENING_WORK)) continue;
      // Where the slices end depends on the machine, so only the last one is shown.
      update((now) => {
        const next = withSlice(now, slice);
        return isDone && !now.isFixed ? { ...next, schedule: slice.schedule ?? toBeat, isRepeatable: true } : next;
      });
      return;
    }
  }

  function searchLonger(seconds: number): void {
    const run = ++currentRun;
    const started = performance.now();
    const before = optimum.peek()?.seconds ?? 0;
    const elapsed = (): number => (performance.now() - started) / 1000;
    const isCurrent = (): boolean => run === currentRun;
    const wanted = (): Optimum | undefined => {
      const now = optimum.peek();
      return now && isCurrent() && !isFinished(now) && elapsed() < seconds ? now : undefined;
    };
    const opening = async (): Promise<void> => {
      const now = optimum.peek();
      if (now?.proof === null) await open(now, isCurrent);
      if (isCurrent()) update((latest) => ({ ...latest, seconds: before + elapsed() }));
    };
    const drive = async (searcher: Searcher, options: SearchOptions): Promise<void> => {
      while (wanted()) {
        await searcher.inTurn(async () => {
          const now = wanted();
          const slice = now && (await searcher.slice(now.instance, options, bestOf(now)));
          if (slice && isCurrent()) update((latest) => ({ ...withSlice(latest, slice), seconds: before + elapsed() }));
        });
      }
    };

    update((now) => ({ ...now, running: true }));
    prover
      .inTurn(opening)
      .then(() =>
        Promise.all(
          hasSecondCore() ? [drive(prover, PROVING), drive(improver, IMPROVING)] : [drive(prover, ON_ONE_CORE)],
        ),
      )
      .catch(notifyError)
      .finally(() => {
        if (isCurrent()) stopSearch();
      });
  }

  function stopSearch(): void {
    currentRun++;
    update((now) => ({ ...now, running: false }));
    keepShown();
  }

  return {
    optimum,
    searchLonger,
    stopSearch,
    fixSchedule() {
      const now = optimum.peek();
      if (!now || now.isRepeatable || isAbandoned) return;
      optimum.value = { ...now, isFixed: true };
      // The opening is short, and brings the first proof.
      if (now.proof === null) keepShown();
      else stopSearch();
    },
    abandon() {
      currentRun++;
      isAbandoned = true;
    },
    searchFor(instance, results, given) {
      const left = optimum.peek();
      if (left?.proof) reached.set(left.instance, { ...left, schedule: bestOf(left), isFixed: false, offer: null });
      const fresh = unsearched(instance, results);
      const known = withSchedule(reached.get(instance) ?? fresh, fresh.schedule);
      const first = { ...known.first, makespan: Math.max(known.first.makespan, given?.makespan ?? 0) };
      const next = given
        ? withSchedule({ ...known, first, schedule: given, isFixed: true, isRepeatable: false }, known.schedule)
        : known;
      optimum.value = { ...next, running: next.proof === null || !isFinished(next) };
      start = bestAmong([results.greedy, results.pd2, ...results.forTimes]);
      isAbandoned = false;
      // The search would take processor time from drawing the first two charts, so it lets them go first.
      const run = ++currentRun;
      setTimeout(() => {
        if (run === currentRun) searchLonger(FIRST_SECONDS);
      }, HEAD_START_MS);
    },
    consider({ solved }) {
      update((now) => withSchedule(now, bestAmong(solved)));
      if (optimum.peek()?.running === false) keepShown();
    },
  };
}
