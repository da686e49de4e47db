// Gr at work, a truck a beat.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { at, successorLists } from '#wasm';
import { GanttChart } from '../../../charts/gantt-chart';
import { Graph, type NodeLook } from '../../../editor/graph';
import { texts } from '../../../i18n';
import { lessonTexts } from '../../../i18n/lesson';
import type { OperationId } from '../../../state/pointer';
import { degreeOf, momentAt, type Moment, type Trace } from '../../step/frames';
import { chartAt } from '../../step/pictures';
import { useBeat } from '../beats';
import { Plate } from '../plate';
import { namesIn, withStudy } from '../study';
import { NEEDS, unit } from './examples';
import { withTrace } from './traced';

/** More numbers than this are given as their total alone. */
const MOST_ADDED = 5;

/** Among trucks with equally many orders, the paper's fraction is largest where this total is smallest. */
const totalOf = ({ counts }: Moment, truck: number): number => counts?.successorDegrees[truck] ?? 0;

function captionAt(moment: Moment): string {
  const t = lessonTexts.value.scenes.greedy;
  const { frame, analysis } = moment;
  if (frame.kind === 'countDegrees') return t.count;
  if (frame.kind !== 'rankTruck') return t.done(analysis.greedy.schedule.makespan);
  const { instance } = analysis;
  const [name, degree] = [namesIn(instance, 'inbound')(frame.truck), degreeOf(moment, frame.truck)];
  if (frame.reason === 'index') return t.listed(name);
  if (frame.reason === 'degree') return moment.trucks.length === 1 ? t.first(name, degree) : t.next(name, degree);
  const terms = at(successorLists(instance), frame.truck).map((order) => at(instance.outbound, order).needs.length);
  const sum = terms.length > 1 && terms.length <= MOST_ADDED ? `${terms.join(' + ')} = ` : '';
  const isFirstTie = moment.frames.find((each) => each.kind === 'rankTruck' && each.reason === 'fraction') === frame;
  return (isFirstTie ? t.tie : t.tieAgain)(name, `$${sum}${totalOf(moment, frame.truck)}$`);
}

function lookAt(moment: Moment, { side, index }: OperationId): NodeLook {
  const { frame, trucks, analysis } = moment;
  const chosen = frame.kind === 'rankTruck' ? frame : undefined;
  const isTie = chosen?.reason === 'fraction' || chosen?.reason === 'index';
  if (side === 'outbound') return { badges: isTie ? [String(at(analysis.instance.outbound, index).needs.length)] : [] };
  const isDone = index !== chosen?.truck && trucks.includes(index);
  const badges = [String(degreeOf(moment, index))];
  if (isTie && !isDone && degreeOf(moment, index) === degreeOf(moment, chosen.truck))
    badges.push(lessonTexts.value.scenes.greedy.total(totalOf(moment, index)));
  return { badges, state: index === chosen?.truck ? 'current' : isDone ? 'done' : undefined };
}

function Ranking({ trace }: { trace: Trace }): JSX.Element {
  const t = texts.value;
  const { instance } = trace.analysis;
  // The last truck is no choice, and comes with the finished schedule.
  const stops = trace.frames.flatMap((frame, step) =>
    frame.kind === 'countDegrees' ||
    frame.kind === 'greedyDone' ||
    (frame.kind === 'rankTruck' && frame.reason !== 'last')
      ? [step]
      : [],
  );
  const step = at(stops, useBeat(stops.length));
  const moment = useMemo(() => momentAt(trace, step), [trace, step]);
  // Theorem 1's q and the lower bound have scenes of their own.
  const chart = useMemo(() => ({ ...chartAt(t, moment), brackets: undefined, lowerBound: undefined }), [t, moment]);
  return (
    <Plate instance={instance} layout="graph-beside" caption={captionAt(moment)}>
      <Graph instance={instance} lookOf={(operation) => lookAt(moment, operation)} follow={moment.current} compact />
      <GanttChart {...chart} name={t.algorithms.greedy.name} current={moment.current} passive />
    </Plate>
  );
}

export const Greedy = withStudy(() => unit(NEEDS.greedy), withTrace('greedy', Ranking));
