import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { ROOT, run, say, which } from './shell.js';

/** Most of a file's compile time goes on the standard headers, so the builds for tests compile each target as one. */
export const AS_ONE_UNIT = ['-DCMAKE_UNITY_BUILD=ON', '-DCMAKE_UNITY_BUILD_BATCH_SIZE=0'];

const FLAVOURS = {
  wasm: [],
  native: AS_ONE_UNIT,
  // Built inside another project, through FetchContent, so that one compilation of the core tests that too.
  sanitized: [...AS_ONE_UNIT, `-DCROSSDOCK_SOURCE=${ROOT}`, '-DCROSSDOCK_SANITIZE=ON', '-DCROSSDOCK_TESTS=ON'],
  // Never built. It gives the linters each file's own command.
  lint: [],
};

export const GENERATOR = which('ninja') ? ['-G', 'Ninja'] : [];

/** @typedef {keyof typeof FLAVOURS} Flavour */

/**
 * Debian's Emscripten finds its own Node modules only through NODE_PATH.
 * @returns {Record<string, string>}
 */
function environment() {
  const isDebians = realpathSync(which('emcc') ?? '.').startsWith('/usr/share/emscripten');
  return isDebians ? { NODE_PATH: ['/usr/share/nodejs', process.env.NODE_PATH].filter(Boolean).join(delimiter) } : {};
}

export const emscriptenSysroot = () => join(run('em-config', ['CACHE'], { stdout: 'pipe' }).trim(), 'sysroot');

/**
 * @param {Flavour} flavour
 * @returns {string} the build folder
 */
export function configureCpp(flavour) {
  const folder = join(ROOT, 'build', flavour);
  if (!['build.ninja', 'Makefile'].some((name) => existsSync(join(folder, name)))) {
    const source = flavour === 'sanitized' ? join(ROOT, 'tests', 'consumer') : ROOT;
    const args = ['-S', source, '-B', folder, ...GENERATOR, ...FLAVOURS[flavour]];
    run(flavour === 'wasm' ? 'emcmake' : 'cmake', flavour === 'wasm' ? ['cmake', ...args] : args, {
      env: environment(),
      stdout: 2,
    });
  }
  return folder;
}

/**
 * @param {Flavour} flavour
 * @param {string[]} targets
 */
function buildArguments(flavour, targets) {
  say(`Building the C++ core (${flavour})`);
  return ['--build', configureCpp(flavour), '--target', ...targets, '--parallel', String(availableParallelism())];
}

/**
 * @param {Flavour} flavour
 * @param {string[]} [targets]
 * @returns {string} the build folder
 */
export function buildCpp(flavour, targets = ['all']) {
  run('cmake', buildArguments(flavour, targets), { env: environment(), stdout: 2 });
  return configureCpp(flavour);
}

/**
 * As `buildCpp`, but this process goes on meanwhile, and after a failure.
 * @param {Flavour} flavour
 * @returns {Promise<boolean>} whether it built
 */
export async function rebuildCpp(flavour) {
  const env = { ...process.env, ...environment() };
  const [status] = await once(
    spawn('cmake', buildArguments(flavour, ['all']), { env, stdio: ['ignore', 2, 2] }),
    'exit',
  );
  return status === 0;
}
