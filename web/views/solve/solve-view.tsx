import type { JSX } from 'preact';
import { verdicts } from '../../charts/verdicts';
import { DockPlayer } from '../../dock/dock-player';
import { usePlayback } from '../../dock/playback';
import { Savings } from '../../doors/doors-menu';
import { Editor } from '../../editor/editor';
import { InstancePanel } from '../../editor/instance-panel';
import { texts } from '../../i18n';
import { analysis, type Analysis } from '../../solver/analysis';
import { optimum } from '../../solver/optimum';
import { WithAnalysis } from '../with-analysis';
import { Results, runOf } from './results';

function Aim(): JSX.Element {
  const { results: t, algorithms } = texts.value;
  const results = analysis.value;
  let outcome = '';
  if (results && results.bounds.lowerBound > 0) {
    const [greedy, pd2] = [results.greedy.schedule.makespan, results.pd2.schedule.makespan];
    if (greedy === pd2) outcome = t.draw(greedy);
    else if (greedy < pd2) outcome = t.wins(algorithms.greedy.name, greedy, algorithms.pd2.name, pd2);
    else outcome = t.wins(algorithms.pd2.name, pd2, algorithms.greedy.name, greedy);
  }
  return (
    <p class="aim">
      <b>{t.aim}</b> <span>{outcome}</span>
      {results?.instance.doors && <Savings />}
    </p>
  );
}

function Schedules({ results }: { results: Analysis }): JSX.Element {
  const playback = usePlayback(results.instance);
  const cards = optimum.value ? verdicts(texts.value, results, optimum.value) : [];
  return (
    <div class="stack schedules">
      <DockPlayer runs={cards.map(runOf)} playback={playback} />
      <Results analysis={results} playback={playback} />
    </div>
  );
}

export function SolveView(): JSX.Element {
  return (
    <div class="split solve">
      <Aim />
      <InstancePanel>
        <Editor />
      </InstancePanel>
      <WithAnalysis>{(results) => <Schedules results={results} />}</WithAnalysis>
    </div>
  );
}
