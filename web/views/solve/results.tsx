// The three charts, on one time axis.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ChartCard } from '../../charts/chart-card';
import { chartFontSize } from '../../charts/gantt-chart';
import { useZoom } from '../../charts/use-zoom';
import { verdicts } from '../../charts/verdicts';
import { texts } from '../../i18n';
import type { Analysis } from '../../solver/analysis';
import { isProved, MORE_SECONDS, optimum, searchLonger, stopSearch, type Optimum } from '../../solver/optimum';
import { ChartTools } from './chart-tools';

function SearchProgress({ search }: { search: Optimum }): JSX.Element {
  const t = texts.value;
  const { first, lowerBound, schedule, running } = search;
  const share = (time: number): string => `${(100 * time) / (first.makespan - first.lowerBound)}%`;
  return (
    <div class="search-progress">
      <span>{lowerBound}</span>
      <div class={running ? 'gap-bar running' : 'gap-bar'} aria-hidden="true">
        <div style={{ left: share(lowerBound - first.lowerBound), right: share(first.makespan - schedule.makespan) }} />
      </div>
      <span>{schedule.makespan}</span>
      <button type="button" onClick={running ? stopSearch : () => searchLonger(MORE_SECONDS)}>
        {running ? t.page.stop : t.results.moreTime(MORE_SECONDS)}
      </button>
    </div>
  );
}

/** `horizon` lengthens the axis, for a view with a longer chart beside these. */
export function Results({ analysis, horizon: shared }: { analysis: Analysis; horizon?: number }): JSX.Element {
  const t = texts.value;
  const search = optimum.value;
  const horizon = shared ?? Math.max(1, analysis.greedy.schedule.makespan, analysis.pd2.schedule.makespan);
  const [element, setElement] = useState<HTMLElement | null>(null);
  const zoom = useZoom(element, horizon, chartFontSize(), analysis);
  const cards = search ? verdicts(t, analysis, search) : [];
  const isEmpty = analysis.bounds.lowerBound === 0;

  return (
    <section class={zoom.window ? 'results zoomed' : 'results'} aria-label={t.results.label} ref={setElement}>
      {isEmpty && <p class="card">{t.results.nothingToDo}</p>}
      {cards.map(({ standing, caption, ...chart }) => (
        <ChartCard
          key={chart.algorithm}
          chart={{ ...chart, horizon, window: zoom.window }}
          motto={t.results.mottos[chart.algorithm]}
          standing={standing}
        >
          <div class="verdict">
            <p>{isEmpty ? '' : caption}</p>
            {chart.algorithm === 'exact' && search && search.proof !== null && !isProved(search) && (
              <SearchProgress search={search} />
            )}
          </div>
        </ChartCard>
      ))}
      {shared === undefined && (
        <ChartTools zoom={zoom} analysis={analysis} schedules={cards.map(({ schedule }) => schedule)} />
      )}
    </section>
  );
}
