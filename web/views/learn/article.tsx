// The lesson for reading alone. The address follows the scene being read, so Present and Share start there.
import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { lessonTexts } from '../../i18n/lesson';
import { useLab } from '../../state/lab';
import { FIRST_SCENE, SCENES, type SceneId } from '../../state/outline';
import { scrollToEdge } from '../../ui/scroll-to';
import { useLesson, type Lesson } from './beats';
import { Contents } from './contents';
import { LessonChoice, Scene } from './scene';

/** A scene is being read once its top has passed this share of the screen. */
const READING_LINE = 0.4;

const elementOf = (scene: SceneId): Element | null => document.querySelector(`[data-scene="${scene}"]`);

function useFollowedScene(): RefObject<HTMLElement | null> {
  const { currentScene, visit } = useLesson();
  const lab = useLab();
  const article = useRef<HTMLElement>(null);
  /** While figures load, the scenes above grow. So the page holds a chosen scene in view until the reader takes over. */
  const reader = useRef<{ scrolls: boolean; at: SceneId | null }>({ scrolls: false, at: null });
  const hold = (): void => {
    const { scene } = lab.shown.peek();
    if (scene !== null && !reader.current.scrolls) scrollToEdge(elementOf(scene));
  };
  useLayoutEffect(() => {
    const scene = currentScene.peek();
    if (scene !== reader.current.at) reader.current = { scrolls: false, at: scene };
    hold();
  }, [currentScene.value]);

  useLayoutEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: true, capture: true };
    // A scene that the reader works in becomes the current one, and must not jump for that.
    const takeOver = ({ target }: Event): void => {
      const touched = SCENES.find((id) => elementOf(id)?.contains(target as Node));
      reader.current = { scrolls: true, at: touched ?? reader.current.at };
    };
    for (const name of ['wheel', 'pointerdown', 'keydown', 'click']) addEventListener(name, takeOver, options);
    const onScroll = (): void => {
      // Nobody reads behind a dialog, and the link that it shows must stay the same.
      if (document.querySelector('dialog[open]')) return;
      const isReached = (element: Element | null): boolean =>
        element?.matches('.folded') === false && element.getBoundingClientRect().top < READING_LINE * innerHeight;
      const scene = SCENES.findLast((id) => isReached(elementOf(id))) ?? FIRST_SCENE;
      if (reader.current.scrolls && scene !== currentScene.peek()) visit((reader.current.at = scene));
    };
    addEventListener('scroll', onScroll, { ...options, capture: false });
    const growth = new ResizeObserver(hold);
    if (article.current) growth.observe(article.current);
    return () => {
      listening.abort();
      growth.disconnect();
    };
  }, []);
  return article;
}

function goTo({ visit }: Lesson, scene: SceneId): void {
  visit(scene);
  scrollToEdge(elementOf(scene));
  document.getElementById(`scene-${scene}`)?.focus({ preventScroll: true });
}

function Credit(): JSX.Element {
  const { credit } = lessonTexts.value.frame;
  const [licences, setLicences] = useState('');
  return (
    <section class="card stack credit">
      <h2>{credit.title}</h2>
      <p>{credit.text}</p>
      <details
        class="chrome"
        onToggle={() => setLicences(document.querySelector<HTMLTemplateElement>('#notices')?.content.textContent ?? '')}
      >
        <summary>{credit.licences}</summary>
        <pre>{licences}</pre>
      </details>
    </section>
  );
}

export function Article(): JSX.Element {
  const lesson = useLesson();
  const t = lessonTexts.value.frame;
  const article = useFollowedScene();
  // The same elements each time, so that scrolling from one scene to the next draws none of them again.
  const scenes = useMemo(() => SCENES.map((id) => <Scene key={id} id={id} />), []);
  return (
    <article class="lesson-article" ref={article}>
      <div class="lesson-head">
        <h2>{t.title}</h2>
        <p>{t.intro}</p>
        <LessonChoice />
      </div>
      <Contents goTo={(scene) => goTo(lesson, scene)} />
      <div class="stack scenes">
        {scenes}
        <Credit />
      </div>
    </article>
  );
}
