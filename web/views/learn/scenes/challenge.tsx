import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { GanttChart } from '../../../charts/gantt-chart';
import { Graph } from '../../../editor/graph';
import { exampleInstance } from '../../../examples/gallery';
import { texts } from '../../../i18n';
import { HostedField } from '../../../share/hosted-field';
import { shareLink } from '../../../share/links';
import { canScan, QrCode } from '../../../share/qr-code';
import { DEFAULTS, newWork } from '../../../state/session';
import { TruckList } from '../../try/truck-list';
import { useAttempt } from '../../try/use-attempt';
import { useBeat } from '../beats';
import { Plate } from '../plate';
import { withStudy } from '../study';

/** It outlives the scene, so that the room's best try is still there on the way back. */
const tried = signal<number[] | null>(null);

export const Challenge = withStudy(
  () => exampleInstance('warehouse'),
  ({ study: { instance, best } }): JSX.Element => {
    const t = texts.value;
    const words = t.figures.challenge;
    const isRevealed = useBeat(2) === 1;
    const { reordering, run, longest } = useAttempt(instance, tried.value, (sequence) => (tried.value = sequence));
    const link = shareLink({ ...DEFAULTS, view: 'try', instance, source: 'warehouse', work: newWork() }) ?? '';
    const makespan = run?.schedule.makespan ?? longest;
    const standing = makespan === best.makespan ? t.tryIt.reached : words.canImprove;
    return (
      <Plate
        layout="challenge"
        instance={instance}
        caption={isRevealed ? words.answer(best.makespan) : `${words.yours(makespan)} ${standing}`}
      >
        <Graph instance={instance} compact />
        <div class="stack">
          <TruckList instance={instance} reordering={reordering} />
        </div>
        <div class="scan">
          {canScan(link) ? (
            <QrCode link={link} />
          ) : (
            <details>
              <summary>{words.getCode}</summary>
              <HostedField />
            </details>
          )}
        </div>
        {isRevealed ? (
          <GanttChart
            algorithm="exact"
            name={t.results.optimum}
            instance={instance}
            schedule={best}
            horizon={longest}
          />
        ) : (
          run && <GanttChart {...run} algorithm="own" name={t.tryIt.yours} horizon={longest} reordering={reordering} />
        )}
      </Plate>
    );
  },
);
