import { createInstance, doorsOf, ONE_DOOR, readTyped, sameDoors, type Doors, type Instance, withDoors } from '#wasm';
import { texts, type Texts } from '../i18n';
import { ask } from '../solver/client';
import { latestOnly } from '../solver/latest';
import type { Lab } from '../state/lab';
import { notifyError } from '../state/notices';
import type { ExampleId, RandomSource, Source, TightSource } from '../state/settings';
import { workOf, type Patch } from '../state/shown';
import worked from './worked.txt?raw';
import worstGreedy from './worst-greedy.txt?raw';
import worstPd2 from './worst-pd2.txt?raw';

export type Generated = TightSource | RandomSource;

const FIRST_TIGHT: TightSource = { k: 4, l: 4, s: 3 };
const FIRST_RANDOM: RandomSource = {
  family: 'random',
  trucks: 10,
  orders: 10,
  density: 0.25,
  durations: 'unit',
  seed: 1,
};
export const GALLERY: NonNullable<Source>[] = [
  'morning',
  'warehouse',
  'worked',
  'evening',
  FIRST_TIGHT,
  'misprint',
  'worstGreedy',
  'worstPd2',
  'doors',
  FIRST_RANDOM,
];

interface Named {
  unload: number[];
  assembly: number[];
  needs: number[][];
  arrival?: number[];
  due?: number[];
}

const TYPED = { worked, worstGreedy, worstPd2, misprint: 'B1: A1\nB2: A1' };
/** Their names are wording. */
const NAMED: Record<Exclude<ExampleId, keyof typeof TYPED>, Named> = {
  morning: {
    unload: [1, 1, 1, 1, 1, 1, 1],
    assembly: [],
    needs: [[1, 6], [2, 6], [0], [3, 4], [0, 3], [1, 5], [4], [2, 5]],
  },
  evening: {
    unload: [1, 1, 1, 1, 1, 1, 1],
    assembly: [],
    needs: [[6], [1, 2, 3], [0, 3, 5], [2, 4], [3], [6], [3, 4, 5], [0, 2, 5]],
  },
  warehouse: {
    unload: [4, 3, 3, 3, 4, 2, 3],
    assembly: [3, 3, 2, 2, 3, 3, 5],
    needs: [[0, 1], [1, 6], [0, 2, 3], [0, 2], [2, 3, 4, 5], [3, 5], [4]],
  },
  doors: {
    unload: [5, 6, 7, 4, 3, 4, 4],
    assembly: [7, 5, 7, 6, 5, 6, 6, 3],
    needs: [[1, 6], [0, 3], [0, 2, 6], [1, 3, 6], [2, 6], [3], [1, 2, 4], [5]],
  },
  day: {
    unload: [30, 25, 40, 35, 45, 30, 20, 40, 25],
    arrival: [0, 0, 30, 135, 60, 105, 45, 180, 210],
    assembly: [35, 30, 45, 40, 50, 35, 25, 40, 30, 45, 35, 25, 40, 30],
    due: [90, 120, 195, 150, 210, 240, 120, 300, 180, 330, 330, 270, 360, 360],
    needs: [[0, 1], [1], [3, 0], [0, 2], [2, 6], [4, 6], [1], [4, 5], [6, 0], [3, 7], [5, 7], [4], [7, 8], [8, 2]],
  },
};
const isNamed = (source: Source): source is keyof typeof NAMED => typeof source === 'string' && source in NAMED;

function ownDoors(source: Source): Doors {
  if (source === 'day') return { inbound: 1, outbound: 2 };
  return source === 'doors' ? { inbound: 2, outbound: 2 } : ONE_DOOR;
}

/** What is said of an example holds for its own doors alone. */
export const hasOwnDoors = ({ instance, source }: { instance: Instance; source: Source }): boolean =>
  sameDoors(doorsOf(instance), ownDoors(source));

export function exampleInstance(id: ExampleId): Instance {
  if (!isNamed(id)) return readTyped(TYPED[id]);
  const { truckNames, orderNames } = texts.peek().examples;
  const { unload, assembly, needs, arrival, due } = NAMED[id];
  return createInstance({
    inbound: unload.map((duration, index) => ({ name: truckNames[index], duration, arrival: arrival?.[index] })),
    outbound: needs.map((trucks, index) => ({
      name: orderNames[index],
      duration: assembly[index],
      needs: trucks,
      due: due?.[index],
    })),
    doors: ownDoors(id),
    start: due && '06:00',
  });
}

/** An example's names follow the language, for as long as it is unedited. */
export function translateExample(lab: Lab): void {
  const shown = lab.shown.peek();
  if (!isNamed(shown.source)) return;
  const translated = withDoors(exampleInstance(shown.source), shown.instance.doors);
  const namesOf = ({ inbound, outbound }: Instance): string => [...inbound, ...outbound].map(({ name }) => name).join();
  if (namesOf(translated) !== namesOf(shown.instance)) lab.change({ ...workOf(shown), instance: translated });
}

export function galleryKey(source: NonNullable<Source>): keyof Texts['examples']['titles'] {
  if (typeof source === 'string') return source;
  return 'k' in source ? 'tight' : 'random';
}

const generate = (source: Generated): Promise<Instance> =>
  'k' in source ? ask('tightFamily', source.k, source.l, source.s) : ask('generate', source);

export function openExample(lab: Lab, source: NonNullable<Source>, patch: Patch = {}): void {
  if (typeof source === 'string') lab.openInstance(exampleInstance(source), source, patch);
  else generate(source).then((made) => lab.openInstance(made, source, patch), notifyError);
}

const regenerate = latestOnly(
  ({ source }: { lab: Lab; source: Generated; work: string }) => generate(source),
  (made, { lab, source, work }) => {
    const now = lab.shown.peek();
    if (now.work.id === work && now.source !== null)
      lab.edit({ instance: withDoors(made, now.instance.doors), source }, { burst: 'sliders' });
  },
  notifyError,
);

/** Follows a slider: the same piece of work, with other parameters. */
export function adjustExample(lab: Lab, source: Generated): void {
  regenerate({ lab, source, work: lab.shown.peek().work.id });
}

export function titleOf(t: Texts, { instance, source }: { instance: Instance; source: Source }): string {
  const isUntitled = source === null || (source === 'doors' && !hasOwnDoors({ instance, source }));
  return instance.title || (isUntitled ? t.editor.untitled : t.examples.titles[galleryKey(source)]);
}
