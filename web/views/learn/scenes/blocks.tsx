// Lemma 2, a step of PD2 a beat, and Theorem 2, with the blocks sliding together.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { at, type Gantt } from '#wasm';
import { blocksApart } from '../../../charts/blocks-apart';
import { GanttChart } from '../../../charts/gantt-chart';
import { whyNoGuarantee } from '../../../charts/theorems';
import { Graph } from '../../../editor/graph';
import { texts, type Texts } from '../../../i18n';
import type { Analysis } from '../../../solver/analysis';
import { Slider } from '../../../ui/fields';
import { useGlide } from '../../../ui/use-glide';
import { momentAt, type Moment, type Trace } from '../../step/frames';
import { nodeAt } from '../../step/pictures';
import { useBeat } from '../beats';
import { Plate } from '../plate';
import { useExample, withStudy } from '../study';
import { NEEDS, unit } from './examples';
import { withTrace } from './traced';

/** An order chosen with its trucks, and the orders that they free besides. `last` is its last frame. */
interface Move {
  order: number;
  trucks: number;
  freed: number;
  last: number;
}

function movesOf({ frames }: Trace): Move[] {
  const moves: Move[] = [];
  frames.forEach((frame, last) => {
    const move = moves.at(-1);
    if (frame.kind === 'chooseOrder') moves.push({ order: frame.order, trucks: frame.missing, freed: 0, last });
    else if (move && frame.kind === 'assembleOrder') move.last = last;
    else if (move && frame.kind === 'takeReadyOrder') Object.assign(move, { freed: move.freed + 1, last });
  });
  return moves;
}

/** The blocks apart, as far as they have come, with the tail that the last of them has so far. */
function tailSoFar(t: Texts, { analysis, trucks, orders }: Moment): Gantt & { horizon: number; tail: number } {
  const apart = blocksApart(t, analysis);
  const { inbound, outbound } = analysis.instance;
  const [truck, order] = [at(trucks, trucks.length - 1), at(orders, orders.length - 1)];
  const from = at(apart.schedule.inboundStart, truck) + at(inbound, truck).duration;
  const to = at(apart.schedule.outboundStart, order) + at(outbound, order).duration;
  return {
    ...apart,
    schedule: { ...apart.schedule, inboundSequence: trucks, outboundSequence: orders },
    brackets: [
      ...(apart.brackets ?? []).filter((bracket) => bracket.machine === 1 && bracket.from < from),
      { machine: 2, from, to, labels: [t.step.tail(to - from), String(to - from)] },
    ],
    tail: to - from,
  };
}

function Apart({ analysis, caption }: { analysis: Analysis; caption: string }): JSX.Element {
  const t = texts.value;
  const chart = useMemo(() => blocksApart(t, analysis), [t, analysis.instance]);
  return (
    <Plate instance={analysis.instance} layout="graph-beside" caption={caption}>
      <Graph instance={analysis.instance} compact />
      <GanttChart {...chart} name={t.algorithms.pd2.name} passive />
    </Plate>
  );
}

export const Tails = withStudy(
  () => unit(NEEDS.tails),
  withTrace('pd2', ({ trace, isOwn }): JSX.Element => {
    const t = texts.value;
    const words = t.figures.tails;
    const { analysis } = trace;
    const reason = whyNoGuarantee(t, 2, analysis);
    const moves = reason === undefined ? movesOf(trace) : [];
    const move = moves[useBeat(Math.max(1, moves.length + (isOwn ? 0 : 1)))];
    const long = useExample(() => unit(NEEDS.longTail)) ?? analysis;
    if (reason !== undefined) return <Apart analysis={analysis} caption={reason} />;
    if (!move) return <Apart analysis={long} caption={words.firstBlock(at(long.pd2.blocks, 0).tail)} />;

    const moment = momentAt(trace, move.last);
    const { tail, ...chart } = tailSoFar(t, moment);
    const nearlyReady = moment.remaining.filter((lacking) => lacking === 1).length;
    const { name } = at(analysis.instance.outbound, move.order);
    return (
      <Plate
        instance={analysis.instance}
        layout="graph-beside"
        caption={words.move(name, move.trucks, move.freed, nearlyReady, tail)}
      >
        <Graph
          instance={analysis.instance}
          lookOf={(operation) => nodeAt(t, { ...moment, current: [] }, operation)}
          compact
        />
        <GanttChart {...chart} name={t.algorithms.pd2.name} passive />
      </Plate>
    );
  }),
);

export const Blocks = withStudy(
  () => unit(NEEDS.blocks),
  ({ study }): JSX.Element => {
    const t = texts.value;
    const words = t.figures.blocks;
    const { instance, pd2, bounds } = study;
    const beat = useBeat(2);
    const [percent, setPercent] = useState(100 * beat);
    useLayoutEffect(() => setPercent(100 * beat), [beat]);
    const joined = useGlide(percent / 100);

    const apart = useMemo(() => blocksApart(t, study), [t, instance]);
    const chart = useMemo((): Gantt => {
      const slid = (starts: 'inboundStart' | 'outboundStart'): number[] =>
        apart.schedule[starts].map((start, index) => start + (at(pd2.schedule[starts], index) - start) * joined);
      const sliding = { ...apart.schedule, inboundStart: slid('inboundStart'), outboundStart: slid('outboundStart') };
      return joined === 0 ? apart : { ...apart, brackets: undefined, schedule: joined === 1 ? pd2.schedule : sliding };
    }, [apart, joined]);
    const outcome = whyNoGuarantee(t, 2, study) ?? words.joined(pd2.schedule.makespan);
    const lemma = `$max{${instance.inbound.length} + 2, ${instance.outbound.length}${bounds.leastHead === 0 ? '' : ' + 1'}} = ${pd2.schedule.makespan}$`;
    return (
      <Plate
        instance={instance}
        layout="column"
        caption={percent === 100 ? outcome : pd2.blocks.length === 1 ? words.single : words.apart(pd2.blocks.length)}
        formula={percent === 100 && bounds.lemma1 !== null ? lemma : undefined}
        controls={<Slider label={words.slide} value={percent} least={0} most={100} onChange={setPercent} />}
      >
        <GanttChart {...chart} horizon={apart.horizon} name={t.algorithms.pd2.name} passive />
      </Plate>
    );
  },
);
