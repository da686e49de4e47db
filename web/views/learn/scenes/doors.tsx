// Past the paper: one dock with ever more doors, each time at its optimum.
import type { JSX } from 'preact';
import { at, withDoors, type Doors } from '#wasm';
import { GanttChart } from '../../../charts/gantt-chart';
import { Docks, PlayButton } from '../../../dock/dock-player';
import { exampleInstance } from '../../../examples/gallery';
import { texts } from '../../../i18n';
import { lessonTexts } from '../../../i18n/lesson';
import { useExample, type Study } from '../../../solver/use-example';
import { useBeat } from '../beats';
import { Loading, Plate } from '../plate';
import { useBeatPlayback } from './opening';

const useDock = (doors: Doors): Study | undefined => useExample(() => withDoors(exampleInstance('doors'), doors));

function Docked({ docks }: { docks: [one: Study, two: Study, moreIn: Study, moreOut: Study] }): JSX.Element {
  const t = texts.value;
  const words = lessonTexts.value.scenes.doors;
  const [one, two] = docks;
  const beat = useBeat(docks.length);
  const { instance, best: schedule } = at(docks, beat);
  const run = { id: 'exact', name: t.results.optimum, instance, schedule };
  const playback = useBeatPlayback(beat, [run], beat === 1 ? 'play' : 0);
  const saving = two.best.makespan - schedule.makespan;
  const captions = [
    words.one(schedule.makespan),
    words.two(schedule.makespan),
    words.moreIn(schedule.makespan),
    words.moreOut(saving),
  ];
  return (
    <Plate
      instance={instance}
      layout="column"
      caption={at(captions, beat)}
      controls={<PlayButton runs={[run]} playback={playback} />}
    >
      <Docks runs={[run]} playback={playback} />
      <GanttChart
        algorithm="exact"
        name={run.name}
        instance={instance}
        schedule={schedule}
        horizon={(beat === 0 ? one : two).best.makespan}
        playback={playback}
      />
    </Plate>
  );
}

export function SeveralDoors(): JSX.Element {
  const one = useDock({ inbound: 1, outbound: 1 });
  const two = useDock({ inbound: 2, outbound: 2 });
  const moreIn = useDock({ inbound: 3, outbound: 2 });
  const moreOut = useDock({ inbound: 2, outbound: 3 });
  return one && two && moreIn && moreOut ? <Docked docks={[one, two, moreIn, moreOut]} /> : <Loading />;
}
