// One plan, the best, for someone who has to run the day.
import type { JSX } from 'preact';
import { DockPlayer } from '../../dock/dock-player';
import { usePlayback } from '../../dock/playback';
import { texts } from '../../i18n';
import type { Optimum } from '../../solver/optimum';
import { presenting } from '../../state/display';
import { useLab, useShown } from '../../state/lab';
import { PLAN_PARTS } from '../../state/settings';
import { Segmented } from '../../ui/fields';
import { Notices } from '../../ui/notices';
import { isEmpty } from '../nothing-yet';
import { BetterOffer } from '../search-button';
import { WithAnalysis } from '../with-analysis';
import { Answer } from './answer';
import { DayBar } from './day-bar';
import { DaySettings } from './day-settings';
import { LateOrders } from './late-orders';
import { PlanChart } from './plan-chart';
import { TimesTables } from './times-tables';
import { ListsForPrint, ListsOnScreen } from './work-lists';

function Plan({ best }: { best: Optimum }): JSX.Element {
  const t = texts.value.plan;
  const { instance, schedule } = best;
  const playback = usePlayback(instance);
  const lab = useLab();
  const chosen = useShown((shown) => shown.planPart);
  const part = presenting.value ? undefined : chosen;
  return (
    <>
      <Answer best={best} />
      <DayBar best={best} />
      <Notices />
      <BetterOffer search={best} />
      <section class="card stack plan-card" aria-label={t.label}>
        <PlanChart best={best} playback={part === 'dock' ? playback : undefined} />
        <LateOrders best={best} />
      </section>
      <DaySettings best={best} />
      {part && (
        <section class="card stack plan-parts">
          <Segmented
            label={t.partsLabel}
            value={part}
            choices={PLAN_PARTS}
            names={t.parts}
            onChange={(planPart) => lab.change({ planPart })}
          />
          {part === 'lists' && <ListsOnScreen best={best} />}
          {part === 'times' && <TimesTables best={best} />}
          {part === 'dock' && (
            <DockPlayer runs={[{ id: 'exact', name: t.label, instance, schedule }]} playback={playback} />
          )}
        </section>
      )}
      <ListsForPrint best={best} />
    </>
  );
}

function Day(): JSX.Element {
  const best = useLab().optimum.value;
  if (best && !isEmpty(best.instance)) return <Plan best={best} />;
  return (
    <>
      <h2 class="answer">{texts.value.plan.nothingYet}</h2>
      <DayBar />
      <Notices />
    </>
  );
}

export function PlanView(): JSX.Element {
  const lab = useLab();
  return (
    <div class="stack plan">
      {!lab.analysis.value && <Notices />}
      <WithAnalysis>{() => <Day />}</WithAnalysis>
    </div>
  );
}
