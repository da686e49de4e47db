// Checks the manual's commands for the project itself, such as `npm test -- FILE`. To run them would start the tests
// again, or take an hour. So each program gets the manual's arguments and then a wrong one. It stops at the first that
// it does not know, before it does any work, and that must be the last.
import { execFile } from 'node:child_process';
import { accessSync, constants, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../support.js';

export const IS_PROJECT_COMMAND = /^(npm |\.ci\/|node tests\/bench\/)/;

/** These belong to npm, and start none of the project's scripts by name. */
const OF_NPM = ['ci', 'install', 'pack', 'version'];
/** The dashes keep a flag that lacks its value from taking this word, which would let the program start. */
const THE_END = ['--', 'the-end'];
const SUITES = ['tests/core', 'tests/package', 'tests/browser'];

const textOf = (path) => readFileSync(join(ROOT, path), 'utf8');
const { scripts } = JSON.parse(textOf('package.json'));

/** As a shell splits them, but for escapes and variables. */
const wordsOf = (command) =>
  [...command.replace(/\s#.*/, '').matchAll(/"(.*?)"|'(.*?)'|\S+/g)].map(
    ([word, double, single]) => double ?? single ?? word,
  );

/** What a program that is expected to stop prints on standard error. */
const complaintOf = (...args) =>
  new Promise((resolve) => {
    const options = { cwd: ROOT, env: { ...process.env, INIT_CWD: ROOT } };
    execFile(process.execPath, args, options, (_error, _stdout, stderr) => resolve(stderr));
  });

export async function benchmarkParts() {
  const [, parts] = /^Error: .* The parts are (.*)\.$/m.exec(await complaintOf('tests/bench/main.js', 'the-end'));
  return parts.split(', ');
}

/** The lines that open a test, in a file or in the files of a folder. */
function testTitlesIn(path) {
  if (statSync(join(ROOT, path)).isDirectory())
    return readdirSync(join(ROOT, path)).flatMap((name) => testTitlesIn(`${path}/${name}`));
  return textOf(path).match(/^ *(TEST_CASE|test)\(.*/gm) ?? [];
}

async function expectTestsExist(args) {
  expect(await complaintOf('tools/tasks.js', 'test', ...args, ...THE_END)).toContain('no tests at “the-end”');
  if (!args.includes('--name')) return;
  const name = args[args.indexOf('--name') + 1].toLowerCase();
  const paths = args.filter((word) => word.startsWith('tests/'));
  const titles = (paths.length > 0 ? paths : SUITES).flatMap(testTitlesIn);
  expect(
    titles.some((title) => title.toLowerCase().includes(name)),
    `a test's name holds “${name}”`,
  ).toBe(true);
}

/** A benchmark that is started by itself takes the name of one of its functions, and then flags. */
async function expectBenchmarkTakes(file, part, ...args) {
  expect(textOf(file)).toContain(`function ${part}(`);
  expect(await complaintOf(file, part, ...args, '--the-end')).toContain("Unknown option '--the-end'");
}

export async function expectAccepted(commands) {
  const forBench = [];
  for (const command of commands) {
    const [program, ...words] = wordsOf(command);
    if (program === 'node') await expectBenchmarkTakes(...words);
    else if (program !== 'npm') accessSync(join(ROOT, program), constants.X_OK);
    else if (!OF_NPM.includes(words[0])) {
      // Only `start` and `test` do without `run`, and npm keeps for itself what comes before `--`.
      const [run, script, dashes = '--', ...args] = ['start', 'test'].includes(words[0]) ? ['run', ...words] : words;
      expect([run, dashes], command).toEqual(['run', '--']);
      expect(Object.keys(scripts), command).toContain(script);
      if (args.length === 0) continue;
      if (script === 'test') await expectTestsExist(args);
      else if (script === 'bench') forBench.push(...args);
      else expect.fail(`Nothing checks the arguments of “${command}” yet.`);
    }
  }
  // The benchmark is slow to load, so it gets all of a page's arguments at once.
  if (forBench.length > 0)
    expect(await complaintOf('tests/bench/main.js', ...forBench, ...THE_END)).toContain('no part “the-end”');
}
