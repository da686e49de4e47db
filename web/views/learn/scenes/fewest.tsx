// PD2 at work, an order a beat.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { GanttChart } from '../../../charts/gantt-chart';
import { Graph } from '../../../editor/graph';
import { texts } from '../../../i18n';
import { lessonTexts } from '../../../i18n/lesson';
import { momentAt, type Trace } from '../../step/frames';
import { chartAt } from '../../step/pictures';
import { useBeat } from '../beats';
import { Plate } from '../plate';
import { namesIn, withStudy } from '../study';
import { NEEDS, unit } from './examples';
import { leftAt, takingsOf, type Taking } from './takings';
import { withTrace } from './traced';

function captionOf({ order, trucks, allowed, before }: Taking): string {
  const t = lessonTexts.value.scenes.fewest;
  const { instance } = before.analysis;
  const name = namesIn(instance, 'outbound')(order);
  if (trucks.length === 0) return t.ready(name);
  const sentences = [
    before.trucks.length > 0 && t.recount,
    allowed.length > 1
      ? t.tie(allowed.map(namesIn(instance, 'outbound')), trucks.length)
      : t.fewest(name, trucks.length),
    t.take(name, trucks.map(namesIn(instance, 'inbound'))),
  ];
  return sentences.filter(Boolean).join(' ');
}

/** By then the example has shown the rule. The reader's own instance is followed to its end. */
const EXAMPLE_STEPS = 3;

function Taken({ trace, isOwn }: { trace: Trace; isOwn: boolean }): JSX.Element {
  const t = texts.value;
  const words = lessonTexts.value.scenes.fewest;
  const { instance, pd2 } = trace.analysis;
  const takings = useMemo(() => takingsOf(trace).slice(0, isOwn ? undefined : EXAMPLE_STEPS), [trace]);
  const beat = useBeat(takings.length + 2);
  const taking = takings[beat - 1];
  const moment = taking?.after ?? momentAt(trace, beat === 0 ? 0 : trace.frames.length - 1);
  // The graph shows why an order is taken, and the chart what comes of it. Blocks have scenes of their own.
  const chart = useMemo(() => ({ ...chartAt(t, moment), blocks: undefined, lowerBound: undefined }), [t, trace, beat]);
  const current = taking ? [{ side: 'outbound', index: taking.order } as const] : [];
  const otherwise = beat === 0 ? words.start : words.done(pd2.schedule.makespan);
  return (
    <Plate instance={instance} layout="graph-beside" caption={taking ? captionOf(taking) : otherwise}>
      <Graph
        instance={instance}
        lookOf={beat <= takings.length ? leftAt(taking?.before ?? moment, taking) : undefined}
        follow={current}
        compact
      />
      <GanttChart {...chart} name={t.algorithms.pd2.name} current={current} passive />
    </Plate>
  );
}

export const Fewest = withStudy(() => unit(NEEDS.pd2), withTrace('pd2', Taken));
