// The algorithms' schedules and the bounds for the current instance, worked out again on every change.
import { batch, computed, signal, type ReadonlySignal } from '@preact/signals';
import { hasTimes, pack, type Instance, type ListedAlgorithm } from '#wasm';
import type { Shown } from '../state/shown';
import type { Store } from '../state/store';
import { ask, outage } from './client';
import { latestOnly } from './latest';
import { createSearching, type Searching } from './optimum';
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

export interface Solving extends Omit<Searching, 'searchFor'> {
  /** For a moment after an edit this still holds the instance before, so views draw its own `instance`. */
  analysis: ReadonlySignal<Analysis | null>;
  analyseAgain: () => void;
}

export function createSolving({ shown, instance }: Store): Solving {
  const analysis = signal<Analysis | null>(null);
  const { searchFor, ...searching } = createSearching();
  const analyse = latestOnly(
    async (input: Instance) => {
      const results = await ask('analyse', pack(input), shown.peek().added, shown.peek().rule);
      // Taking in large results and drawing them make two short tasks, not one long one.
      if (input.outbound.length > LARGE) await new Promise((resolve) => setTimeout(resolve));
      return results;
    },
    (results, input) => {
      batch(() => {
        outage.value = null;
        if (algorithms.peek().length === 0) algorithms.value = results.algorithms;
        analysis.value = { ...results, instance: input };
        searchFor(input, results);
      });
    },
    (error) => {
      analysis.value = null;
      if (!/WebAssembly|CompileError|wasm/i.test(String((error as Error).cause))) outage.value = 'solverDown';
      else outage.value = isWebAssemblyForbidden() ? 'webAssemblyForbidden' : 'noWebAssembly';
    },
  );

  const analyseAgain = (): void => analyse(instance.peek());

  const choice = computed(() => {
    const { added, rule } = shown.value;
    return JSON.stringify([added, added.length > 0 && rule]);
  });
  const request = computed(() => [instance.value, choice.value]);
  if (typeof WebAssembly === 'object') request.subscribe(analyseAgain);
  else outage.value = 'noWebAssembly';

  return { ...searching, analysis, analyseAgain };
}
