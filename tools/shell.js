import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * Progress goes to standard error, so that `npm pack` and the benchmarks keep their output to themselves.
 * @param {string} message
 */
export function say(message) {
  process.stderr.write(`\n== ${message}\n`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  say(message);
  process.exit(1);
}

/**
 * @param {...string} names
 * @returns {string | undefined} the first of them on the PATH
 */
export function which(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const endings = process.platform === 'win32' ? ['.exe', '.bat', '.cmd'] : [''];
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))))
    .find(existsSync);
}

/**
 * Ends the process if the command fails.
 * @param {string} command
 * @param {string[]} args
 * @param {{ env?: Record<string, string>, cwd?: string, stdout?: 1 | 2 }} [options]
 */
export function run(command, args, { env = {}, cwd = ROOT, stdout = 1 } = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['inherit', stdout, 2],
    shell: process.platform === 'win32',
  });
  if (status !== 0) stop(`${[command, ...args.slice(0, 4)].join(' ')} failed${error ? `: ${error.message}` : ''}`);
}

/**
 * Runs a program of an installed npm package.
 * @param {string} name
 * @param {string[]} args
 */
export function runPackage(name, args) {
  run(join(ROOT, 'node_modules', '.bin', name), args);
}
