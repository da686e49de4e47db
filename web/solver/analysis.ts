// Gr, PD2 and the bounds for the current instance, worked out again on every change.
import { batch, signal } from '@preact/signals';
import { pack, type Instance } from '#wasm';
import { instance } from '../state/store';
import { ask, outage } from './client';
import { latestOnly } from './latest';
import { searchFor } from './optimum';
import type { PaperResults } from './worker';

export interface Analysis extends PaperResults {
  instance: Instance;
}

/** For a moment after an edit this still holds the instance before, so views draw its own `instance`. */
export const analysis = signal<Analysis | null>(null);

const LARGE = 1000;

const analyse = latestOnly(
  async (input: Instance) => {
    const results = await ask('analyse', pack(input));
    // Taking in large results and drawing them make two short tasks, not one long one.
    if (input.outbound.length > LARGE) await new Promise((resolve) => setTimeout(resolve));
    return results;
  },
  (results, input) => {
    batch(() => {
      outage.value = null;
      analysis.value = { ...results, instance: input };
      searchFor(input, results);
    });
  },
  (error) => {
    analysis.value = null;
    outage.value = /WebAssembly|CompileError|wasm/i.test(String((error as Error).cause))
      ? 'noWebAssembly'
      : 'solverDown';
  },
);

export const analyseAgain = (): void => analyse(instance.peek());

export function connectAnalysis(): void {
  if (typeof WebAssembly === 'object') instance.subscribe(analyse);
  else outage.value = 'noWebAssembly';
}
