// The manual's commands and programs run and print what it says, and all that it points at exists.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { CLI, inScratchFolder, read, ROOT } from '../support.js';
import { benchmarkParts, expectAccepted, IS_PROJECT_COMMAND } from './project-commands.js';

const PAGES = [
  'README.md',
  '.github/CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
];
const FENCE = /^ *```(\w+)\n(.*?)^ *```\n/gms;
const textOf = (path) => readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');
const proseOf = (path) => textOf(path).replace(FENCE, '');
const matchesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

/** A block of text that comes straight after a block of code is what that code prints. */
const blocksOf = (page) =>
  [...textOf(page).matchAll(FENCE)].map(({ 0: whole, 1: language, 2: code, index, input }) => ({
    language,
    code,
    output: /^\n```text\n(.*?)```/s.exec(input.slice(index + whole.length))?.[1],
  }));

/** A folder that stands for both a checkout and a project with the package installed. */
function furnish(folder) {
  for (const name of ['docs', 'tests', 'web']) symlinkSync(join(ROOT, name), join(folder, name));
  for (const name of ['node_modules', 'bin']) mkdirSync(join(folder, name));
  symlinkSync(ROOT, join(folder, 'node_modules', 'crossdock'));
  writeFileSync(join(folder, 'bin', 'crossdock'), `#!/bin/sh\nexec node "$CLI" "$@"\n`, { mode: 0o755 });
  const env = {
    ...process.env,
    CLI,
    NO_COLOR: '1',
    PATH: [join(folder, 'bin'), dirname(process.execPath), process.env.PATH].join(delimiter),
  };
  return async (command, ...args) => (await promisify(execFile)(command, args, { cwd: folder, env })).stdout;
}

const RUNNERS = {
  sh: (code, run) => run('bash', '-e', '-o', 'pipefail', '-c', code),
  js: (code, run) => run('node', '--input-type=module', '--eval', code),
  async cpp(code, run, folder) {
    writeFileSync(join(folder, 'main.cpp'), code);
    const compile = ['-std=c++20', ...['include', 'src'].map((name) => `-I${join(ROOT, 'core', name)}`), 'main.cpp'];
    if (!code.includes('int main')) return run('c++', ...compile, '-fsyntax-only');
    await run('c++', ...compile, join(ROOT, 'build', 'native', 'libcrossdock_core.a'), '-o', 'main');
    return run('./main');
  },
};

/** The project's own commands on a page, in its blocks of shell and within its sentences. */
function projectCommandsOf(page) {
  const lines = blocksOf(page).flatMap(({ language, code }) => (language === 'sh' ? code.split('\n') : []));
  const candidates = [...lines, ...matchesIn(proseOf(page), /`([^`]+)`/g)];
  return [...new Set(candidates.filter((text) => IS_PROJECT_COMMAND.test(text)))];
}

function withoutProjectCommands(block) {
  if (block.language !== 'sh') return block;
  const lines = block.code.split('\n').filter((line) => !IS_PROJECT_COMMAND.test(line));
  return { ...block, code: lines.join('\n') };
}

const withoutSeconds = (text) => text.replace(/in \d+\.\d+ s/g, 'in a while');

/** As GitHub makes them. */
const anchorsOf = (page) =>
  matchesIn(proseOf(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

describe.each(PAGES)('%s', (page) => {
  const blocks = blocksOf(page);
  const runnable = blocks
    .map(withoutProjectCommands)
    .filter(({ language, code }) => language in RUNNERS && code.trim() !== '');
  const commands = projectCommandsOf(page);

  if (commands.length > 0) test('its commands for the project would be accepted', () => expectAccepted(commands));

  if (runnable.length > 0 && process.platform !== 'win32')
    test('its code runs, and prints what it says', () =>
      inScratchFolder(async (folder) => {
        const run = furnish(folder);
        for (const { language, code, output } of runnable) {
          const printed = await RUNNERS[language](code, run, folder);
          if (output !== undefined) expect(withoutSeconds(printed)).toBe(withoutSeconds(output));
        }
      }));

  test('its links and paths exist, and its instances can be read', async () => {
    const deadLinks = matchesIn(proseOf(page), /\]\((?!https?:)([^)]+)\)/g).filter((link) => {
      const [file, anchor] = link.split('#');
      const target = file === '' ? page : join(dirname(page), file);
      return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    });
    const paths = matchesIn(textOf(page), /[` ]((?:core|wasm|web|tests|tools|docs)\/[\w./-]*\w)/g);
    const deadPaths = paths.filter((path) => !path.includes('NAME') && !existsSync(join(ROOT, path)));
    expect([...deadLinks, ...deadPaths]).toEqual([]);
    for (const { language, code } of blocks) if (language === 'json' && code.includes('"version"')) await read(code);
  });
});

test('the README leads to every page, and every picture is on a page', () => {
  expect(PAGES.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
  const all = PAGES.map(textOf).join();
  expect(readdirSync(join(ROOT, 'docs', 'pictures')).filter((name) => !all.includes(`pictures/${name})`))).toEqual([]);
});

test('the pages that give the project’s commands have them checked', () => {
  for (const page of ['README.md', '.github/CONTRIBUTING.md', 'docs/internals/benchmarks.md'])
    expect(projectCommandsOf(page), page).not.toEqual([]);
});

test('the benchmarks’ page names each part of the benchmark, and no other', async () => {
  const [text, parts] = [textOf('docs/internals/benchmarks.md'), await benchmarkParts()];
  expect(parts.filter((part) => !new RegExp(`(\`|bench --.* )${part}[\` ]`).test(text))).toEqual([]);
  const named = matchesIn(text, /[Tt]he part (?:is )?`(.+?)`/g);
  expect(named).not.toEqual([]);
  expect(parts).toEqual(expect.arrayContaining(named));
});

test('the tests that the paper’s page names exist', () => {
  const cases = ['paper', 'proofs', 'model'].flatMap((name) =>
    matchesIn(textOf(`tests/core/${name}_test.cpp`), /TEST_CASE\("(.*)"\)/g),
  );
  const named = matchesIn(textOf('docs/guides/paper.md'), /\| "(.*)" \|$/gm);
  expect(named.length).toBeGreaterThan(8);
  expect(cases).toEqual(expect.arrayContaining(named));
});
