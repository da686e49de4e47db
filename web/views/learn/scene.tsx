// A scene is a figure with a caption for each beat. The article adds notes under it, which a slide leaves out.
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { lessonTexts } from '../../i18n/lesson';
import { ShareDialog } from '../../share/share-dialog';
import { presenting } from '../../state/display';
import { useLab } from '../../state/lab';
import { FIRST_SCENE, isDeeper, LESSONS, MAIN_PATH, type SceneId } from '../../state/outline';
import { Segmented, Toggle } from '../../ui/fields';
import { WithMath } from '../../ui/math';
import { SceneContext, useLesson } from './beats';
import { FIGURES } from './figures';
import { TAKES_OWN, usePrefersOwn } from './study';

export function LessonChoice(): JSX.Element {
  const { chosenLesson } = useLesson();
  const lab = useLab();
  const t = lessonTexts.value.frame;
  return (
    <Segmented
      label={t.lessonLabel}
      value={chosenLesson.value}
      choices={LESSONS}
      names={t.lessons}
      onChange={(lesson) => lab.change({ lesson })}
    />
  );
}

function Tools({ id }: { id: SceneId }): JSX.Element {
  const { visit } = useLesson();
  const prefersOwn = usePrefersOwn();
  const lab = useLab();
  const { frame: t, scenes } = lessonTexts.value;
  const [isSharing, setSharing] = useState(false);
  const share = (): void => {
    visit(id);
    setSharing(true);
  };
  return (
    <div class="row loose scene-tools">
      {presenting.value && id === FIRST_SCENE && <LessonChoice />}
      {TAKES_OWN.includes(id) && (
        <Toggle label={t.ownInstance} value={prefersOwn} onChange={(on) => lab.change({ ownInstance: on })} />
      )}
      <button type="button" class="quiet" aria-label={`${t.link}: ${scenes[id].title}`} onClick={share}>
        {t.link}
      </button>
      {isSharing && <ShareDialog title={scenes[id].title} onClose={() => setSharing(false)} />}
    </div>
  );
}

/** In the short lesson a deeper scene is a heading, until it has been the current one. */
function useIsFolded(id: SceneId): boolean {
  const { chosenLesson, currentScene } = useLesson();
  const isCurrent = useMemo(() => computed(() => currentScene.value === id), [id]);
  const wasOpened = useRef(false);
  wasOpened.current ||= isCurrent.value;
  return isDeeper(id) && chosenLesson.value === 'short' && !wasOpened.current;
}

export function Scene({ id }: { id: SceneId }): JSX.Element {
  const { visit } = useLesson();
  const { frame: t, scenes } = lessonTexts.value;
  const { title, notes } = scenes[id];
  const isFolded = useIsFolded(id);
  const Figure = FIGURES[id];
  return (
    <section class={isFolded ? 'scene folded' : 'card scene'} data-scene={id} aria-labelledby={`scene-${id}`}>
      <h2 id={`scene-${id}`} tabIndex={-1}>
        {isDeeper(id) ? (
          <span class="deeper-tag">{t.deeper}</span>
        ) : (
          <span class="scene-number">{MAIN_PATH.indexOf(id) + 1}</span>
        )}{' '}
        {title}
      </h2>
      {isFolded ? (
        <button type="button" class="scene-tools" aria-label={`${t.open}: ${title}`} onClick={() => visit(id)}>
          {t.open}
        </button>
      ) : (
        <>
          <SceneContext.Provider value={id}>
            <Figure />
          </SceneContext.Provider>
          {!presenting.value && notes.length > 0 && (
            <div class="stack scene-notes">
              {notes.map((note) => (
                <p key={note}>
                  <WithMath text={note} />
                </p>
              ))}
            </div>
          )}
          <Tools id={id} />
        </>
      )}
    </section>
  );
}
