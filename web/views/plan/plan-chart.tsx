import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { at, clockText, type Instance } from '#wasm';
import { Caption } from '../../charts/caption';
import { chartFontSize, GanttChart } from '../../charts/gantt-chart';
import { useZoom } from '../../charts/use-zoom';
import type { Playback } from '../../dock/playback';
import { endOf } from '../../dock/timeline';
import { texts } from '../../i18n';
import type { Optimum } from '../../solver/optimum';
import { usePointer } from '../../state/pointer';
import { ZoomButtons } from '../../charts/zoom-buttons';

/** The axis runs on to the due times that lie at most this share of the day past its end. */
const OVERHANG = 0.25;

const horizonFor = ({ outbound }: Instance, end: number): number =>
  outbound.reduce((most, { due = 0 }) => (due <= end * (1 + OVERHANG) ? Math.max(most, due) : most), Math.max(1, end));

function Pointed({ best }: { best: Optimum }): JSX.Element {
  const t = texts.value.plan;
  const target = usePointer().pointed.value;
  const { instance, schedule } = best;
  const clock = (time: number | undefined): string | undefined =>
    time === undefined ? undefined : clockText(instance.start, time);
  let text = schedule.late?.length ? t.keyWithLate : t.key;
  let related: string[] = [];
  if (target && target.index < instance[target.side].length) {
    const { side, index } = target;
    const others = instance[side === 'inbound' ? 'outbound' : 'inbound'];
    related = [...target.related].flatMap((other) => others[other]?.name ?? []);
    text = t.describe[side]({
      name: at(instance[side], index).name,
      from: clockText(instance.start, at(schedule[`${side}Start`], index)),
      to: clockText(instance.start, endOf(best, side, index)),
      time: clock(side === 'inbound' ? at(instance.inbound, index).arrival : at(instance.outbound, index).due),
      related,
    });
  }
  return <Caption text={text} related={related} />;
}

export function PlanChart({ best, playback }: { best: Optimum; playback: Playback | undefined }): JSX.Element {
  const { instance, schedule } = best;
  const horizon = horizonFor(instance, schedule.makespan);
  const [element, setElement] = useState<HTMLElement | null>(null);
  const zoom = useZoom(element, horizon, chartFontSize());
  return (
    <div class={zoom.window ? 'stack results zoomed' : 'stack results'} ref={setElement}>
      <GanttChart
        algorithm="exact"
        name={texts.value.plan.label}
        instance={instance}
        schedule={schedule}
        horizon={horizon}
        window={zoom.window}
        playback={playback}
        tallLanes
      />
      <div class="row end chart-tools">
        <Pointed best={best} />
        <div class="row chrome">
          <ZoomButtons zoom={zoom} />
        </div>
      </div>
    </div>
  );
}
