// A scene's instance with all its answers. Scenes solve their own examples, and never touch the reader's work.
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { createInstance, type InstanceDraft, type Schedule } from '#wasm';
import { OneDoorOffer } from '../../doors/one-door-offer';
import { language, texts } from '../../i18n';
import { analysis, type Analysis } from '../../solver/analysis';
import { ask } from '../../solver/client';
import { isProved, optimum } from '../../solver/optimum';
import { useLatest } from '../../solver/use-latest';
import type { SceneId } from '../../state/session';
import { session } from '../../state/store';
import { SceneContext, useBeat } from './beats';
import { Loading, Plate } from './plate';

export interface Study extends Analysis {
  best: Schedule;
  isProved: boolean;
  /** The reader's instance, in place of the scene's example. */
  isOwn: boolean;
}

type Example = () => InstanceDraft | Promise<InstanceDraft>;

export const TAKES_OWN: readonly SceneId[] = [
  'bound',
  'misprint',
  'greedy',
  'count',
  'fewest',
  'floor',
  'tails',
  'blocks',
];

export const prefersOwn = computed(() => session.value.ownInstance);

const ownStudy = computed((): Study | undefined => {
  const [results, search] = [analysis.value, optimum.value];
  return results && search ? { ...results, best: search.schedule, isProved: isProved(search), isOwn: true } : undefined;
});

/** `example` is made again when `inputs` change. */
export function useExample(example: Example, inputs: readonly unknown[] = []): Study | undefined {
  return useLatest(async (): Promise<Study> => {
    const instance = createInstance(await example());
    return { ...(await ask('answers', instance)), instance, isProved: true, isOwn: false };
  }, [language.value, ...inputs]);
}

const THEOREM_OF: Partial<Record<SceneId, 1 | 2>> = { count: 1, floor: 2, tails: 2, blocks: 2 };

function OneSided(): JSX.Element {
  const t = texts.value;
  const theorem = THEOREM_OF[useContext(SceneContext)];
  useBeat(1);
  return (
    <Plate layout="column" caption={theorem ? t.results.needsBothSides(theorem) : t.learn.needsBothSides}>
      {null}
    </Plate>
  );
}

function WithDoors(): JSX.Element {
  useBeat(1);
  return (
    <Plate layout="column" caption={texts.value.doors.noScene} controls={<OneDoorOffer />}>
      {null}
    </Plate>
  );
}

export function withStudy(example: Example, Figure: (props: { study: Study }) => JSX.Element): () => JSX.Element {
  return function Studied() {
    const ofExample = useExample(example);
    const study = TAKES_OWN.includes(useContext(SceneContext)) && prefersOwn.value ? ownStudy.value : ofExample;
    if (!study) return <Loading />;
    const { inbound, outbound, doors } = study.instance;
    if (doors) return <WithDoors />;
    return inbound.length === 0 || outbound.length === 0 ? <OneSided /> : <Figure key={study.isOwn} study={study} />;
  };
}
