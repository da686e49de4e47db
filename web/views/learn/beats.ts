// A scene unfolds in beats, which a clicker steps through before it goes on to the next scene.
import { signal, type Signal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext, useLayoutEffect } from 'preact/hooks';
import { SCENES, type SceneId } from '../../state/session';
import { change, session } from '../../state/store';

export const SceneContext = createContext<SceneId>(SCENES[0]);

interface Beats {
  wanted: Signal<number>;
  /** As the scene last said, which can depend on its instance. */
  count: Signal<number>;
}

const beats = new Map<SceneId, Beats>();

export function beatsOf(scene: SceneId): Beats {
  const known = beats.get(scene) ?? { wanted: signal(0), count: signal(1) };
  beats.set(scene, known);
  return known;
}

/** The beat that the scene is at, of the `count` that it has. */
export function useBeat(count: number): number {
  const scene = beatsOf(useContext(SceneContext));
  useLayoutEffect(() => {
    scene.count.value = count;
  }, [count]);
  return Math.min(scene.wanted.value, count - 1);
}

/** To the next or the previous beat, and past a scene's end to its neighbour. */
export function turn(direction: 1 | -1): void {
  const scene = session.peek().scene ?? SCENES[0];
  const { wanted, count } = beatsOf(scene);
  const next = Math.min(wanted.peek(), count.peek() - 1) + direction;
  const neighbour = SCENES[SCENES.indexOf(scene) + direction];
  if (next >= 0 && next < count.peek()) wanted.value = next;
  else if (neighbour) {
    beatsOf(neighbour).wanted.value = direction === 1 ? 0 : Infinity;
    change({ scene: neighbour });
  }
}
