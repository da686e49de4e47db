// The dock, and then the two pictures that stand for it.
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { at } from '#wasm';
import { GanttChart } from '../../../charts/gantt-chart';
import type { NamedRun } from '../../../dock/dock';
import { Docks, PlayButton } from '../../../dock/dock-player';
import { usePlayback, type Playback } from '../../../dock/playback';
import { showOf } from '../../../dock/timeline';
import { Graph } from '../../../editor/graph';
import { exampleInstance } from '../../../examples/gallery';
import { texts } from '../../../i18n';
import { useBeat } from '../beats';
import { Plate } from '../plate';
import { withStudy, type Study } from '../study';

const morning = (): ReturnType<typeof exampleInstance> => exampleInstance('morning');

/** Each beat starts the clock anew, and runs it if `plays`. */
function useBeatPlayback(beat: number, runs: NamedRun[], plays: boolean): Playback {
  const playback = usePlayback(beat);
  useLayoutEffect(() => {
    if (plays) playback.play(showOf(runs));
  }, [beat]);
  return playback;
}

/** The reader has not met the algorithms yet, so their schedules go by no name of theirs. */
function runsOf({ instance, greedy, pd2 }: Study): [NamedRun, NamedRun] {
  const { first, second } = texts.value.figures.dock;
  return [
    { id: 'first', name: first, instance, schedule: greedy.schedule },
    { id: 'second', name: second, instance, schedule: pd2.schedule },
  ];
}

export const TheDock = withStudy(morning, ({ study }): JSX.Element => {
  const t = texts.value.figures.dock;
  const beat = useBeat(3);
  const [slow, quick] = runsOf(study);
  const runs = beat === 2 ? [slow, quick] : [slow];
  const playback = useBeatPlayback(beat, runs, beat > 0);
  const idle = ({ schedule }: NamedRun): number => schedule.gaps.reduce((sum, { start, end }) => sum + end - start, 0);
  const captions = [
    t.still,
    t.playing(idle(slow), slow.schedule.makespan),
    t.racing(idle(quick), quick.schedule.makespan, slow.schedule.makespan),
  ];
  return (
    <Plate
      instance={study.instance}
      layout="column"
      caption={at(captions, beat)}
      controls={<PlayButton runs={runs} playback={playback} />}
    >
      <Docks runs={runs} playback={playback} />
    </Plate>
  );
});

export const ChartAndGraph = withStudy(morning, ({ study }): JSX.Element => {
  const t = texts.value.figures.chart;
  const beat = useBeat(3);
  const [run] = runsOf(study);
  const playback = useBeatPlayback(beat, [run], beat === 1);
  const { instance, schedule } = run;
  return (
    <Plate
      instance={instance}
      layout="column"
      caption={at([t.bars(schedule.makespan), t.playing, t.graph], beat)}
      controls={<PlayButton runs={[run]} playback={playback} />}
    >
      {beat < 2 ? <Docks runs={[run]} playback={playback} /> : <Graph instance={instance} compact />}
      <GanttChart
        algorithm="greedy"
        name={run.name}
        instance={instance}
        schedule={schedule}
        horizon={schedule.makespan}
        playback={playback}
      />
    </Plate>
  );
});
