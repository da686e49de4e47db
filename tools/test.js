// Runs the three test suites: all of them, or the files, folders and test names that were asked for.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildCpp } from './cmake.js';
import { ensureTools, FOR_NATIVE } from './setup.js';
import { attempt, packageProgram, ROOT, run, say, stop } from './shell.js';

/**
 * @typedef {object} Suite
 * @property {string} title
 * @property {(files: string[]) => string} prepare gets ready to run these files, or all, and gives the program
 * @property {(files: string[], name?: string) => string[]} pick the arguments that choose tests
 * @property {string[]} run the arguments that run them
 * @property {string[]} list the arguments that list them
 * @property {RegExp} empty what the list says when it has none
 */

/** How long a wait goes on at a desk before it fails. See tests/hang.js. */
const DESK_SECONDS = '15';

/** @param {string} file a package test */
const usesNativeBuild = (file) =>
  /nativeReference|declaredBindings|'native'/.test(readFileSync(join(ROOT, file), 'utf8'));

/** @param {string} text */
const asPattern = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** @type {Record<string, Suite>} */
const SUITES = {
  'tests/core': {
    title: 'Catch2',
    prepare() {
      ensureTools(FOR_NATIVE);
      return join(buildCpp('native'), 'core_tests');
    },
    pick(files, name) {
      const byName = name === undefined ? '' : `"*${name.replace(/[\\,[\]"~]/g, '\\$&')}*"`;
      const specs = files.length > 0 ? files.map((file) => `[#${basename(file, '.cpp')}]${byName}`) : [byName];
      return ['--filenames-as-tags', specs.join()].filter(Boolean);
    },
    run: [],
    list: ['--list-tests'],
    empty: /^0 matching/m,
  },
  'tests/package': {
    title: 'Package tests',
    prepare(files) {
      ensureTools([...FOR_NATIVE, 'rsvg-convert']);
      if (files.length === 0 || files.some(usesNativeBuild)) buildCpp('native');
      return packageProgram('vitest');
    },
    pick: (files, name) => [
      ...['--config', 'tests/vitest.config.js'],
      ...(files.length > 0 ? files : ['tests/package']),
      ...(name === undefined ? [] : [`--testNamePattern=${asPattern(name)}`]),
    ],
    run: ['run'],
    list: ['list'],
    empty: /^\s*$/,
  },
  'tests/browser': {
    title: 'Browser tests',
    prepare() {
      ensureTools(['Chromium']);
      return packageProgram('playwright');
    },
    pick: (files, name) => [
      ...['--config', 'tests/playwright.config.js'],
      ...files,
      ...(name === undefined ? [] : [`--grep=${asPattern(name)}`]),
    ],
    run: ['test'],
    list: ['test', '--list', '--pass-with-no-tests'],
    empty: /^Total: 0 /m,
  },
};

const USAGE = `Give files or folders under ${Object.keys(SUITES).join(', ')}, and --name TEXT for the tests whose name holds it.`;

/** @param {string[]} words */
function parse(words) {
  try {
    return parseArgs({ args: words, options: { name: { type: 'string' } }, allowPositionals: true });
  } catch {
    return stop(`“${words.join(' ')}” is not understood. ${USAGE}`);
  }
}

/**
 * @param {string} given as typed, in the folder where npm was started
 * @returns {string} from the root, with forward slashes
 */
function testPath(given) {
  const path = relative(ROOT, resolve(process.env.INIT_CWD ?? '.', given)).replaceAll('\\', '/');
  const isInSuite = Object.keys(SUITES).some((folder) => `${path}/`.startsWith(`${folder}/`));
  return isInSuite && existsSync(join(ROOT, path)) ? path : stop(`There are no tests at “${given}”. ${USAGE}`);
}

/**
 * @param {string[]} words
 * @param {() => Promise<void>} buildDist
 */
export async function test(words, buildDist) {
  const { positionals, values } = parse(words);
  const paths = positionals.map(testPath);
  const chosen = Object.entries(SUITES).filter(
    ([folder]) => paths.length === 0 || paths.some((path) => path.startsWith(folder)),
  );
  if (!process.env.CI && (words.length > 0 || process.stdout.isTTY)) process.env.HANG_SECONDS ??= DESK_SECONDS;
  if (chosen.some(([folder]) => folder !== 'tests/core')) await buildDist();

  let suitesRun = 0;
  for (const [folder, suite] of chosen) {
    const files = paths.includes(folder) ? [] : paths.filter((path) => path.startsWith(folder));
    const program = suite.prepare(files);
    const picked = suite.pick(files, values.name);
    // A name is looked for in every suite, and need be in only one.
    const mayBeEmpty = values.name !== undefined || (folder === 'tests/core' && files.length > 0);
    if (mayBeEmpty && suite.empty.test(attempt(program, [...suite.list, ...picked], { stdout: 'pipe' }).stdout))
      continue;
    say(suite.title);
    run(program, [...suite.run, ...picked]);
    suitesRun++;
  }
  if (suitesRun === 0) stop(`No test matches “${words.join(' ')}”.`);
}
