// Two families that are hard for Gr: the paper's, where its bound is exact, and one where its ratio tends to 2.
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { at, type Instance, type InstanceDraft, type Side } from '#wasm';
import { ChartCard } from '../../../charts/chart-card';
import { texts } from '../../../i18n';
import { lessonTexts } from '../../../i18n/lesson';
import { ask } from '../../../solver/client';
import { useExample, type Study } from '../../../solver/use-example';
import type { OperationId } from '../../../state/pointer';
import { Slider } from '../../../ui/fields';
import { useBeat } from '../beats';
import { Loading, Plate } from '../plate';
import { Groups, type Group } from './groups';
import { ratioFormula } from './tight';

/** Each beat brings its own parameters, which the sliders can then change. */
function useParameters<Values>(presets: readonly Values[]): [beat: number, Values, (values: Values) => void] {
  const beat = useBeat(presets.length);
  const [changed, setChanged] = useState<{ beat: number; values: Values }>();
  return [beat, changed?.beat === beat ? changed.values : at(presets, beat), (values) => setChanged({ beat, values })];
}

/** Names the trucks by their groups, as K1, K2, L1, so that the charts show which group goes first. */
const lettered = (instance: Instance, counts: Record<string, number>): InstanceDraft => ({
  outbound: instance.outbound,
  inbound: Object.entries(counts).flatMap(([letter, length]) =>
    Array.from({ length }, (_, place) => ({ name: `${letter}${place + 1}` })),
  ),
});

const trucksLettered = ({ inbound }: Instance, letter: string): number =>
  inbound.filter(({ name }) => name.startsWith(letter)).length;

interface MemberProps {
  study: Study;
  groups: Record<Side, Group[]>;
  caption: string;
  controls: ComponentChildren;
  /** The letter of the trucks that the caption is about. */
  about: string;
}

function Member({ study: { instance, greedy, best }, groups, caption, controls, about }: MemberProps): JSX.Element {
  const t = texts.value;
  const lit = ({ side, index }: OperationId): boolean =>
    side === 'outbound' || at(instance.inbound, index).name.startsWith(about);
  const horizon = greedy.schedule.makespan;
  return (
    <Plate
      instance={instance}
      layout="column"
      caption={`${caption} ${lessonTexts.value.scenes.family.ratio}`}
      formula={ratioFormula(horizon, best.makespan)}
      controls={controls}
    >
      <Groups instance={instance} groups={groups} />
      <div class="scene-charts">
        <ChartCard
          chart={{
            algorithm: 'greedy',
            name: t.algorithms.greedy.name,
            instance,
            schedule: greedy.schedule,
            horizon,
            lit,
          }}
          offersTable={false}
        />
        <ChartCard
          chart={{ algorithm: 'exact', name: t.results.optimum, instance, schedule: best, horizon, lit }}
          offersTable={false}
        />
      </div>
    </Plate>
  );
}

export function Family(): JSX.Element {
  const t = lessonTexts.value.scenes.family;
  const [beat, { k, l, s }, set] = useParameters([
    { k: 2, l: 2, s: 3 },
    { k: 2, l: 2, s: 3 },
    { k: 2, l: 2, s: 3 },
    { k: 6, l: 6, s: 3 },
  ]);
  const study = useExample(async () => lettered(await ask('tightFamily', k, l, s), { K: k, L: l, S: s }), [k, l, s]);
  if (!study) return <Loading />;
  // The sliders move at once, while the instance follows from the worker.
  const [ks, ls, ss] = ['K', 'L', 'S'].map((letter) => trucksLettered(study.instance, letter)) as [
    number,
    number,
    number,
  ];
  const groups = {
    inbound: [
      { count: ks, width: 40, label: t.kTrucks(ks) },
      { count: ls, width: 32, label: t.lTrucks(ls) },
      { count: ss, width: 28, label: t.sTrucks(ss) },
    ],
    outbound: [
      { count: 2 * ks, width: 40, label: t.ownOrders },
      { count: ss, width: 60, label: t.sharedOrders },
    ],
  };
  const controls = (
    <>
      <Slider
        label="k ="
        value={k}
        least={1}
        most={12}
        onChange={(value) => set({ k: value, l: Math.min(l, value), s })}
      />
      <Slider
        label="l ="
        value={l}
        least={1}
        most={12}
        onChange={(value) => set({ k: Math.max(k, value), l: value, s })}
      />
      <Slider label="s =" value={s} least={3} most={8} onChange={(value) => set({ k, l, s: value })} />
    </>
  );
  return (
    <Member
      study={study}
      groups={groups}
      controls={controls}
      about={at(['', 'L', 'K', 'L'], beat)}
      caption={at([t.groups, t.greedy, t.optimum, t.limit], beat)}
    />
  );
}

export function Doubling(): JSX.Element {
  const t = lessonTexts.value.scenes.doubling;
  const [beat, d, setD] = useParameters([3, 3, 12]);
  const study = useExample(async () => lettered(await ask('doublingFamily', d), { P: d, S: d * d + 1 }), [d]);
  if (!study) return <Loading />;
  const own = trucksLettered(study.instance, 'P');
  const groups = {
    inbound: [
      { count: own, width: 45, label: t.ownTrucks(own) },
      { count: own * own + 1, width: 55, label: t.sharedTrucks },
    ],
    outbound: [
      { count: own * own, width: 45, label: t.ownOrders },
      { count: own + 1, width: 55, label: t.sharedOrders },
    ],
  };
  const controls = <Slider label="d =" value={d} least={2} most={12} onChange={setD} />;
  return (
    <Member
      study={study}
      groups={groups}
      controls={controls}
      about="S"
      caption={at([t.fooled, t.inTurn, t.limit], beat)}
    />
  );
}
