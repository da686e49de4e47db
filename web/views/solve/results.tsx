// The charts, on one time axis.
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ChartCard } from '../../charts/chart-card';
import { chartFontSize } from '../../charts/gantt-chart';
import { useZoom } from '../../charts/use-zoom';
import { verdicts, type Verdict } from '../../charts/verdicts';
import type { NamedRun } from '../../dock/dock';
import type { Playback } from '../../dock/playback';
import { OneDoorOffer } from '../../doors/one-door-offer';
import { problemText, texts } from '../../i18n';
import type { Analysis } from '../../solver/analysis';
import { isProved, MORE_SECONDS, optimum, searchLonger, stopSearch, type Optimum } from '../../solver/optimum';
import { change, session } from '../../state/store';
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

export const runOf = ({ algorithm, name, motto, instance, schedule }: Verdict): NamedRun => ({
  id: algorithm,
  name: motto === '' ? name : `${name}: ${motto.toLowerCase()}`,
  instance,
  schedule,
});

// The first screen is for someone who has not met the paper's blocks yet.
const showsBlocks = computed(() => session.value.source !== 'morning');

const added = computed(() => session.value.added);

interface ResultsProps {
  analysis: Analysis;
  playback: Playback;
  /** Lengthens the axis, for a view with a longer chart beside these. */
  horizon?: number;
}

export function Results({ analysis, playback, horizon: shared }: ResultsProps): JSX.Element {
  const t = texts.value;
  const search = optimum.value;
  const horizon = shared ?? Math.max(1, ...analysis.solved.map(({ schedule }) => schedule.makespan));
  const [element, setElement] = useState<HTMLElement | null>(null);
  const zoom = useZoom(element, horizon, chartFontSize(), analysis);
  const cards = search ? verdicts(t, analysis, search) : [];
  const isEmpty = analysis.bounds.lowerBound === 0;

  return (
    <section class={zoom.window ? 'results zoomed' : 'results'} aria-label={t.results.label} ref={setElement}>
      {isEmpty && <p class="card">{t.results.nothingToDo}</p>}
      {analysis.problem && (
        <p class="notice error" role="alert">
          {problemText(t, analysis.problem)}
        </p>
      )}
      {cards.map(({ standing, caption, motto, blocks, ...chart }) => (
        <ChartCard
          key={chart.algorithm}
          chart={{
            ...chart,
            horizon,
            window: zoom.window,
            playback,
            blocks: showsBlocks.value && shared === undefined ? blocks : undefined,
          }}
          motto={motto}
          standing={standing}
        >
          <p>{isEmpty ? '' : caption}</p>
          {chart.instance.doors && chart.algorithm === 'greedy' && <OneDoorOffer inline />}
          {added.value.includes(chart.algorithm) && (
            <button
              type="button"
              class="quiet chrome"
              onClick={() => change({ added: added.value.filter((id) => id !== chart.algorithm) })}
            >
              {t.results.remove(chart.name)}
            </button>
          )}
          {chart.algorithm === 'exact' && search && search.proof !== null && !isProved(search) && (
            <SearchProgress search={search} />
          )}
        </ChartCard>
      ))}
      {shared === undefined && <ChartTools zoom={zoom} analysis={analysis} cards={cards} />}
    </section>
  );
}
