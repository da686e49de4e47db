import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import zopfli from '@gfx/zopfli';
import { ROOT } from './shell.js';

/** @param {string} name */
const built = (name) => readFileSync(join(ROOT, 'build', 'wasm', name));

const [GLUE, BINARY] = ['\0crossdock:glue', '\0crossdock:binary'];
export const VIRTUAL_IDS = [GLUE, BINARY];

/**
 * Deflated before base64, it gzips a quarter smaller than what Emscripten's SINGLE_FILE embeds. Zopfli saves a further
 * 5%, and takes seconds, so the bundles share its result.
 * @type {Promise<Uint8Array> | undefined}
 */
let smallest;

/**
 * @param {{ quickly?: boolean }} [options] `quickly` takes the module as it is now, and leaves Zopfli out
 * @returns {import('vite').Plugin}
 */
export function embedWasm({ quickly = false } = {}) {
  return {
    name: 'embed-wasm',
    resolveId: (id) => (VIRTUAL_IDS.includes(`\0${id}`) ? `\0${id}` : null),
    async load(id) {
      // The binary is handed in, so the glue needs no address. A classic worker, the only kind that starts from
      // file://, has no import.meta to take one from.
      if (id === GLUE) return built('core.js').toString().replaceAll('import.meta.url', '"file:///"');
      if (id !== BINARY) return null;
      const deflated = quickly
        ? deflateSync(built('core.wasm'))
        : await (smallest ??= zopfli.zlibAsync(built('core.wasm'), { numiterations: 1 }));
      return `export default "${Buffer.from(deflated).toString('base64url')}";`;
    },
  };
}
