// What an instance may have beyond the paper's problem. Files, links, homework and the page all ask here.
import { hasTimes, type Instance } from './instance.js';

interface Extension {
  /** The first version of files and links that holds it. An earlier release refuses that version. */
  version: number;
  isIn: (instance: Instance) => boolean;
}

/** The newest comes first. */
const EXTENSIONS = {
  times: { version: 3, isIn: hasTimes },
  doors: { version: 2, isIn: ({ doors }) => doors !== undefined },
} as const satisfies Record<string, Extension>;

export type ExtensionName = keyof typeof EXTENSIONS;

/** The newest that the instance has, or undefined for the paper's problem. */
export const extensionOf = (instance: Instance): ExtensionName | undefined =>
  (Object.keys(EXTENSIONS) as ExtensionName[]).find((name) => EXTENSIONS[name].isIn(instance));

/** The oldest version that holds the whole instance. */
export function formatVersionOf(instance: Instance): 1 | (typeof EXTENSIONS)[ExtensionName]['version'] {
  const extension = extensionOf(instance);
  return extension ? EXTENSIONS[extension].version : 1;
}
