import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { pack } from '#wasm/core/module';
import type { Schedule } from '#wasm/core/types';
import { at, type Instance } from '#wasm/instance';
import { ChartCard, type Standing } from '../../charts/chart-card';
import { Graph } from '../../editor/graph';
import { InstancePanel } from '../../editor/instance-panel';
import { texts, type Texts } from '../../i18n';
import { analysis } from '../../solver/analysis';
import { ask } from '../../solver/client';
import { optimum } from '../../solver/optimum';
import { useLatest } from '../../solver/use-latest';
import { change, session } from '../../state/store';
import { Results } from '../solve/results';
import { WithAnalysis } from '../with-analysis';
import { TruckList } from './truck-list';

interface Attempt {
  instance: Instance;
  schedule: Schedule;
}

const GAPS_LISTED = 5;

function standingOf(t: Texts, { instance, schedule }: Attempt): Standing | undefined {
  const search = optimum.value;
  if (search?.instance !== instance) return undefined;
  if (schedule.makespan === search.lowerBound) return { text: t.tryIt.reached, tone: 'good' };
  return { text: schedule.makespan > search.schedule.makespan ? t.tryIt.canImprove : t.tryIt.unknown, tone: 'plain' };
}

function Gaps({ instance, schedule: { gaps } }: Attempt): JSX.Element {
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
  const order = useMemo(() => ownOrder ?? instance.inbound.map((_, truck) => truck), [instance, ownOrder]);
  const attempt = useLatest(
    async (): Promise<Attempt> => ({ instance, schedule: await ask('schedule', pack(instance), order) }),
    [instance, order],
  );
  const answers = revealed ? analysis.value : null;
  const standing = attempt && standingOf(t, attempt);

  // The axis only grows, so that a better order looks shorter. It tells nothing of the hidden answers.
  const axis = useRef({ instance, longest: 1 });
  if (attempt) {
    const before = axis.current.instance === attempt.instance ? axis.current.longest : 1;
    axis.current = { instance: attempt.instance, longest: Math.max(before, attempt.schedule.makespan) };
  }
  const horizon = Math.max(
    axis.current.longest,
    answers?.greedy.schedule.makespan ?? 0,
    answers?.pd2.schedule.makespan ?? 0,
  );

  return (
    <div class="stack workbench">
      <div class="card stack">
        <div>
          <h2>{t.tryIt.title}</h2>
          <p class="hint">{t.tryIt.hint}</p>
        </div>
        <TruckList
          instance={instance}
          order={order}
          onChange={(changed) => change({ ownOrder: changed }, { burst: 'order' })}
        />
      </div>
      {attempt && (
        <ChartCard
          chart={{ ...attempt, algorithm: 'own', name: t.tryIt.yours, horizon, large: !revealed }}
          standing={standing}
        />
      )}
      <p class="visually-hidden" role="status">
        {attempt && `${t.tryIt.yours}: ${attempt.schedule.makespan}. ${standing?.text ?? ''}`}
      </p>
      <div class="row spread top">
        {attempt && <Gaps {...attempt} />}
        <div class="row">
          <button type="button" onClick={() => change({ ownOrder: null })}>
            {t.tryIt.reset}
          </button>
          <button type="button" aria-expanded={revealed} onClick={() => change({ revealed: !revealed })}>
            {revealed ? t.tryIt.hide : t.tryIt.reveal}
          </button>
        </div>
      </div>
      {answers && <Results analysis={answers} horizon={horizon} />}
    </div>
  );
}

export function TryView(): JSX.Element {
  return (
    <div class="split">
      <InstancePanel>
        <Graph instance={session.value.instance} />
      </InstancePanel>
      <WithAnalysis>{() => <Workbench />}</WithAnalysis>
    </div>
  );
}
