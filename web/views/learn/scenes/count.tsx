// Theorem 1's proof: the arcs that are left against the orders that are left, as time goes on.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { at, pack, type HeldBack } from '#wasm';
import { GanttChart } from '../../../charts/gantt-chart';
import { qBracket } from '../../../charts/q-bracket';
import { whyNoGuarantee } from '../../../charts/theorems';
import { Graph, type NodeLook } from '../../../editor/graph';
import { texts } from '../../../i18n';
import { ask } from '../../../solver/client';
import { useLatest } from '../../../solver/use-latest';
import type { OperationId } from '../../../state/pointer';
import { useBeat } from '../beats';
import { Loading, Plate } from '../plate';
import { withStudy, type Study } from '../study';
import { NEEDS, unit } from './examples';

/** A larger instance moves several trucks a beat. */
const MOST_BEATS = 12;
const MOST_CELLS = 60;

function Counter({
  kind,
  label,
  count,
  most,
}: {
  kind: string;
  label: string;
  count: number;
  most: number;
}): JSX.Element {
  return (
    <>
      <span>{label}</span>
      <b>{count}</b>
      <div class="counter-track" style={{ '--cells': most > MOST_CELLS ? 1 : most }}>
        <div class={kind} style={{ '--share': count / most }} />
      </div>
    </>
  );
}

function Counting({ study, held }: { study: Study; held: HeldBack }): JSX.Element {
  const t = texts.value;
  const words = t.figures.count;
  const { instance, greedy } = study;
  const { schedule, arcsLeft } = held;
  const [n, m, q] = [instance.inbound.length, instance.outbound.length, greedy.q ?? 0];
  const stride = Math.ceil(n / MOST_BEATS);
  const strides = Array.from({ length: Math.ceil(n / stride) }, (_, beat) => beat * stride);
  const times = [...new Set([...strides, q, n, schedule.makespan])].sort((early, late) => early - late);
  const time = at(times, useBeat(times.length));
  const isOver = time === schedule.makespan;

  const sofar = useMemo(
    () => ({
      ...schedule,
      makespan: isOver ? schedule.makespan : undefined,
      inboundSequence: schedule.inboundSequence.slice(0, time),
      outboundSequence: schedule.outboundSequence.filter((order) => at(schedule.outboundStart, order) < time),
      gaps: [],
    }),
    [schedule, time],
  );
  const brackets = useMemo(() => (time >= q ? qBracket(study) : []), [study.instance, time >= q]);
  const [arcs, orders] = [at(arcsLeft, Math.min(time, n)), m - sofar.outboundSequence.length];
  const lookOf = ({ side, index }: OperationId): NodeLook => {
    if (at(schedule[`${side}Start`], index) < time) return { state: 'gone' };
    return side === 'outbound' && at(schedule.release, index) <= time ? { badges: [words.ready] } : {};
  };

  let caption = arcs > 0 ? words.staysFewer(arcs, orders) : words.noArcs;
  if (time < q) caption = time === 0 ? words.start(arcs, orders) : words.tooMany(time, arcs, orders);
  if (time === q) caption = words.atQ(q, arcs, orders);
  if (isOver) caption = words.over(schedule.makespan, greedy.schedule.makespan);
  const most = Math.max(at(arcsLeft, 0), m);
  return (
    <Plate
      instance={instance}
      layout="graph-beside"
      caption={caption}
      formula={isOver ? `$${greedy.schedule.makespan} ≤ max{${q} + ${m}, ${n}}$` : undefined}
    >
      <Graph instance={instance} lookOf={lookOf} compact />
      <div class="counted">
        <div class="counters">
          <Counter kind="of-arcs" label={words.arcsLeft} count={arcs} most={most} />
          <Counter kind="of-orders" label={words.ordersLeft} count={orders} most={most} />
        </div>
        <GanttChart
          algorithm="held"
          name={words.heldBack}
          instance={instance}
          schedule={sofar}
          brackets={brackets}
          horizon={schedule.makespan}
          passive
        />
      </div>
    </Plate>
  );
}

function Uncovered({ study, reason }: { study: Study; reason: string }): JSX.Element {
  useBeat(1);
  return (
    <Plate instance={study.instance} layout="column" caption={reason}>
      <Graph instance={study.instance} compact />
    </Plate>
  );
}

export const Count = withStudy(
  () => unit(NEEDS.greedy),
  ({ study }): JSX.Element => {
    const latest = useLatest(
      async () => ({ study, held: await ask('holdBack', pack(study.instance)) }),
      [study.instance],
    );
    const reason = whyNoGuarantee(texts.value, 1, study);
    if (reason !== undefined) return <Uncovered study={study} reason={reason} />;
    return latest?.held ? <Counting study={latest.study} held={latest.held} /> : <Loading />;
  },
);
