// The clock that a dock and its charts share.
import { signal, type ReadonlySignal } from '@preact/signals';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { reducedMotion } from '../state/display';

/** What is played: up to when, for how long on the wall clock, and the next moment at which something changes. */
export interface Show {
  end: number;
  seconds: number;
  nextChange: (time: number) => number;
}

export interface Playback {
  time: ReadonlySignal<number>;
  isPlaying: ReadonlySignal<boolean>;
  /** From where the clock stands, or from the start if that is the end. */
  play: (show: Show) => void;
  pause: () => void;
  seek: (time: number) => void;
}

/** Under reduced motion the clock jumps from one change to the next, this often and at most this many times. */
const STEPS = { ms: 1100, most: 30 };
/** A hidden tab gets no frames, and the play goes on from where it was. */
const LONGEST_FRAME_MS = 250;

function createPlayback(): Playback {
  const time = signal(0);
  const isPlaying = signal(false);
  let cancel: (() => void) | undefined;
  const pause = (): void => {
    cancel?.();
    isPlaying.value = false;
  };

  function keepPlaying(show: Show): void {
    const advanceTo = (next: number): void => {
      time.value = Math.min(next, show.end);
      if (next < show.end) keepPlaying(show);
      else pause();
    };
    if (reducedMotion.peek()) {
      const next = show.nextChange(time.peek() + Math.floor(show.end / STEPS.most));
      const timer = setTimeout(() => advanceTo(next), STEPS.ms);
      cancel = () => clearTimeout(timer);
    } else {
      const before = Date.now();
      const frame = requestAnimationFrame(() => {
        const seconds = Math.min(Date.now() - before, LONGEST_FRAME_MS) / 1000;
        advanceTo(time.peek() + (Math.max(0, seconds) / show.seconds) * show.end);
      });
      cancel = () => cancelAnimationFrame(frame);
    }
  }

  return {
    time,
    isPlaying,
    pause,
    play(show) {
      cancel?.();
      if (time.peek() >= show.end) time.value = 0;
      isPlaying.value = true;
      keepPlaying(show);
    },
    seek(to) {
      pause();
      time.value = reducedMotion.peek() ? Math.round(to) : to;
    },
  };
}

/** It goes back to the start when `subject` changes. */
export function usePlayback(subject: unknown): Playback {
  const playback = useMemo(createPlayback, []);
  useLayoutEffect(() => () => playback.seek(0), [subject]);
  return playback;
}
