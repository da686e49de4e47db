// A question that is answered by picking a truck or an order in the graph. The next beat gives the answer.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Instance, Side } from '#wasm';
import { Graph, type NodeLook } from '../../../editor/graph';
import { lessonTexts } from '../../../i18n/lesson';
import type { OperationId } from '../../../state/pointer';
import { useBeat } from '../beats';
import { Plate } from '../plate';

interface QuizProps {
  instance: Instance;
  side: Side;
  question: string;
  isRight: (index: number) => boolean;
  /** Says why, for a right pick as for a wrong one. */
  replyTo: (index: number) => string;
  lookOf?: (operation: OperationId, picked: number | undefined) => NodeLook;
  /** Beside the graph: what comes of the pick. */
  children: (picked: number | undefined) => ComponentChildren;
}

export function Quiz({ instance, side, question, isRight, replyTo, lookOf, children }: QuizProps): JSX.Element {
  const t = lessonTexts.value.frame;
  const beat = useBeat(2);
  const [own, setOwn] = useState<number>();
  useLayoutEffect(() => setOwn(undefined), [beat]);
  const picked = own ?? (beat === 1 ? instance[side].findIndex((_, index) => isRight(index)) : undefined);
  const look = (operation: OperationId): NodeLook => {
    const usual = lookOf?.(operation, picked) ?? {};
    if (operation.side !== side) return usual;
    return operation.index === picked
      ? { ...usual, state: usual.state ?? 'selected', pressed: true }
      : { ...usual, pressed: false };
  };
  const tone = picked !== undefined && isRight(picked) ? 'right' : 'wrong';
  return (
    <Plate
      instance={instance}
      layout="graph-beside"
      heading={
        picked === undefined
          ? { text: t.question, tone: 'claim' }
          : { text: own === undefined ? t.answer : t[tone], tone }
      }
      caption={picked === undefined ? question : replyTo(picked)}
    >
      <Graph
        instance={instance}
        lookOf={look}
        onPick={(operation) => operation.side === side && setOwn(operation.index)}
      />
      {children(picked)}
    </Plate>
  );
}
