// Lemma 2, a step of its argument a beat.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { at, type Gantt } from '#wasm';
import { blocksApart } from '../../../charts/blocks-apart';
import { GanttChart } from '../../../charts/gantt-chart';
import { Graph, type NodeLook } from '../../../editor/graph';
import { texts, type Texts } from '../../../i18n';
import { lessonTexts } from '../../../i18n/lesson';
import { useExample } from '../../../solver/use-example';
import type { OperationId } from '../../../state/pointer';
import type { Moment, Trace } from '../../step/frames';
import { useBeat } from '../beats';
import { Plate } from '../plate';
import { namesIn, underTheorem, withStudy } from '../study';
import { NEEDS, unit } from './examples';
import { leftAt, takingsOf, type Taking } from './takings';
import { withTrace } from './traced';

/** An order with its trucks. It ends when the further orders that they make ready have been assembled too. */
interface Move extends Taking {
  extra: number;
}

function movesOf(trace: Trace): Move[] {
  const moves: Move[] = [];
  for (const taking of takingsOf(trace)) {
    const last = moves.at(-1);
    if (taking.trucks.length > 0) moves.push({ ...taking, extra: 0 });
    else if (last) Object.assign(last, { extra: last.extra + 1, after: taking.after });
  }
  return moves;
}

/** The blocks apart, as far as they have come, with the tail that the last of them has so far. */
function tailSoFar(t: Texts, { analysis, trucks, orders }: Moment): Gantt & { horizon: number; tail: number } {
  const apart = blocksApart(t, analysis);
  const [truck, order] = [trucks.at(-1), orders.at(-1)];
  const from = truck === undefined ? 0 : at(apart.schedule.inboundStart, truck) + 1;
  const to = order === undefined ? 0 : at(apart.schedule.outboundStart, order) + 1;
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

/** Before a move its trucks are marked, and so their spare arcs. After it, the orders that lack one truck are. */
function lookAt(move: Move, when: 'before' | 'after'): (operation: OperationId) => NodeLook {
  const moment = move[when];
  const usual = leftAt(moment, when === 'before' ? move : undefined);
  return (operation) => {
    const { side, index } = operation;
    const look = usual(operation);
    if (side === 'inbound')
      return when === 'before' && move.trucks.includes(index) ? { ...look, state: 'selected' } : look;
    const isNear = look.state !== 'gone' && at(moment.remaining, index) === 1;
    return isNear ? { ...look, badges: [lessonTexts.value.scenes.tails.near] } : look;
  };
}

/** The argument on the scene's example: for each caption, the move, and whether the graph is shown before or after it. */
const ARGUMENT = [
  { says: 'grows', move: 0, when: 'before' },
  { says: 'spareArcs', move: 0, when: 'before' },
  { says: 'usedUp', move: 0, when: 'after' },
  { says: 'catchesUp', move: 1, when: 'before' },
  { says: 'twoNear', move: 1, when: 'after' },
  { says: 'staysTwo', move: 2, when: 'after' },
  { says: 'bothGo', move: 3, when: 'before' },
  { says: 'lemma', move: 3, when: 'after' },
] as const;

function FirstBlock(): JSX.Element {
  const t = texts.value;
  const study = useExample(() => unit(NEEDS.longTail));
  const caption = lessonTexts.value.scenes.tails.firstBlock(study?.pd2.blocks[0]?.tail ?? 0);
  return (
    <Plate instance={study?.instance} layout="graph-beside" caption={study ? caption : ''}>
      {study && <Graph instance={study.instance} compact />}
      {study && <GanttChart {...blocksApart(t, study)} name={t.algorithms.pd2.name} passive />}
    </Plate>
  );
}

function Moves({ trace, isOwn }: { trace: Trace; isOwn: boolean }): JSX.Element {
  const t = texts.value;
  const words = lessonTexts.value.scenes.tails;
  const { instance } = trace.analysis;
  const moves = useMemo(() => movesOf(trace), [trace]);
  const beat = useBeat(isOwn ? moves.length : ARGUMENT.length + 1);
  const scripted = isOwn ? undefined : ARGUMENT[beat];
  if (!isOwn && !scripted) return <FirstBlock />;

  const move = at(moves, scripted?.move ?? beat);
  const { tail, ...chart } = tailSoFar(t, move.after);
  const near = move.after.remaining.filter((lacks) => lacks === 1).length;
  const name = namesIn(instance, 'outbound')(move.order);
  return (
    <Plate
      instance={instance}
      layout="graph-beside"
      heading={scripted?.says === 'lemma' ? { text: words.name, tone: 'claim' } : undefined}
      caption={scripted ? words[scripted.says] : words.move(name, move.trucks.length, move.extra, near, tail)}
    >
      <Graph
        instance={instance}
        lookOf={scripted?.says === 'lemma' ? undefined : lookAt(move, scripted?.when ?? 'after')}
        compact
      />
      <GanttChart {...chart} name={t.algorithms.pd2.name} passive />
    </Plate>
  );
}

export const Tails = withStudy(() => unit(NEEDS.tails), underTheorem(2, withTrace('pd2', Moves)));
