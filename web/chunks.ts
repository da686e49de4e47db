// What the first screen does not need lies deflated in the page, and becomes code on first use.
// tools/bundle-page.js writes those parts, and turns each `import()` into a call of `loadChunk`.
import { inflateSync, strFromU8 } from 'fflate';
import { fromBase64Url } from '#wasm';

declare global {
  interface Window {
    /** What each chunk that has run exports. */
    loadedChunks: Record<string, object | undefined>;
    loadChunk: (name: string) => object | undefined;
  }
}

export const packedCode = (name: string): string =>
  strFromU8(inflateSync(fromBase64Url(document.querySelector(`script[data-chunk="${name}"]`)?.textContent ?? '')));

/** An inline script runs as it is added, wherever the page's own scripts may. */
export function runScript(code: string): void {
  const script = Object.assign(document.createElement('script'), { textContent: code });
  document.body.append(script);
  script.remove();
}

export function connectChunks(): void {
  window.loadChunk = (name) => {
    if (!(name in window.loadedChunks)) runScript(packedCode(name));
    return window.loadedChunks[name];
  };
}
