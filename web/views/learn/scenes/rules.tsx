// Gr and PD2 at work, a decision a beat.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { at } from '#wasm';
import { GanttChart } from '../../../charts/gantt-chart';
import { Graph } from '../../../editor/graph';
import { exampleInstance } from '../../../examples/gallery';
import { texts } from '../../../i18n';
import { momentAt, type Frame, type Trace } from '../../step/frames';
import { narrate } from '../../step/narration';
import { chartAt, nodeAt } from '../../step/pictures';
import { useBeat } from '../beats';
import { Plate } from '../plate';
import { withStudy } from '../study';
import { NEEDS, unit } from './examples';
import { withTrace } from './traced';

const STOPS: readonly Frame['kind'][] = [
  'countDegrees',
  'rankTruck',
  'greedyDone',
  'takeReadyOrder',
  'chooseOrder',
  'blocksJoined',
];

function Decisions({ trace }: { trace: Trace }): JSX.Element {
  const t = texts.value;
  const { frames, algorithm, analysis } = trace;
  const stops = frames.flatMap(({ kind }, step) => (STOPS.includes(kind) ? [step] : []));
  const step = at(stops, useBeat(stops.length));
  const moment = momentAt(trace, step);
  // The graph shows why an order is chosen, and the chart what comes of it.
  const outcome =
    moment.frame.kind === 'chooseOrder'
      ? frames.findIndex(({ kind }, later) => later > step && kind === 'assembleOrder')
      : step;
  // Theorem 1's q has a scene of its own.
  const chart = useMemo(() => ({ ...chartAt(t, momentAt(trace, outcome)), brackets: undefined }), [t, trace, outcome]);
  const caption =
    moment.frame.kind === 'blocksJoined'
      ? t.figures.fewest.done(analysis.pd2.schedule.makespan, analysis.pd2.blocks.length)
      : narrate(t, moment, false);
  return (
    <Plate instance={analysis.instance} layout="graph-beside" caption={caption}>
      <Graph
        instance={analysis.instance}
        lookOf={(operation) => nodeAt(t, moment, operation)}
        follow={moment.current}
        compact
      />
      <GanttChart {...chart} name={t.algorithms[algorithm].name} current={moment.current} passive />
    </Plate>
  );
}

export const Greedy = withStudy(() => unit(NEEDS.greedy), withTrace('greedy', Decisions));
export const Fewest = withStudy(() => exampleInstance('worked'), withTrace('pd2', Decisions));
