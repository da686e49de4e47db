// Predict: the next choice as a question. The core says which answers its rule allows.
import { at, type Side } from '#wasm';
import type { Texts } from '../../i18n';
import { degreeOf, fractionOf, type Moment } from './frames';

export interface Question {
  kind: keyof Texts['step']['ask'];
  side: Side;
  candidates: number[];
  allowed: number[];
  taken: number;
}

/** Undefined unless the next step chooses among several. */
export function questionAfter({ next, analysis, trucks, orders }: Moment): Question | undefined {
  if (!next || !('allowed' in next)) return undefined;
  const isTruck = next.kind === 'rankTruck';
  const side = isTruck ? 'inbound' : 'outbound';
  const candidates = analysis.instance[side]
    .map((_, index) => index)
    .filter((index) => !(isTruck ? trucks : orders).includes(index));
  const kind = isTruck || next.kind === 'placeOrder' ? next.kind : 'takeOrder';
  return candidates.length > 1
    ? { kind, side, candidates, allowed: next.allowed, taken: isTruck ? next.truck : next.order }
    : undefined;
}

export function feedback(
  { step: t }: Texts,
  moment: Moment,
  { kind, side, allowed, taken }: Question,
  picked: number,
): string {
  const { instance, greedy } = moment.analysis;
  const { name } = at(instance[side], picked);
  if (picked === taken) return t.right;
  if (allowed.includes(picked)) return t.alsoRight(name, at(instance[side], taken).name);
  if (kind === 'placeOrder')
    return t.laterRelease(name, at(greedy.schedule.release, picked), at(greedy.schedule.release, taken));
  if (kind === 'takeOrder') return t.moreNeeds(name, at(moment.remaining, picked), at(moment.remaining, taken));
  return degreeOf(moment, picked) === degreeOf(moment, taken)
    ? t.smallerFraction(name, fractionOf(moment, picked), fractionOf(moment, taken))
    : t.fewerSuccessors(name, degreeOf(moment, picked), degreeOf(moment, taken));
}
