// A scene's instance with all its answers: its own example, or the reader's where that can stand in.
import { useComputed, type ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { at, type Instance, type Side } from '#wasm';
import { whyNoGuarantee } from '../../charts/theorems';
import { Graph } from '../../editor/graph';
import { BackToPaper } from '../../extensions/back-to-paper';
import { extensionOf } from '../../extensions/extensions';
import { texts } from '../../i18n';
import { lessonTexts } from '../../i18n/lesson';
import { isProved } from '../../solver/optimum';
import { useExample, type Example, type Study } from '../../solver/use-example';
import { useLab, useShown } from '../../state/lab';
import type { SceneId } from '../../state/outline';
import { asPlainText } from '../../ui/math';
import { SceneContext, useBeat } from './beats';
import { Loading, Plate } from './plate';

export const TAKES_OWN: readonly SceneId[] = [
  'bound',
  'misprint',
  'greedy',
  'count',
  'fewest',
  'floor',
  'finish',
  'limit',
  'optimal',
  'heads',
  'tails',
  'blocks',
];

export const usePrefersOwn = (): boolean => useShown((shown) => shown.ownInstance);

function useOwnStudy(): ReadonlySignal<Study | undefined> {
  const lab = useLab();
  return useComputed(() => {
    const [results, search] = [lab.analysis.value, lab.optimum.value];
    return results && search
      ? { ...results, best: search.schedule, isProved: isProved(search), isOwn: true }
      : undefined;
  });
}

const THEOREM_OF: Partial<Record<SceneId, 1 | 2>> = {
  count: 1,
  floor: 2,
  finish: 2,
  limit: 2,
  optimal: 2,
  tails: 2,
  blocks: 2,
};

function OneSided(): JSX.Element {
  const t = texts.value;
  const theorem = THEOREM_OF[useContext(SceneContext)];
  useBeat(1);
  return (
    <Plate
      layout="column"
      caption={theorem ? t.results.needsBothSides(theorem) : lessonTexts.value.frame.needsBothSides}
    >
      {null}
    </Plate>
  );
}

function PastThePaper({ instance, reason }: { instance: Instance; reason: string }): JSX.Element {
  useBeat(1);
  return (
    <Plate layout="column" caption={reason} controls={<BackToPaper instance={instance} />}>
      {null}
    </Plate>
  );
}

/** A caption's names of trucks or orders. */
export const namesIn =
  (instance: Instance, side: Side) =>
  (index: number): string =>
    asPlainText(at(instance[side], index).name);

export type Figure = (props: { study: Study }) => JSX.Element;

/** In place of a figure that cannot be drawn for the reader's instance. */
export function Uncovered({ study, reason }: { study: Study; reason: string }): JSX.Element {
  useBeat(1);
  return (
    <Plate instance={study.instance} layout="column" caption={asPlainText(reason)}>
      <Graph instance={study.instance} compact />
    </Plate>
  );
}

/** For a figure that follows a theorem's proof. */
export function underTheorem(theorem: 1 | 2, Proof: Figure): Figure {
  return function Covered({ study }) {
    const reason = whyNoGuarantee(texts.value, theorem, study);
    return reason === undefined ? <Proof study={study} /> : <Uncovered study={study} reason={reason} />;
  };
}

export function withStudy(example: Example, Shown: Figure): () => JSX.Element {
  return function Studied() {
    const [ofExample, ownStudy, prefersOwn] = [useExample(example), useOwnStudy(), usePrefersOwn()];
    const study = TAKES_OWN.includes(useContext(SceneContext)) && prefersOwn ? ownStudy.value : ofExample;
    if (!study) return <Loading />;
    const { instance } = study;
    const extension = extensionOf(instance);
    if (extension) return <PastThePaper instance={instance} reason={extension.words(texts.value).noScene} />;
    const { inbound, outbound } = instance;
    return inbound.length === 0 || outbound.length === 0 ? <OneSided /> : <Shown key={study.isOwn} study={study} />;
  };
}
