import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { ROOT } from './shell.js';

/** @param {string} name */
const built = (name) => readFileSync(join(ROOT, 'build', 'wasm', name));

/** @type {Record<string, (() => string) | undefined>} */
const MODULES = {
  // The binary is handed in, so the glue needs no address. A classic worker, the only kind that starts from
  // file://, has no import.meta to take one from.
  'crossdock:glue': () => built('core.js').toString().replaceAll('import.meta.url', '"file:///"'),
  // Deflated before base64, it gzips a quarter smaller than what Emscripten's SINGLE_FILE embeds.
  'crossdock:binary': () => `export default "${deflateSync(built('core.wasm'), { level: 9 }).toString('base64url')}";`,
};

/** @returns {import('vite').Plugin} */
export function embedWasm() {
  return {
    name: 'embed-wasm',
    resolveId: (id) => (MODULES[id] ? `\0${id}` : null),
    load: (id) => MODULES[id.slice(1)]?.(),
  };
}
