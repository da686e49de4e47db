// Past the paper: one dock with ever more doors, each time at its optimum.
import type { JSX } from 'preact';
import { at, withDoors, type Doors } from '#wasm';
import { GanttChart } from '../../../charts/gantt-chart';
import { Docks, PlayButton } from '../../../dock/dock-player';
import { usePlayback } from '../../../dock/playback';
import { exampleInstance } from '../../../examples/gallery';
import { texts } from '../../../i18n';
import { useBeat } from '../beats';
import { Loading, Plate } from '../plate';
import { useExample, type Study } from '../study';

const useDock = (doors: Doors): Study | undefined => useExample(() => withDoors(exampleInstance('doors'), doors));

export function SeveralDoors(): JSX.Element {
  const t = texts.value;
  const one = useDock({ inbound: 1, outbound: 1 });
  const two = useDock({ inbound: 2, outbound: 2 });
  const moreIn = useDock({ inbound: 3, outbound: 2 });
  const moreOut = useDock({ inbound: 2, outbound: 3 });
  const beat = useBeat(4);
  const playback = usePlayback(beat);
  if (!one || !two || !moreIn || !moreOut) return <Loading />;

  const words = t.doors.scene;
  const { instance, best: schedule } = at([one, two, moreIn, moreOut], beat);
  const run = { id: 'exact', name: t.results.optimum, instance, schedule };
  const saving = two.best.makespan - schedule.makespan;
  const captions = [
    words.one(schedule.makespan),
    words.two(schedule.makespan, two.pd2.schedule.makespan),
    words.moreIn(t.doors.amount(saving, saving)),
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
