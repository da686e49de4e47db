// The best answer so far, and how the paper's two rules stand to it.
import type { JSX } from 'preact';
import { Savings } from '../../doors/doors-menu';
import { texts, type Texts } from '../../i18n';
import type { Analysis } from '../../solver/analysis';
import { isProved, type Optimum } from '../../solver/optimum';

function rulesAgainst(
  { results: { headline: t }, algorithms }: Texts,
  best: number,
  { greedy, pd2 }: Analysis,
): string {
  const [gr, pd] = [greedy.schedule.makespan, pd2.schedule.makespan];
  if (gr === pd) return gr === best ? t.bothMatch : t.bothMiss(gr);
  if (gr === best) return t.oneMatches(algorithms.greedy.name, algorithms.pd2.name, pd);
  return pd === best ? t.oneMatches(algorithms.pd2.name, algorithms.greedy.name, gr) : t.eachMisses(gr, pd);
}

export function Headline({ analysis, search }: { analysis: Analysis; search: Optimum }): JSX.Element {
  const t = texts.value;
  const { makespan } = search.schedule;
  return (
    <p class="headline">
      <b>{t.results.headline[isProved(search) ? 'best' : 'bestFound'](makespan)}</b>{' '}
      <span>{rulesAgainst(t, makespan, analysis)}</span> {analysis.instance.doors && <Savings />}
    </p>
  );
}
