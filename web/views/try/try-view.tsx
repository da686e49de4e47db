import type { JSX } from 'preact';
import { at, clockText, doorsOf, hasDueTimes, ordersMatter } from '#wasm';
import { ChartCard } from '../../charts/chart-card';
import { verdicts } from '../../charts/verdicts';
import { DockPlayer } from '../../dock/dock-player';
import { usePlayback } from '../../dock/playback';
import type { Run } from '../../dock/timeline';
import { Graph } from '../../editor/graph';
import { InstancePanel } from '../../editor/instance-panel';
import { extensionOf } from '../../extensions/extensions';
import { texts } from '../../i18n';
import { useLab } from '../../state/lab';
import { isEmpty, NothingYet } from '../nothing-yet';
import { Results, runOf } from '../solve/results';
import { WithAnalysis } from '../with-analysis';
import { PuzzleView } from './puzzle-view';
import { RuleBench } from './rule-bench';
import { standingOf, TaskHead } from './task-head';
import { TruckList } from './truck-list';
import { useAttempt, useReordering } from './use-attempt';

const GAPS_LISTED = 3;

function Gaps({ instance, schedule: { gaps } }: Run): JSX.Element {
  const t = texts.value.tryIt;
  return (
    <ul class="gaps">
      {gaps.length === 0 && <li>{t.noGaps}</li>}
      {gaps.slice(0, GAPS_LISTED).map(({ start, end, order, truck, door = 0 }) => {
        const names = [at(instance.outbound, order).name, at(instance.inbound, truck).name] as const;
        const times = [clockText(instance.start, start), clockText(instance.start, end)] as const;
        return (
          <li key={order}>
            {doorsOf(instance).outbound > 1
              ? texts.value.doors.gap(...times, door + 1, ...names)
              : t.gap(...times, ...names)}
          </li>
        );
      })}
      {gaps.length > GAPS_LISTED && <li>{t.moreGaps(gaps.length - GAPS_LISTED)}</li>}
    </ul>
  );
}

/** With several outbound doors, or due times, the best sequence of the trucks may need its own sequence of the orders. */
function OrderList({ instance, schedule }: Run): JSX.Element {
  const lab = useLab();
  const t = texts.value.doors;
  const { ownOrder, ownOutbound } = lab.shown.value;
  // The trucks are noted too, as the work is the two together.
  const reordering = useReordering(ownOutbound ?? schedule.outboundSequence, (changed) =>
    lab.edit({ ownOrder: ownOrder ?? schedule.inboundSequence, ownOutbound: changed }, { burst: 'order' }),
  );
  const hint = ownOutbound ? t.ordersByHand : schedule.late ? texts.value.times.ordersByRule : t.ordersByRule;
  return (
    <TruckList
      instance={instance}
      reordering={reordering}
      side="outbound"
      words={{ listLabel: t.ordersLabel, hint, picked: t.pickedOrder, cut: t.cutOrders }}
    />
  );
}

function Workbench(): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const { instance, ownOrder, ownOutbound, revealed } = lab.shown.value;
  const { reordering, run, longest } = useAttempt(
    instance,
    ownOrder,
    (changed) => lab.edit({ ownOrder: changed }, { burst: 'order' }),
    ownOutbound,
  );
  const playback = usePlayback(run);
  const answers = revealed ? lab.analysis.value : null;
  const rivals = answers && lab.optimum.value ? verdicts(t, answers, lab.optimum.value).map(runOf) : [];
  const standing = run && standingOf(t, lab.optimum.value, run, ownOrder ? t.tryIt.reached : t.tryIt.asListed);
  const horizon = Math.max(longest, ...rivals.map(({ schedule }) => schedule.makespan));

  return (
    <div class={revealed ? 'stack workbench revealed' : 'stack workbench'}>
      <div class="card stack task-card">
        <TaskHead
          title={hasDueTimes(instance) ? t.times.tryTitle : t.tryIt.title}
          story={extensionOf(instance)?.words(t).story ?? t.tryIt.story}
        />
        <TruckList instance={instance} reordering={reordering} />
        {run?.instance === instance && ordersMatter(instance) && <OrderList {...run} />}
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
      <div class="row end controls try-actions">
        {ownOutbound && (
          <button type="button" onClick={() => lab.edit({ ownOutbound: null })}>
            {hasDueTimes(instance) ? t.times.backToRule : t.doors.backToRule}
          </button>
        )}
        <button type="button" onClick={() => lab.edit({ ownOrder: null, ownOutbound: null })}>
          {t.tryIt.reset}
        </button>
        <button type="button" aria-expanded={revealed} onClick={() => lab.change({ revealed: !revealed })}>
          {revealed ? t.tryIt.hide : t.tryIt.reveal}
        </button>
      </div>
    </div>
  );
}

export function TryView(): JSX.Element {
  const lab = useLab();
  if (lab.shown.value.tryMode === 'puzzles') return <WithAnalysis>{() => <PuzzleView />}</WithAnalysis>;
  if (isEmpty(lab.shown.value.instance)) return <NothingYet />;
  return (
    <div class="split">
      <InstancePanel>
        <Graph instance={lab.shown.value.instance} />
      </InstancePanel>
      <WithAnalysis>{() => (lab.shown.value.tryMode === 'rule' ? <RuleBench /> : <Workbench />)}</WithAnalysis>
    </div>
  );
}
