import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { lessonTexts } from '../../i18n/lesson';
import { isPhone } from '../../state/display';
import { isDeeper, MAIN_PATH, PARTS, type PartId, type SceneId } from '../../state/outline';
import { useLesson } from './beats';

export function Contents({ goTo }: { goTo: (scene: SceneId) => void }): JSX.Element {
  const { currentScene } = useLesson();
  const { frame, scenes } = lessonTexts.value;
  const list = useRef<HTMLDivElement>(null);
  // The list can be longer than the screen. Only it scrolls here, never the page.
  useLayoutEffect(() => {
    const marked = list.current?.querySelector<HTMLElement>('[aria-current]');
    if (marked && list.current) list.current.scrollTop = marked.offsetTop - list.current.clientHeight / 2;
  }, [currentScene.value]);
  const entry = (id: SceneId): JSX.Element => (
    <li key={id} class={isDeeper(id) ? 'deeper' : undefined}>
      <button type="button" aria-current={id === currentScene.value ? 'location' : undefined} onClick={() => goTo(id)}>
        <span title={isDeeper(id) ? frame.deeper : undefined}>{isDeeper(id) ? '+' : MAIN_PATH.indexOf(id) + 1}</span>{' '}
        {scenes[id].title}
      </button>
    </li>
  );
  return (
    <div class="contents" ref={list} role="navigation" aria-label={frame.contents}>
      <details open={!isPhone.value}>
        <summary>{frame.contents}</summary>
        <div class="parts">
          {(Object.keys(PARTS) as PartId[]).map((part) => (
            <div key={part}>
              <p>{frame.parts[part]}</p>
              <ol>{PARTS[part].map(entry)}</ol>
            </div>
          ))}
        </div>
      </details>
    </div>
  );
}
