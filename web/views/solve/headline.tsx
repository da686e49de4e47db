// The best answer so far, and how the paper's two rules stand to it.
import type { JSX } from 'preact';
import { clockText } from '#wasm';
import { texts, type Texts } from '../../i18n';
import type { Analysis } from '../../solver/analysis';
import { isProved, type Optimum } from '../../solver/optimum';
import { useLab } from '../../state/lab';
import { delayText } from '../../times/delays';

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

function DayHeadline({ search: { instance, schedule } }: { search: Optimum }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const delays = schedule.late && delayText(t, instance, schedule);
  return (
    <>
      <b>{t.times.headline(clockText(instance.start, schedule.makespan), delays)}</b>{' '}
      <button type="button" class="quiet link chrome" onClick={() => lab.change({ view: 'plan' })}>
        {t.times.toPlan}
      </button>
    </>
  );
}

export function Headline({ analysis, search }: { analysis: Analysis; search: Optimum }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const { makespan } = search.schedule;
  const kept = search.offer && <b>{t.results.headline.kept(clockText(search.instance.start, makespan))}</b>;
  return (
    <p class={analysis.instance.doors ? 'headline with-doors' : 'headline'}>
      {kept ??
        (lab.isDay.value ? (
          <DayHeadline search={search} />
        ) : (
          <>
            <b>{t.results.headline[isProved(search) ? 'best' : 'bestFound'](makespan)}</b>{' '}
            <span>{rulesAgainst(t, makespan, analysis)}</span>
          </>
        ))}
    </p>
  );
}
