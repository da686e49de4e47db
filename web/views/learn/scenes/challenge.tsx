import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { GanttChart } from '../../../charts/gantt-chart';
import { Graph } from '../../../editor/graph';
import { exampleInstance } from '../../../examples/gallery';
import { texts } from '../../../i18n';
import { lessonTexts } from '../../../i18n/lesson';
import { HostedField } from '../../../share/hosted-field';
import { shareLink } from '../../../share/links';
import { canScan, QrCode } from '../../../share/qr-code';
import { newShown } from '../../../state/shown';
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
    const words = lessonTexts.value.scenes.challenge;
    const isRevealed = useBeat(2) === 1;
    // The answer can be rearranged too, which leaves the reader's own try as it was.
    const [varied, setVaried] = useState<number[] | null>(null);
    const { reordering, run, longest } = useAttempt(
      instance,
      isRevealed ? (varied ?? best.inboundSequence) : tried.value,
      isRevealed ? setVaried : (sequence) => (tried.value = sequence),
    );
    const link = shareLink(newShown(instance, { view: 'try', source: 'warehouse' })) ?? '';
    const makespan = run?.schedule.makespan ?? longest;
    const isBest = makespan === best.makespan;
    let caption = isBest ? words.reached(makespan) : words.yours(makespan);
    if (isRevealed) caption = varied && !isBest ? words.varied(makespan, best.makespan) : words.answer(best.makespan);
    return (
      <Plate layout="challenge" instance={instance} caption={caption}>
        <Graph instance={instance} compact />
        <div class="stack">
          <TruckList instance={instance} reordering={reordering} words={{ hint: '' }} />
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
        {run && <GanttChart {...run} algorithm="own" name={t.tryIt.yours} horizon={longest} reordering={reordering} />}
      </Plate>
    );
  },
);
