import type { JSX } from 'preact';
import type { Heuristic } from '#wasm';
import { GanttChart } from '../../../charts/gantt-chart';
import { texts } from '../../../i18n';
import type { Study } from '../../../solver/use-example';
import { MOST_STEPPED, type Trace } from '../../step/frames';
import { useTrace } from '../../step/use-trace';
import { useBeat } from '../beats';
import { Loading, Plate } from '../plate';
import type { Figure } from '../study';

function Unstepped({ study, algorithm }: { study: Study; algorithm: Heuristic }): JSX.Element {
  const t = texts.value;
  const { schedule } = study[algorithm];
  useBeat(1);
  return (
    <Plate instance={study.instance} layout="column" caption={t.step.tooLarge(MOST_STEPPED)}>
      <GanttChart
        algorithm={algorithm}
        name={t.algorithms[algorithm].name}
        instance={study.instance}
        schedule={schedule}
        horizon={schedule.makespan}
      />
    </Plate>
  );
}

/** For a figure that follows an algorithm's steps. An instance too large for that gets the finished chart. */
export function withTrace(
  algorithm: Heuristic,
  Stepped: (props: { trace: Trace; isOwn: boolean }) => JSX.Element,
): Figure {
  return function Traced({ study }) {
    const trace = useTrace(study, algorithm);
    if (typeof trace === 'string') return <Unstepped study={study} algorithm={algorithm} />;
    return trace ? <Stepped trace={trace} isOwn={study.isOwn} /> : <Loading />;
  };
}
