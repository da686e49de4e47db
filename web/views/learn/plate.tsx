// A scene's figure, with its caption and the controls under it.
import type { ComponentChildren, JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { Instance } from '#wasm';
import { texts } from '../../i18n';
import { linkHere } from '../../share/links';
import { presenting } from '../../state/display';
import { DEFAULTS, newWork } from '../../state/session';
import { instance as currentInstance } from '../../state/store';
import { IconButton } from '../../ui/icon';
import { WithMath } from '../../ui/math';
import { PointerScope } from '../../ui/pointer-scope';
import { beatsOf, SceneContext, turn } from './beats';

interface PlateProps {
  instance?: Instance;
  /** How the parts of the figure are arranged. */
  layout: 'column' | 'graph-beside' | 'challenge';
  /** Plain text, as it may hold the reader's names. */
  caption: string;
  formula?: string;
  controls?: ComponentChildren;
  children: ComponentChildren;
}

export const Loading = (): JSX.Element => <div class="plate" aria-busy="true" />;

/** In the article they stay within the scene; on a slide they do what the clicker does. */
function BeatButtons(): JSX.Element | null {
  const t = texts.value;
  const { wanted, count } = beatsOf(useContext(SceneContext));
  const beat = Math.min(wanted.value, count.value - 1);
  const isSlide = presenting.value;
  if (count.value === 1 && !isSlide) return null;
  const go = (direction: 1 | -1): void => {
    if (isSlide) turn(direction);
    else wanted.value = (beat + direction) % count.value;
  };
  return (
    <div class="row beats">
      <IconButton name="left" label={t.step.back} disabled={beat === 0 && !isSlide} onClick={() => go(-1)} />
      <button type="button" class="primary" onClick={() => go(1)}>
        {beat === count.value - 1 && !isSlide ? t.learn.again : t.step.next}
      </button>
      <span class="hint" data-beat={beat}>
        {beat + 1}/{count.value}
      </span>
    </div>
  );
}

export function Plate({ instance, layout, caption, formula, controls, children }: PlateProps): JSX.Element {
  const t = texts.value.learn;
  const isExample = instance !== undefined && instance !== currentInstance.value;
  const figure = <div class={`scene-figure ${layout}`}>{children}</div>;
  return (
    <div class="plate">
      {instance ? <PointerScope instance={instance}>{figure}</PointerScope> : figure}
      <p class="scene-caption" aria-live="polite">
        {caption} {formula !== undefined && <WithMath text={formula} />}
      </p>
      <div class="row plate-controls">
        <BeatButtons />
        {controls}
        {isExample && (
          <a
            class="button chrome"
            href={linkHere({ ...DEFAULTS, instance, work: newWork() })}
            target="_blank"
            rel="noreferrer"
          >
            {t.openExample}
          </a>
        )}
      </div>
    </div>
  );
}
