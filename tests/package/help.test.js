// The command line's help: its pages fit a screen, tell the truth about the flags, and are easy to reach.
import { expect, test } from 'vitest';
import { helpOn, OVERVIEW } from '../../wasm/cli/help.ts';
import { READ_FLAGS, READ_SWITCHES } from '../../wasm/cli/read-flags.ts';
import { crossdock, fixture } from '../support.js';

const RELEASED = JSON.parse(fixture('released.json')).flags;
const COMMANDS = Object.keys(RELEASED);
const TOPICS = ['reading', 'durations', 'day'];

const flagsIn = (text) => [...new Set(text.match(/--[a-z-]+/g))].sort();
/** A command's page, with those that it refers to. */
const pagesOf = (command) =>
  [command, ...TOPICS.filter((topic) => helpOn(command).includes(`crossdock help ${topic}`))].map(helpOn).join('');

test('the overview leads to every page, and each page fits a screen of 24 lines and 100 columns', () => {
  for (const command of COMMANDS) expect(OVERVIEW).toContain(`crossdock ${command} `);
  for (const topic of [...TOPICS, 'all']) expect(OVERVIEW).toContain(`crossdock help ${topic} `);
  for (const page of [OVERVIEW, ...[...COMMANDS, ...TOPICS].map(helpOn)]) {
    const lines = page.trimEnd().split('\n');
    expect(lines.length, lines[0]).toBeLessThanOrEqual(24);
    expect(lines.filter((line) => line.length > 100)).toEqual([]);
    expect(helpOn('all')).toContain(page);
  }
});

test('the flags for reading have pages of their own', () => {
  const flags = [...READ_FLAGS, ...READ_SWITCHES].filter((flag) => flag !== 'doors').map((flag) => `--${flag}`);
  expect(flagsIn(TOPICS.map(helpOn).join(''))).toEqual(flags.sort());
  expect(flagsIn(OVERVIEW)).toEqual(['--help', '--version']);
});

test.each(COMMANDS)('the help on %s names its released flags, and only flags that it takes', (command) => {
  const named = flagsIn(pagesOf(command));
  expect(named).toEqual(expect.arrayContaining(flagsIn(RELEASED[command])));
  // The parser stops at the first flag that it does not know. After a switch, the 1 counts as an input.
  const { stderr } = crossdock([command, ...named.flatMap((flag) => [flag, '1']), '--the-end']);
  expect(stderr).toContain("Unknown option '--the-end'");
});

test.each([
  ['--help', OVERVIEW],
  ['-h', OVERVIEW],
  ['help', OVERVIEW],
  ['help reading', helpOn('reading')],
  ['--help day', helpOn('day')],
  ['help mark', helpOn('mark')],
  ['solve absent.csv --json --help', helpOn('solve')],
  ['serve -h', helpOn('serve')],
])('crossdock %s prints its page', (words, page) => {
  expect(crossdock(words.split(' '))).toMatchObject({ status: 0, stdout: page, stderr: '' });
});

test('an unknown topic gets the overview with a warning, and no command at all gets it as an error', () => {
  const stderr = 'crossdock: There is no help on “trucks”.\n';
  expect(crossdock(['help', 'trucks'])).toMatchObject({ status: 0, stdout: OVERVIEW, stderr });
  expect(crossdock([])).toMatchObject({ status: 2, stdout: '', stderr: OVERVIEW });
});

test.each([
  ['frobnicate', 'crossdock --help'],
  ['solve - --fast', 'crossdock solve --help'],
  ['solve - --doors', 'crossdock solve --help'],
  ['solve - --skip', 'crossdock solve --help'],
  ['solve - --form', 'crossdock help reading'],
  ['link - --unload-time', 'crossdock help durations'],
  ['convert - --start', 'crossdock help day'],
  ['mark - --form json', 'crossdock mark --help'],
])('the error of crossdock %s points at %s', (words, pointer) => {
  expect(crossdock(words.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(` See ${pointer}.\n`),
  });
});
