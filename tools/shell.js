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
 * One word for cmd.exe. A percent sign is live even inside quotes, so it stands outside them, and a backslash is
 * doubled where it would otherwise escape a quote.
 * @param {string} word
 */
const quoted = (word) =>
  word
    .split('%')
    .map((part) => `"${part.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`)
    .join('^%');

/**
 * How to start a program. Only Windows' batch files, such as npm's and Emscripten's, need a shell.
 * @param {string} program
 * @param {string[]} args
 * @returns {{ file: string, args: string[], shell: boolean }}
 */
export function invocation(program, args) {
  return /\.(bat|cmd)$/i.test(program)
    ? { file: [program, ...args].map(quoted).join(' '), args: [], shell: true }
    : { file: program, args, shell: false };
}

/** @typedef {{ env?: Record<string, string>, cwd?: string, stdout?: 1 | 2 | 'pipe' }} RunOptions */

/**
 * @param {string} command
 * @param {string[]} words
 * @param {RunOptions} [options]
 */
export function attempt(command, words, { env = {}, cwd = ROOT, stdout = 1 } = {}) {
  const { file, args, shell } = invocation(which(command) ?? command, words);
  return spawnSync(file, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['inherit', stdout, 2],
    encoding: 'utf8',
    shell,
  });
}

/**
 * Ends the process if the command fails.
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 * @returns {string} its output, if that was piped
 */
export function run(command, args, options) {
  const { status, error, stdout } = attempt(command, args, options);
  if (status !== 0) stop(`${[command, ...args.slice(0, 4)].join(' ')} failed${error ? `: ${error.message}` : ''}`);
  return stdout;
}

/**
 * A program of an installed npm package.
 * @param {string} name
 */
export const packageProgram = (name) =>
  join(ROOT, 'node_modules', '.bin', process.platform === 'win32' ? `${name}.cmd` : name);

/**
 * @param {string} name
 * @param {string[]} args
 */
export function runPackage(name, args) {
  run(packageProgram(name), args);
}
