// The ways in which an instance can go beyond the paper's problem. The theorems, Step through, the lesson and the
// exercises cover none of them, and ask here which one to name.
import { extensionOf as nameOfExtension, withoutTimes, type ExtensionName, type Instance } from '#wasm';
import { setDoors } from '../doors/set-doors';
import type { Texts } from '../i18n';
import type { Lab } from '../state/lab';

/** What each part of the page says of an extension. */
interface ExtensionWords {
  noGuarantee: (theorem: number) => string;
  noTheorems: string;
  noSteps: string;
  noScene: string;
  noExercise: string;
  /** How a sequence becomes a schedule, in Try it. */
  story: string;
  /** On the button that calls `remove`. */
  backToPaper: string;
}

export interface Extension {
  words: (t: Texts) => ExtensionWords;
  /** Puts the instance on the page without this extension. */
  remove: (lab: Lab, instance: Instance) => void;
  /** Whether Solve offers `remove` even where the durations would still rule the theorems out. */
  isAlwaysOffered: boolean;
}

const EXTENSIONS: Record<ExtensionName, Extension> = {
  times: {
    words: (t) => t.times,
    // The copy is a new piece of work, so the day itself is kept.
    remove: (lab, instance) => lab.openInstance(withoutTimes(instance), null),
    isAlwaysOffered: true,
  },
  doors: {
    words: (t) => t.doors,
    remove: (lab) => setDoors(lab),
    isAlwaysOffered: false,
  },
};

/** Undefined for the paper's problem. An instance that has several is described by the newest, and loses it first. */
export function extensionOf(instance: Instance): Extension | undefined {
  const name = nameOfExtension(instance);
  return name && EXTENSIONS[name];
}
