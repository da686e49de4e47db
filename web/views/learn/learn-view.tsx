// One set of scenes, as an article or, in Present, as slides.
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { texts } from '../../i18n';
import { presenting } from '../../state/display';
import { SCENES } from '../../state/session';
import { change, session } from '../../state/store';
import { usePageKeys } from '../../ui/keys';
import { WithAnalysis } from '../with-analysis';
import { Article } from './article';
import { turn } from './beats';
import { Scene } from './scene';

const current = computed(() => session.value.scene ?? SCENES[0]);

const TURNS: Record<string, 1 | -1 | undefined> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  ' ': 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

function onSlideKey({ key, target, altKey, metaKey }: KeyboardEvent): boolean {
  // A control keeps the keys that work it. A clicker's Page keys are always the lesson's.
  const isControls = key === ' ' ? 'button, input, select' : 'input[type="range"], select';
  if (altKey || metaKey || (!key.startsWith('Page') && (target as Element).matches(isControls))) return false;
  const direction = TURNS[key];
  if (direction) turn(direction);
  else if (key === 'Home' || key === 'End') change({ scene: SCENES.at(key === 'Home' ? 0 : -1) });
  else return false;
  return true;
}

function Slides(): JSX.Element {
  usePageKeys(onSlideKey);
  const id = current.value;
  return (
    <div class="slides">
      <Scene key={id} id={id} />
      <progress aria-label={texts.value.learn.progress} max={SCENES.length} value={SCENES.indexOf(id) + 1} />
    </div>
  );
}

export function LearnView(): JSX.Element {
  const Lesson = presenting.value ? Slides : Article;
  return <WithAnalysis>{() => <Lesson />}</WithAnalysis>;
}
