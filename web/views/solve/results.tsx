// The charts, on one time axis.
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ChartCard } from '../../charts/chart-card';
import { chartFontSize } from '../../charts/gantt-chart';
import { hasTheorems, whyNoTheorems } from '../../charts/theorems';
import { useZoom } from '../../charts/use-zoom';
import { verdictsOnShow, type Verdict } from '../../charts/verdicts';
import type { NamedRun } from '../../dock/dock';
import type { Playback } from '../../dock/playback';
import { BackToPaper } from '../../extensions/back-to-paper';
import { extensionOf } from '../../extensions/extensions';
import { problemText, texts } from '../../i18n';
import type { Analysis } from '../../solver/analysis';
import { isProved, type Optimum } from '../../solver/optimum';
import { useLab, useShown } from '../../state/lab';
import { showsD2Marks, showsTheory } from '../../state/theory';
import { BetterOffer, SearchButton } from '../search-button';
import { ChartTools, isLarge } from './chart-tools';

function SearchProgress({ search }: { search: Optimum }): JSX.Element {
  const { first, lowerBound, schedule, running } = search;
  const share = (time: number): string => `${(100 * time) / (first.makespan - first.lowerBound)}%`;
  return (
    <div class="search-progress">
      <span>{lowerBound}</span>
      <div class={running ? 'gap-bar running' : 'gap-bar'} aria-hidden="true">
        <div style={{ left: share(lowerBound - first.lowerBound), right: share(first.makespan - schedule.makespan) }} />
      </div>
      <span>{schedule.makespan}</span>
      <SearchButton search={search} />
    </div>
  );
}

export const runOf = ({ algorithm, name, instance, schedule }: Verdict): NamedRun => ({
  id: algorithm,
  name,
  instance,
  schedule,
});

interface ResultsProps {
  analysis: Analysis;
  playback: Playback;
  /** Lengthens the axis, for a view with a longer chart beside these. */
  horizon?: number;
  head?: ComponentChildren;
}

export function Results({ analysis, playback, horizon: shared, head }: ResultsProps): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const search = lab.optimum.value;
  const added = useShown((shown) => shown.added);
  const [withTheory, withMarks] = [useShown(showsTheory), useShown(showsD2Marks)];
  const horizon = shared ?? Math.max(1, ...analysis.solved.map(({ schedule }) => schedule.makespan));
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [wantsTools, setWantsTools] = useState<boolean>();
  const zoom = useZoom(element, horizon, chartFontSize());
  const cards = search ? verdictsOnShow(t, { added, withTheory, withMarks }, analysis, search) : [];
  const isAlone = shared === undefined;
  const showsTools = wantsTools ?? (isLarge(analysis.instance) || zoom.window !== undefined || added.length > 0);
  const unproved = search && search.proof !== null && !isProved(search) ? search : undefined;
  const offersPaper = analysis.bounds.unitDurations || extensionOf(analysis.instance)?.isAlwaysOffered;

  return (
    <section
      class={zoom.window ? 'card stack results zoomed' : 'card stack results'}
      aria-label={t.results.label}
      ref={setElement}
    >
      {head}
      {analysis.problem && (
        <p class="notice error" role="alert">
          {problemText(t, analysis.problem)}
        </p>
      )}
      {search && <BetterOffer search={search} />}
      {cards.map(({ standing, caption, motto, ...chart }) => (
        <ChartCard
          key={chart.algorithm}
          chart={{
            ...chart,
            horizon,
            window: zoom.window,
            playback,
          }}
          motto={motto}
          standing={standing}
          offersTable={showsTools || !isAlone}
        >
          {caption !== '' && <p>{caption}</p>}
          {added.includes(chart.algorithm) && (
            <button
              type="button"
              class="quiet chrome"
              onClick={() => lab.change({ added: added.filter((id) => id !== chart.algorithm) })}
            >
              {t.results.remove(chart.name)}
            </button>
          )}
          {chart.algorithm === 'exact' &&
            unproved &&
            (lab.isDay.value ? <SearchButton search={unproved} /> : <SearchProgress search={unproved} />)}
        </ChartCard>
      ))}
      {isAlone && !hasTheorems(analysis) && (
        <p class="hint no-theorems">
          {whyNoTheorems(t, analysis)} {offersPaper && <BackToPaper instance={analysis.instance} inline />}
        </p>
      )}
      {isAlone && (
        <ChartTools zoom={zoom} analysis={analysis} cards={cards} isOpen={showsTools} onToggle={setWantsTools} />
      )}
    </section>
  );
}
