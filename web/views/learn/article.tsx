// The lesson for reading alone. The address follows the scene being read, so Present and Share start there.
import { computed } from '@preact/signals';
import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { texts } from '../../i18n';
import { isPhone } from '../../state/display';
import { SCENES, type SceneId } from '../../state/session';
import { change, session } from '../../state/store';
import { Scene } from './scene';

const current = computed(() => session.value.scene);

/** A scene is being read once its top has passed this share of the screen. */
const READING_LINE = 0.4;

const elementOf = (scene: SceneId): Element | null => document.querySelector(`[data-scene="${scene}"]`);

function useFollowedScene(): RefObject<HTMLElement | null> {
  const article = useRef<HTMLElement>(null);
  /** While figures load, the scenes above grow. So the page holds a chosen scene in view until the reader takes over. */
  const reader = useRef<{ scrolls: boolean; at: SceneId | null }>({ scrolls: false, at: null });
  const hold = (): void => {
    const scene = current.peek();
    if (scene !== null && !reader.current.scrolls) elementOf(scene)?.scrollIntoView();
  };
  useLayoutEffect(() => {
    if (current.peek() !== reader.current.at) reader.current = { scrolls: false, at: current.peek() };
    hold();
  }, [current.value]);

  useLayoutEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: true };
    for (const name of ['wheel', 'pointerdown', 'keydown'])
      addEventListener(name, () => (reader.current.scrolls = true), options);
    const onScroll = (): void => {
      const scene = SCENES.findLast(
        (id) => (elementOf(id)?.getBoundingClientRect().top ?? Infinity) < READING_LINE * innerHeight,
      );
      if (reader.current.scrolls && (scene ?? null) !== current.peek())
        change({ scene: (reader.current.at = scene ?? null) });
    };
    addEventListener('scroll', onScroll, options);
    const growth = new ResizeObserver(hold);
    if (article.current) growth.observe(article.current);
    return () => {
      listening.abort();
      growth.disconnect();
    };
  }, []);
  return article;
}

function Contents(): JSX.Element {
  const t = texts.value.learn;
  const goTo = (scene: SceneId): void => {
    change({ scene });
    elementOf(scene)?.scrollIntoView();
    document.getElementById(`scene-${scene}`)?.focus({ preventScroll: true });
  };
  return (
    <div class="contents" role="navigation" aria-label={t.contents}>
      <details open={!isPhone.value}>
        <summary>{t.contents}</summary>
        <ol>
          {SCENES.map((id, place) => (
            <li key={id} aria-current={id === current.value ? 'location' : undefined}>
              <button type="button" onClick={() => goTo(id)}>
                <span>{place + 1}</span> {t.scenes[id].title}
              </button>
            </li>
          ))}
        </ol>
      </details>
    </div>
  );
}

function Credit(): JSX.Element {
  const { credit } = texts.value.learn;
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
  const t = texts.value.learn;
  const article = useFollowedScene();
  // The same elements each time, so that scrolling from one scene to the next draws none of them again.
  const scenes = useMemo(() => SCENES.map((id) => <Scene key={id} id={id} />), []);
  return (
    <article class="lesson-article" ref={article}>
      <div class="lesson-head">
        <h2>{t.title}</h2>
        <p>{t.intro}</p>
      </div>
      <Contents />
      <div class="stack scenes">
        {scenes}
        <Credit />
      </div>
    </article>
  );
}
