// The dock, and then the two pictures that stand for it.
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { at, type Instance } from '#wasm';
import { GanttChart } from '../../../charts/gantt-chart';
import type { NamedRun } from '../../../dock/dock';
import { Docks, PlayButton } from '../../../dock/dock-player';
import { usePlayback, type Playback } from '../../../dock/playback';
import { showOf } from '../../../dock/timeline';
import { Graph } from '../../../editor/graph';
import { exampleInstance } from '../../../examples/gallery';
import { lessonTexts } from '../../../i18n/lesson';
import type { Study } from '../../../solver/use-example';
import { useBeat } from '../beats';
import { Plate } from '../plate';
import { namesIn, withStudy } from '../study';

export const morning = (): Instance => exampleInstance('morning');

/** Each beat sets the clock to a time, or runs it from the start. */
export function useBeatPlayback(beat: number, runs: NamedRun[], cue: number | 'play'): Playback {
  const playback = usePlayback(beat);
  useLayoutEffect(() => {
    if (cue === 'play') playback.play(showOf(runs));
    else playback.seek(cue);
  }, [beat]);
  return playback;
}

/** The reader has not met the algorithms yet, so their schedules go by no name of theirs. */
function runsOf({ instance, greedy, pd2 }: Study): [NamedRun, NamedRun] {
  const { first, second } = lessonTexts.value.scenes.dock;
  return [
    { id: 'first', name: first, instance, schedule: greedy.schedule },
    { id: 'second', name: second, instance, schedule: pd2.schedule },
  ];
}

const idleTime = ({ schedule }: NamedRun): number =>
  schedule.gaps.reduce((sum, { start, end }) => sum + end - start, 0);

export const TheDock = withStudy(morning, ({ study }): JSX.Element => {
  const t = lessonTexts.value.scenes.dock;
  const beat = useBeat(4);
  const [slow, quick] = runsOf(study);
  const runs = beat === 3 ? [slow, quick] : [slow];
  const stall = slow.schedule.gaps.at(-1)?.start ?? 0;
  const playback = useBeatPlayback(beat, runs, [0, stall][beat] ?? 'play');
  const captions = [
    t.crews,
    t.waits(stall),
    t.playing(idleTime(slow), slow.schedule.makespan),
    t.racing(idleTime(quick), quick.schedule.makespan),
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
  const t = lessonTexts.value.scenes.chart;
  const beat = useBeat(2);
  const [run] = runsOf(study);
  const { instance, schedule } = run;
  const playback = usePlayback(beat);
  const { needs } = at(instance.outbound, 0);
  const captions = [
    t.bars(schedule.makespan),
    t.graph(namesIn(instance, 'outbound')(0), needs.map(namesIn(instance, 'inbound'))),
  ];
  const hasDock = beat === 0;
  return (
    <Plate
      instance={instance}
      layout="column"
      caption={at(captions, beat)}
      controls={hasDock && <PlayButton runs={[run]} playback={playback} />}
    >
      {hasDock ? (
        <Docks runs={[run]} playback={playback} />
      ) : (
        <Graph
          instance={instance}
          lookOf={({ side, index }) => (side === 'outbound' && index === 0 ? { state: 'current' } : {})}
          compact
        />
      )}
      <GanttChart
        algorithm="greedy"
        name={run.name}
        instance={instance}
        schedule={schedule}
        horizon={schedule.makespan}
        playback={hasDock ? playback : undefined}
      />
    </Plate>
  );
});
