import type { JSX } from 'preact';
import { at } from '#wasm';
import { ChartCard } from '../../charts/chart-card';
import { verdicts } from '../../charts/verdicts';
import { DockPlayer } from '../../dock/dock-player';
import { usePlayback } from '../../dock/playback';
import type { Run } from '../../dock/timeline';
import { Graph } from '../../editor/graph';
import { InstancePanel } from '../../editor/instance-panel';
import { texts } from '../../i18n';
import { analysis } from '../../solver/analysis';
import { optimum } from '../../solver/optimum';
import { change, session } from '../../state/store';
import { Results, runOf } from '../solve/results';
import { WithAnalysis } from '../with-analysis';
import { PuzzleView } from './puzzle-view';
import { RuleBench } from './rule-bench';
import { standingOf, TaskHead } from './task-head';
import { TruckList } from './truck-list';
import { useAttempt } from './use-attempt';

const GAPS_LISTED = 3;

function Gaps({ instance, schedule: { gaps } }: Run): JSX.Element {
  const t = texts.value.tryIt;
  return (
    <ul class="gaps">
      {gaps.length === 0 && <li>{t.noGaps}</li>}
      {gaps.slice(0, GAPS_LISTED).map(({ start, end, order, truck }) => (
        <li key={start}>{t.gap(start, end, at(instance.outbound, order).name, at(instance.inbound, truck).name)}</li>
      ))}
      {gaps.length > GAPS_LISTED && <li>{t.moreGaps(gaps.length - GAPS_LISTED)}</li>}
    </ul>
  );
}

function Workbench(): JSX.Element {
  const t = texts.value;
  const { instance, ownOrder, revealed } = session.value;
  const { reordering, run, longest } = useAttempt(instance, ownOrder, (changed) =>
    change({ ownOrder: changed }, { burst: 'order' }),
  );
  const playback = usePlayback(run);
  const answers = revealed ? analysis.value : null;
  const rivals = answers && optimum.value ? verdicts(t, answers, optimum.value).map(runOf) : [];
  const standing = run && standingOf(t, run);
  const horizon = Math.max(longest, ...rivals.map(({ schedule }) => schedule.makespan));

  return (
    <div class={revealed ? 'stack workbench revealed' : 'stack workbench'}>
      <div class="card stack task-card">
        <TaskHead title={t.tryIt.title} story={t.tryIt.story} />
        <TruckList instance={instance} reordering={reordering} />
      </div>
      {run && (
        <ChartCard
          chart={{ ...run, algorithm: 'own', name: t.tryIt.yours, horizon, playback, reordering }}
          standing={standing}
        >
          <Gaps {...run} />
        </ChartCard>
      )}
      <p class="visually-hidden" role="status">
        {run && `${t.tryIt.yours}: ${run.schedule.makespan}. ${standing?.text ?? ''}`}
      </p>
      {answers && <Results analysis={answers} playback={playback} horizon={horizon} />}
      {run && <DockPlayer runs={[{ ...run, id: 'own', name: t.tryIt.yours }, ...rivals]} playback={playback} />}
      <div class="row end try-actions">
        <button type="button" onClick={() => change({ ownOrder: null })}>
          {t.tryIt.reset}
        </button>
        <button type="button" aria-expanded={revealed} onClick={() => change({ revealed: !revealed })}>
          {revealed ? t.tryIt.hide : t.tryIt.reveal}
        </button>
      </div>
    </div>
  );
}

export function TryView(): JSX.Element {
  if (session.value.tryMode === 'puzzles') return <WithAnalysis>{() => <PuzzleView />}</WithAnalysis>;
  return (
    <div class="split">
      <InstancePanel>
        <Graph instance={session.value.instance} />
      </InstancePanel>
      <WithAnalysis>{() => (session.value.tryMode === 'rule' ? <RuleBench /> : <Workbench />)}</WithAnalysis>
    </div>
  );
}
