// The short proof of Theorem 2: a finish line that moves as PD2 takes each order, and where it can end up.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { at } from '#wasm';
import { GanttChart } from '../../../charts/gantt-chart';
import { Graph } from '../../../editor/graph';
import { texts } from '../../../i18n';
import { lessonTexts } from '../../../i18n/lesson';
import { useExample } from '../../../solver/use-example';
import { chartAt } from '../../step/pictures';
import { useBeat } from '../beats';
import { Plate } from '../plate';
import { namesIn, withStudy } from '../study';
import { lemma1Formula } from './bounds';
import { NEEDS, unit } from './examples';
import { useLined, withLines, type Lined } from './lined';
import { finishStrip, Strips, type Strip, type Upright } from './strips';
import { leftAt } from './takings';

const MOST_STRIPS = 7;

interface LinesProps extends Lined {
  /** How many orders have been taken, and which of them is spoken of. */
  taken: number;
  about: number;
  uprights: Upright[];
}

/** PD2's chart so far, and under it a strip for each order taken: its trucks, and then the orders left. */
function Lines({ study: { instance, pd2 }, steps, taken, about, uprights }: LinesProps): JSX.Element {
  const t = texts.value;
  const { after } = at(steps, taken - 1);
  const chart = useMemo(() => ({ ...chartAt(t, after), blocks: undefined }), [t, after]);
  const first = Math.max(0, about + 1 - MOST_STRIPS);
  const lookOf = (place: number): Strip['look'] =>
    place === about ? 'current' : place >= taken ? 'hidden' : undefined;
  const strips = steps
    .slice(first, first + MOST_STRIPS)
    .map(({ order, unloaded, left }, row) =>
      finishStrip(at(instance.outbound, order).name, unloaded, left, lookOf(first + row)),
    );
  const current = [{ side: 'outbound', index: at(steps, about).order } as const];
  return (
    <Strips horizon={pd2.schedule.makespan} strips={strips} uprights={uprights}>
      <GanttChart {...chart} name={t.algorithms.pd2.name} current={current} passive />
    </Strips>
  );
}

function Moving(lined: Lined): JSX.Element {
  const t = lessonTexts.value.scenes.finish;
  const { study, steps, furthest } = lined;
  const { instance } = study;
  const beats = [0, 'defined', ...[...steps.keys()].slice(1), 'furthest', 'rule'] as const;
  const beat = at(beats, useBeat(beats.length));
  const isOver = beat === 'furthest' || beat === 'rule';
  const about = typeof beat === 'number' ? beat : isOver ? furthest : 0;
  const step = at(steps, about);
  const { lacked, unloaded, left, time } = step;
  const name = namesIn(instance, 'outbound')(step.order);
  const sum = `$${unloaded} + ${left} = ${time}$`;
  let caption = lacked > 1 ? t.right(name, lacked, sum) : (lacked === 1 ? t.stays : t.left)(name, sum);
  if (beat === 0) caption = t.first(name, unloaded, left, sum);
  if (typeof beat === 'string') caption = { defined: t.defined, furthest: t.furthest(name, time), rule: t.rule }[beat];
  const soFar = Math.max(...steps.slice(0, about + 1).map((each) => each.time));
  const uprights: Upright[] = [{ id: 'finish', kind: 'finish', time, label: `${t.line} ${time}` }];
  if (soFar > time) uprights.push({ id: 'soFar', kind: 'wall', time: soFar, label: String(soFar) });
  return (
    <Plate instance={instance} layout="graph-beside" caption={caption}>
      <Graph instance={instance} lookOf={isOver ? undefined : leftAt(step.before, step)} compact />
      <Lines {...lined} taken={isOver ? steps.length : about + 1} about={about} uprights={uprights} />
    </Plate>
  );
}

export const Finish = withStudy(() => unit(NEEDS.pd2), withLines(Moving));

function Concluding(given: Lined): JSX.Element {
  const t = lessonTexts.value.scenes.optimal;
  const manyOrders = useLined(useExample(() => unit(NEEDS.manyOrders)));
  const beats = given.study.isOwn
    ? (['twoWalls', 'theorem'] as const)
    : (['twoWalls', 'manyOrders', 'theorem'] as const);
  const beat = at(beats, useBeat(beats.length));
  const lined = (beat === 'manyOrders' && manyOrders) || given;
  const { instance, bounds } = lined.study;
  const [n, m] = [instance.inbound.length, instance.outbound.length];
  const start = bounds.leastHead === 0 ? { time: m, label: '$m$' } : { time: m + 1, label: '$m + 1$' };
  const walls: Upright[] = [
    { id: 'orders', kind: 'wall', ...start },
    { id: 'trucks', kind: 'wall', time: n + 2, label: '$n + 2$' },
  ];
  const both: Upright = { id: 'trucks', kind: 'wall', time: n + 2, label: `${start.label}, $n + 2$` };
  const captions = { twoWalls: t.twoWalls, manyOrders: t.manyOrders(m + 1), theorem: t.theorem };
  return (
    <Plate
      instance={instance}
      layout="graph-beside"
      heading={beat === 'theorem' ? { text: t.name, tone: 'claim' } : undefined}
      caption={captions[beat]}
      formula={beat === 'theorem' ? lemma1Formula(lined.study) : undefined}
    >
      <Graph instance={instance} compact />
      <Lines {...lined} taken={m} about={lined.furthest} uprights={start.time === n + 2 ? [both] : walls} />
    </Plate>
  );
}

export const Optimal = withStudy(() => unit(NEEDS.pd2), withLines(Concluding));
