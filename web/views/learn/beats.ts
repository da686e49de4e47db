// A scene unfolds in beats, which a clicker steps through before it goes on to the next scene.
import { computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext, useLayoutEffect } from 'preact/hooks';
import { useLab, type Lab } from '../../state/lab';
import { FIRST_SCENE, MAIN_PATH, SCENES, type SceneId } from '../../state/outline';
import type { Settings } from '../../state/settings';

export const SceneContext = createContext<SceneId>(FIRST_SCENE);

/** Past the end of any scene. */
const LAST_BEAT = 999;

interface Beats {
  /** The state holds the current scene's, and this remembers it when the reader has moved on. */
  wanted: Signal<number>;
  /** As the scene last said, which can depend on its instance. */
  count: Signal<number>;
}

export interface Lesson {
  currentScene: ReadonlySignal<SceneId>;
  chosenLesson: ReadonlySignal<Settings['lesson']>;
  /** The scenes that the clicker goes through. */
  path: ReadonlySignal<readonly SceneId[]>;
  beatsOf: (scene: SceneId) => Beats;
  visit: (scene: SceneId, beat?: number) => void;
  /** The nearest scene of the path, from one that need not be on it. */
  neighbourOf: (scene: SceneId, direction: 1 | -1) => SceneId | undefined;
  /** To the next or the previous beat, and past a scene's end to its neighbour. */
  turn: (scene: SceneId, direction: 1 | -1) => void;
}

function createLesson(lab: Lab): Lesson {
  const currentScene = computed(() => lab.shown.value.scene ?? FIRST_SCENE);
  const chosenLesson = computed(() => lab.shown.value.lesson);
  const path = computed(() => (chosenLesson.value === 'short' ? MAIN_PATH : SCENES));
  const beats = new Map<SceneId, Beats>();

  function beatsOf(scene: SceneId): Beats {
    const known = beats.get(scene) ?? { wanted: signal(0), count: signal(1) };
    beats.set(scene, known);
    return known;
  }

  effect(() => {
    beatsOf(currentScene.value).wanted.value = lab.shown.value.beat;
  });

  function visit(scene: SceneId, beat = beatsOf(scene).wanted.peek()): void {
    lab.change({ scene, beat });
  }

  function neighbourOf(scene: SceneId, direction: 1 | -1): SceneId | undefined {
    const beyond = path.value.filter((other) => direction * (SCENES.indexOf(other) - SCENES.indexOf(scene)) > 0);
    return beyond.at(direction === 1 ? 0 : -1);
  }

  function turn(scene: SceneId, direction: 1 | -1): void {
    const { wanted, count } = beatsOf(scene);
    const next = Math.min(wanted.peek(), count.peek() - 1) + direction;
    const neighbour = neighbourOf(scene, direction);
    if (next >= 0 && next < count.peek()) visit(scene, next);
    else if (neighbour) visit(neighbour, direction === 1 ? 0 : LAST_BEAT);
  }

  return { currentScene, chosenLesson, path, beatsOf, visit, neighbourOf, turn };
}

const lessons = new WeakMap<Lab, Lesson>();

export function useLesson(): Lesson {
  const lab = useLab();
  const lesson = lessons.get(lab) ?? createLesson(lab);
  lessons.set(lab, lesson);
  return lesson;
}

/** The beat that the scene is at, of the `count` that it has. */
export function useBeat(count: number): number {
  const scene = useLesson().beatsOf(useContext(SceneContext));
  useLayoutEffect(() => {
    scene.count.value = count;
  }, [count]);
  return Math.min(scene.wanted.value, count - 1);
}
