// Predict's answers. Each keeps its place from one question to the next, and the card keeps its own between questions.
import type { JSX } from 'preact';
import type { Instance } from '#wasm';
import { texts } from '../../i18n';
import { usePointer, type OperationId } from '../../state/pointer';
import { tileNames } from '../../ui/tile-names';
import type { Question } from './question';

interface ChoicesProps {
  instance: Instance;
  question: Question | undefined;
  isAtEnd: boolean;
  onPick: (operation: OperationId) => void;
}

export function Choices({ instance, question, isAtEnd, onPick }: ChoicesProps): JSX.Element {
  const t = texts.value.step;
  const { pointsAt } = usePointer();
  if (!question) return <p class="card choices hint">{isAtEnd ? t.finished : t.noChoice}</p>;
  const { side, kind, candidates } = question;
  const all = instance[side].map((_, index) => index);
  const nameOf = tileNames(instance[side], all);
  return (
    <div
      class={`card tiles choices question ${side}`}
      style={{ '--half': Math.ceil(all.length / 2) }}
      role="group"
      aria-label={t.ask[kind]}
    >
      {all.map((index) => (
        <button
          key={index}
          type="button"
          class="node"
          disabled={!candidates.includes(index)}
          {...pointsAt({ side, index })}
          onClick={() => onPick({ side, index })}
        >
          {nameOf(index)}
        </button>
      ))}
    </div>
  );
}
