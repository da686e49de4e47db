import { at } from '#wasm';
import { extensionOf } from '../extensions/extensions';
import type { Texts } from '../i18n';
import type { Analysis } from '../solver/analysis';

/** Why Theorem 1, about Gr, or Theorem 2, about PD2, says nothing of this instance. Undefined where it applies. */
export function whyNoGuarantee(t: Texts, theorem: 1 | 2, { instance, bounds }: Analysis): string | undefined {
  const extension = extensionOf(instance);
  if (extension) return extension.words(t).noGuarantee(theorem);
  if (instance.inbound.length === 0 || instance.outbound.length === 0) return t.results.needsBothSides(theorem);
  if (!bounds.unitDurations) return t.results.needsUnit(theorem);
  const [truck] = bounds.outsideD2.trucks;
  if (theorem === 1 || truck === undefined) return undefined;
  return t.results.outsideD2(at(instance.inbound, truck).name, at(bounds.outsideD2.degrees, 0));
}

/** Whether the paper's model holds at all: no extension, unit durations, and work for both crews. */
export const hasTheorems = ({ instance, bounds }: Analysis): boolean =>
  !extensionOf(instance) && bounds.unitDurations && instance.inbound.length > 0 && instance.outbound.length > 0;

/** For an instance of which that is not so. */
export function whyNoTheorems(t: Texts, { instance, bounds }: Analysis): string {
  const extension = extensionOf(instance);
  if (extension) return extension.words(t).noTheorems;
  return t.results.noTheorems[bounds.unitDurations ? 'oneSide' : 'durations'];
}
