// How the page names and colours an algorithm.
import { nameOf, seriesOf, type Series } from '#wasm';
import type { Texts } from '../i18n';
import { algorithms } from '../solver/analysis';

export const algorithmName = (t: Texts, id: string): string =>
  id === 'exact' ? t.results.optimum : nameOf(id, t.algorithms);

export const seriesFor = (t: Texts, ids: readonly string[]): Series[] => seriesOf(algorithms.value, ids, t.algorithms);

/** A style that gives `.series` inside it the algorithm's colour. */
export function seriesStyle(id: string): Record<string, string> {
  const paint = id === 'exact' ? 'good' : seriesOf(algorithms.value, [id])[0]?.paint;
  return paint === undefined ? {} : { '--series': `var(--${paint})` };
}
