import type { Heuristic, Instance } from '#wasm';
import { extensionOf } from '../../extensions/extensions';
import type { Analysis } from '../../solver/analysis';
import { ask } from '../../solver/client';
import { useLatest } from '../../solver/use-latest';
import { MOST_STEPPED, toTrace, type Trace } from './frames';

const isTooLarge = ({ inbound, outbound }: Instance): boolean => inbound.length + outbound.length > MOST_STEPPED;

/** Undefined for an instance that is too large, or beyond the paper's problem. */
export async function traceOf(analysis: Analysis, algorithm: Heuristic): Promise<Trace | undefined> {
  const { instance } = analysis;
  if (isTooLarge(instance) || extensionOf(instance)) return undefined;
  return toTrace(analysis, algorithm, await ask('steps', instance, algorithm));
}

/** Undefined while it is worked out, and for an instance beyond the paper's problem, which has no steps. */
export function useTrace(analysis: Analysis, algorithm: Heuristic): Trace | 'tooLarge' | undefined {
  const { instance } = analysis;
  const trace = useLatest(() => traceOf(analysis, algorithm), [instance, algorithm]);
  if (extensionOf(instance)) return undefined;
  return isTooLarge(instance) ? 'tooLarge' : trace;
}
