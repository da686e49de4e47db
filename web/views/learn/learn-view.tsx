// One set of scenes, as an article or, in Present, as slides.
import type { JSX } from 'preact';
import { lessonTexts } from '../../i18n/lesson';
import { presenting } from '../../state/display';
import { FIRST_SCENE, SCENES } from '../../state/outline';
import { usePageKeys } from '../../ui/keys';
import { WithAnalysis } from '../with-analysis';
import { Article } from './article';
import { useLesson, type Lesson } from './beats';
import { Scene } from './scene';

const TURNS: Record<string, 1 | -1 | undefined> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  ' ': 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

function onSlideKey({ currentScene, turn, visit }: Lesson, { key, target, altKey, metaKey }: KeyboardEvent): boolean {
  // A control keeps the keys that work it. A clicker's Page keys are always the lesson's.
  const isControls = key === ' ' ? 'button, input, select' : 'input[type="range"], select';
  if (altKey || metaKey || (!key.startsWith('Page') && (target as Element).matches(isControls))) return false;
  const direction = TURNS[key];
  if (direction) turn(currentScene.peek(), direction);
  else if (key === 'Home' || key === 'End') visit(SCENES.at(key === 'Home' ? 0 : -1) ?? FIRST_SCENE, 0);
  else return false;
  return true;
}

function Slides(): JSX.Element {
  const lesson = useLesson();
  const { currentScene, path } = lesson;
  usePageKeys((event) => onSlideKey(lesson, event));
  const id = currentScene.value;
  const seen = path.value.filter((scene) => SCENES.indexOf(scene) <= SCENES.indexOf(id));
  return (
    <div class="slides">
      <Scene key={id} id={id} />
      <progress aria-label={lessonTexts.value.frame.progress} max={path.value.length} value={seen.length} />
    </div>
  );
}

export function LearnView(): JSX.Element {
  const Form = presenting.value ? Slides : Article;
  return <WithAnalysis>{() => <Form />}</WithAnalysis>;
}
