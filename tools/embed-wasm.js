import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import zopfli from '@gfx/zopfli';
import { ROOT } from './shell.js';

/** @param {string} name */
const built = (name) => readFileSync(join(ROOT, 'build', 'wasm', name));

/**
 * Deflated before base64, it gzips a quarter smaller than what Emscripten's SINGLE_FILE embeds. Zopfli saves a further
 * 5%, and takes seconds, so the bundles share its result.
 * @type {Promise<Uint8Array> | undefined}
 */
let deflated;

/** @type {Record<string, (() => string | Promise<string>) | undefined>} */
const MODULES = {
  // The binary is handed in, so the glue needs no address. A classic worker, the only kind that starts from
  // file://, has no import.meta to take one from.
  'crossdock:glue': () => built('core.js').toString().replaceAll('import.meta.url', '"file:///"'),
  async 'crossdock:binary'() {
    deflated ??= zopfli.zlibAsync(built('core.wasm'), { numiterations: 1 });
    return `export default "${Buffer.from(await deflated).toString('base64url')}";`;
  },
};

/** @returns {import('vite').Plugin} */
export function embedWasm() {
  return {
    name: 'embed-wasm',
    resolveId: (id) => (MODULES[id] ? `\0${id}` : null),
    load: (id) => MODULES[id.slice(1)]?.(),
  };
}
