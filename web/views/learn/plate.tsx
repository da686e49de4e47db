// A scene's figure, with its caption and the controls under it.
import type { ComponentChildren, JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { Instance } from '#wasm';
import { texts } from '../../i18n';
import { lessonTexts } from '../../i18n/lesson';
import { linkHere } from '../../share/links';
import { presenting } from '../../state/display';
import { useLab } from '../../state/lab';
import { newShown } from '../../state/shown';
import { IconButton } from '../../ui/icon';
import { WithMath } from '../../ui/math';
import { PointerScope } from '../../ui/pointer-scope';
import { scrollToEdge } from '../../ui/scroll-to';
import { SceneContext, useLesson } from './beats';

interface PlateProps {
  instance?: Instance;
  /** How the parts of the figure are arranged. */
  layout: 'column' | 'graph-beside' | 'challenge';
  /** Set with `WithMath`, so names come through `namesIn`. */
  caption: string;
  formula?: string;
  /** Stands before the caption, and sets it off: a theorem's name, or whether an answer is right. */
  heading?: { text: string; tone: 'claim' | 'right' | 'wrong' };
  controls?: ComponentChildren;
  children: ComponentChildren;
}

export const Loading = (): JSX.Element => <div class="plate" aria-busy="true" />;

/** They do what the clicker does. In the article, going back stays within the scene. */
function BeatButtons(): JSX.Element | null {
  const { beatsOf, neighbourOf, turn } = useLesson();
  const t = texts.value;
  const scene = useContext(SceneContext);
  const { wanted, count } = beatsOf(scene);
  const beat = Math.min(wanted.value, count.value - 1);
  const isLast = beat === count.value - 1;
  const goOn = ({ currentTarget }: MouseEvent): void => {
    // On a phone the buttons stay on the screen while the caption may still lie below it.
    const plate = (currentTarget as Element).closest('.plate');
    if (!isLast && plate && plate.getBoundingClientRect().bottom > innerHeight + 1) scrollToEdge(plate, 'bottom');
    turn(scene, 1);
  };
  return (
    <div class="row beats">
      <IconButton
        name="left"
        label={t.step.back}
        disabled={beat === 0 && !presenting.value}
        onClick={() => turn(scene, -1)}
      />
      {(!isLast || neighbourOf(scene, 1)) && (
        <button type="button" class="primary" onClick={goOn}>
          {isLast ? lessonTexts.value.frame.nextScene : t.step.next}
        </button>
      )}
      <span class="hint" data-beat={beat}>
        {beat + 1}/{count.value}
      </span>
    </div>
  );
}

export function Plate({ instance, layout, caption, formula, heading, controls, children }: PlateProps): JSX.Element {
  const lab = useLab();
  const t = lessonTexts.value.frame;
  const isExample = instance !== undefined && instance !== lab.instance.value;
  const figure = <div class={`scene-figure ${layout}`}>{children}</div>;
  return (
    <div class="plate">
      {instance ? <PointerScope instance={instance}>{figure}</PointerScope> : figure}
      <p class="scene-caption" data-tone={heading?.tone} aria-live="polite">
        {heading && <b>{heading.text}</b>} <WithMath text={caption} />{' '}
        {formula !== undefined && <WithMath text={formula} />}
      </p>
      <div class="row loose controls plate-controls">
        <BeatButtons />
        {controls}
        {isExample && (
          <a class="button chrome" href={linkHere(newShown(instance))} target="_blank" rel="noreferrer">
            {t.openExample}
          </a>
        )}
      </div>
    </div>
  );
}
