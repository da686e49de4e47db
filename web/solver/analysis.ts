// The algorithms' schedules and the bounds for the current instance, worked out again on every change.
import { batch, computed, signal, type ReadonlySignal } from '@preact/signals';
import { hasTimes, pack, type Instance, type ListedAlgorithm, type Violation } from '#wasm';
import { notify } from '../state/notices';
import type { Shown } from '../state/shown';
import type { Store } from '../state/store';
import { ask, outage } from './client';
import { latestOnly } from './latest';
import { createSearching, type SearchControls } from './searching';
import type { Results } from './worker';

export interface Analysis extends Results {
  instance: Instance;
}

/** The core's list, once it has first answered. */
export const algorithms = signal<readonly ListedAlgorithm[]>([]);

/** What the page offers. An algorithm that takes a rule cannot run without one, and experiments have no times. */
export function runnable({ rule, view, instance }: Shown): ListedAlgorithm[] {
  const isTimed = view === 'solve' && hasTimes(instance);
  return algorithms.value.filter(
    ({ takesRule, isForTimes }) => (!takesRule || rule !== '') && (!isForTimes || isTimed),
  );
}

const LARGE = 1000;

/** A browser that has WebAssembly refuses the empty module only when the host's policy tells it to. */
function isWebAssemblyForbidden(): boolean {
  try {
    new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
    return false;
  } catch {
    return true;
  }
}

export interface Solving extends SearchControls {
  /** For a moment after an edit this still holds the instance before, so views draw its own `instance`. */
  analysis: ReadonlySignal<Analysis | null>;
  analyseAgain: () => void;
  /** Whether the results on show are about to be replaced, as just after an edit. */
  isSettling: ReadonlySignal<boolean>;
}

type Subject = Pick<Shown, 'instance' | 'jobs'>;

function reportBroken(instance: Instance, { machine, operation }: Violation): void {
  const name = instance[machine === 1 ? 'inbound' : 'outbound'][operation]?.name ?? '';
  notify({ topic: 'file', tone: 'error', text: (t) => t.results.brokenSchedule(name) });
}

export function createSolving({ shown, change }: Store): Solving {
  const analysis = signal<Analysis | null>(null);
  /** What has last been asked for, and what the search is on. They are one object once the worker has answered. */
  const asked = signal<Subject | null>(null);
  const searched = signal<Subject | null>(null);
  let choice = '';

  const { abandon, searchFor, consider, ...controls } = createSearching((jobs) => {
    const subject = asked.peek();
    // A student's address must not hold the answer.
    if (!subject || subject.jobs === jobs || shown.peek().exercise) return;
    subject.jobs = jobs;
    change({ jobs });
  });

  const analyse = latestOnly(
    async (subject: Subject) => {
      const { instance, jobs } = subject;
      const { added, rule } = shown.peek();
      const results = await ask('analyse', pack(instance), added, rule, subject === searched.peek() ? null : jobs);
      // Taking in large results and drawing them make two short tasks, not one long one.
      if (instance.outbound.length > LARGE) await new Promise((resolve) => setTimeout(resolve));
      return results;
    },
    ({ restored = {}, ...results }, subject) => {
      const { instance } = subject;
      batch(() => {
        outage.value = null;
        if (algorithms.peek().length === 0) algorithms.value = results.algorithms;
        analysis.value = { ...results, instance };
        if (subject === searched.peek()) consider(results);
        else searchFor(instance, results, restored.schedule);
        searched.value = subject;
      });
      if (!restored.violation) return;
      change({ jobs: (subject.jobs = null) });
      reportBroken(instance, restored.violation);
    },
    (error) => {
      analysis.value = null;
      if (!/WebAssembly|CompileError|wasm/i.test(String((error as Error).cause))) outage.value = 'solverDown';
      else outage.value = isWebAssemblyForbidden() ? 'webAssemblyForbidden' : 'noWebAssembly';
    },
  );

  function analyseAgain(): void {
    const subject = asked.peek();
    if (subject) analyse(subject);
  }

  function follow({ instance, jobs, added, rule }: Shown): void {
    const before = { ...asked.peek(), choice };
    choice = JSON.stringify([added, added.length > 0 && rule]);
    if (instance !== before.instance || jobs !== before.jobs) {
      abandon();
      asked.value = { instance, jobs };
    } else if (choice === before.choice) return;
    analyseAgain();
  }

  if (typeof WebAssembly === 'object') shown.subscribe(follow);
  else outage.value = 'noWebAssembly';

  const isSettling = computed(() => {
    const { proof, running } = controls.optimum.value ?? {};
    return outage.value === null && (asked.value !== searched.value || (proof === null && running === true));
  });
  return { ...controls, analysis, analyseAgain, isSettling };
}
