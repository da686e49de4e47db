// What is shown, as one plain value. The views draw it, and the address, undo, Recent and the saved page derive from it.
import type { Instance, Shared } from '#wasm';
import { DEFAULTS, settingsOf, type Settings } from './settings';

/** One opened instance and the edits to it, which make one entry under Recent. */
export interface Work {
  id: string;
  edited: boolean;
  /** What is on the screen until the first edit belongs to earlier work. */
  startsBlank?: boolean;
}

export interface Shown extends Settings {
  instance: Instance;
  work: Work;
}

/** What belongs to one instance, and goes when another comes. */
export const NO_ANSWERS = {
  step: 0,
  ownOrder: null,
  ownOutbound: null,
  revealed: false,
  exercise: null,
  answers: DEFAULTS.answers,
  student: '',
};

export const newWork = (): Work => ({
  id: Date.now().toString(36) + Math.random().toString(36).slice(2, 8),
  edited: false,
});

/** The instance as a new piece of work, with the default of each setting that is not given. */
export const newShown = (instance: Instance, settings: Partial<Settings> = {}): Shown => ({
  ...DEFAULTS,
  ...settings,
  instance,
  work: newWork(),
});

export const fromShared = (shared: Shared): Shown => newShown(shared.instance, settingsOf(shared));
