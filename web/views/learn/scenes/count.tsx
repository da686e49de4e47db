// Theorem 1's proof: the arcs that are left against the orders that are left, as time goes on.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { at, pack, type Bracket, type Gantt, type HeldBack } from '#wasm';
import { GanttChart } from '../../../charts/gantt-chart';
import { qBracket } from '../../../charts/q-bracket';
import { Graph, type NodeLook } from '../../../editor/graph';
import { lessonTexts } from '../../../i18n/lesson';
import { ask } from '../../../solver/client';
import type { Study } from '../../../solver/use-example';
import { useLatest } from '../../../solver/use-latest';
import type { OperationId } from '../../../state/pointer';
import { useBeat } from '../beats';
import { Loading, Plate } from '../plate';
import { namesIn, underTheorem, withStudy } from '../study';
import { Counters } from './counters';
import { NEEDS, unit } from './examples';

/** A larger instance moves several trucks a beat. */
const MOST_BEATS = 12;
/** After the count: the held-back schedule whole, Gr's own, and the theorem. */
const ENDINGS = ['held', 'real', 'theorem'] as const;

export interface Counted {
  study: Study;
  held: HeldBack;
}

/** The last study whose count has arrived. */
export const useCounted = (study: Study): Counted | undefined =>
  useLatest(async () => {
    const held = await ask('holdBack', pack(study.instance));
    return held ? { study, held } : undefined;
  }, [study.instance]);

const ordersLeftAt = ({ held: { schedule } }: Counted, time: number): number =>
  schedule.outboundStart.filter((start) => start >= time).length;
const arcsLeftAt = ({ held: { arcsLeft } }: Counted, time: number): number => arcsLeft[time] ?? 0;

export const scheduleUntil = ({ held: { schedule } }: Counted, time: number): Gantt['schedule'] => ({
  ...schedule,
  makespan: time < schedule.makespan ? undefined : schedule.makespan,
  inboundSequence: schedule.inboundSequence.slice(0, time),
  outboundSequence: schedule.outboundSequence.filter((order) => at(schedule.outboundStart, order) < time),
  gaps: [],
});

function captionAt(counted: Counted, time: number): string {
  const t = lessonTexts.value.scenes.count;
  const { instance, greedy } = counted.study;
  const [arcs, orders, q] = [arcsLeftAt(counted, time), ordersLeftAt(counted, time), greedy.q ?? 0];
  if (time === 0) return t.start(arcs, orders);
  if (time > q) return arcs > 0 ? t.staysFewer(arcs, orders) : t.noArcs;
  const truck = namesIn(instance, 'inbound')(at(greedy.schedule.inboundSequence, time - 1));
  if (time === q) return t.atQ(truck, q, arcs, orders);
  return (time === 1 ? t.firstTruck : t.tooMany)(truck, arcs, orders);
}

function Counting(counted: Counted): JSX.Element {
  const t = lessonTexts.value.scenes.count;
  const { study, held } = counted;
  const { instance, greedy } = study;
  const { schedule } = held;
  const [n, m, q] = [instance.inbound.length, instance.outbound.length, greedy.q ?? 0];
  const stride = Math.ceil(n / MOST_BEATS);
  const strides = Array.from({ length: Math.ceil(n / stride) }, (_, beat) => beat * stride);
  const times = [...new Set([...strides, q, q + 1])].filter((time) => time < q + m).sort((early, late) => early - late);
  const beat = useBeat(times.length + ENDINGS.length);
  const ending = ENDINGS[beat - times.length];
  const time = times[beat] ?? schedule.makespan;

  const shown = useMemo(
    () => (ending === 'real' ? greedy.schedule : scheduleUntil(counted, time)),
    [held, time, ending],
  );
  const brackets = useMemo((): Bracket[] => {
    const assembly: Bracket = { machine: 2, from: q, to: q + m, labels: [`m = ${m}`, 'm'] };
    return time < q ? [] : [...qBracket(study), ...(ending && ending !== 'real' ? [assembly] : [])];
  }, [instance, time < q, ending]);
  // The endings rest on the count at q, so that stays in view.
  const counting = ending ? q : time;
  const lookOf = ({ side, index }: OperationId): NodeLook => {
    if (at(schedule[`${side}Start`], index) < counting) return { state: 'gone' };
    return side === 'outbound' && at(schedule.release, index) <= counting ? { badges: [t.ready] } : {};
  };
  const endings = { held: t.held(q, m), real: t.real(greedy.schedule.makespan), theorem: t.theorem };
  return (
    <Plate
      instance={instance}
      layout="graph-beside"
      heading={ending === 'theorem' ? { text: t.name, tone: 'claim' } : undefined}
      caption={ending ? endings[ending] : captionAt(counted, time)}
      formula={ending === 'theorem' ? `$max{${q} + ${m}, ${n}} = ${schedule.makespan}$` : undefined}
    >
      <Graph instance={instance} lookOf={lookOf} compact />
      <div class="stack counted">
        <Counters
          when={ending ? t.heldAt(q) : t.atTime(time)}
          counts={{ arcs: arcsLeftAt(counted, counting), orders: ordersLeftAt(counted, counting) }}
          most={Math.max(arcsLeftAt(counted, 0), m)}
        />
        <GanttChart
          algorithm="held"
          name={t.heldBack}
          instance={instance}
          schedule={shown}
          brackets={brackets}
          horizon={schedule.makespan}
          passive
        />
      </div>
    </Plate>
  );
}

export const Count = withStudy(
  () => unit(NEEDS.greedy),
  underTheorem(1, ({ study }): JSX.Element => {
    const counted = useCounted(study);
    return counted ? <Counting {...counted} /> : <Loading />;
  }),
);
