import type { Heuristic } from '#wasm';
import { extensionOf } from '../../extensions/extensions';
import type { Analysis } from '../../solver/analysis';
import { ask } from '../../solver/client';
import { useLatest } from '../../solver/use-latest';
import { MOST_STEPPED, toTrace, type Trace } from './frames';

/** Undefined while it is worked out, and for an instance beyond the paper's problem, which has no steps. */
export function useTrace(analysis: Analysis, algorithm: Heuristic): Trace | 'tooLarge' | undefined {
  const { instance } = analysis;
  const isTooLarge = instance.inbound.length + instance.outbound.length > MOST_STEPPED;
  const isExtended = extensionOf(instance) !== undefined;
  const trace = useLatest(
    async () =>
      isTooLarge || isExtended ? undefined : toTrace(analysis, algorithm, await ask('steps', instance, algorithm)),
    [instance, algorithm],
  );
  if (isExtended) return undefined;
  return isTooLarge ? 'tooLarge' : trace;
}
