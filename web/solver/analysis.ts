// Gr, PD2 and the bounds for the current instance, worked out again on every change.
import { batch, signal } from '@preact/signals';
import type { Instance } from '#wasm/instance';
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

const analyse = latestOnly(
  (input: Instance) => ask('analyse', input),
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
