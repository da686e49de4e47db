// A command that is stopped, or that fails on one input, keeps what it has done.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { writeInstance } from '../../dist/index.js';
import { CLI, core, crossdock, fixturePath, inScratchFolder } from '../support.js';

/** Sends Ctrl-C from within, a turn after the command begins to listen for it, so that no clock is involved. */
const PRESS_CTRL_C = `data:text/javascript,process.on('newListener', (name) => name === 'SIGINT' &&
  setImmediate(() => setImmediate(() => process.kill(process.pid, 'SIGINT'))))`;

async function interrupted(args) {
  const child = spawn(process.execPath, ['--import', PRESS_CTRL_C, CLI, ...args]);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  expect(stderr).toContain('Interrupted');
  expect(status).toBe(130);
  return stdout;
}

const withSignals = test.skipIf(process.platform === 'win32');

withSignals('Ctrl-C during solve prints and writes the best schedule so far', () =>
  inScratchFolder(async (folder) => {
    const hard = core.generate({ family: 'tenth', trucks: 300, orders: 300, seed: 1 });
    const [input, svg] = ['hard.json', 'hard.svg'].map((name) => join(folder, name));
    writeFileSync(input, writeInstance(hard, 'json'));
    const later = fixturePath('typed.txt');
    const report = JSON.parse(
      await interrupted(['solve', input, later, '--json', '--time-limit', '9999', '--svg', svg]),
    );
    expect(report.optimal).toBe(false);
    const starts = (side) => report[side].map(({ start }) => start);
    expect(
      core.check(hard, { ...report, inboundStart: starts('inbound'), outboundStart: starts('outbound') }),
    ).toBeNull();
    expect(readFileSync(svg, 'utf8')).toContain(`makespan ${report.makespan}`);
  }),
);

withSignals('Ctrl-C during an experiment gives the trials that are done', async () => {
  const { comparison, points } = JSON.parse(await interrupted(['experiment', '--json', '--samples', '1000']));
  expect(points[0].trials[0]).toEqual(core.trial(comparison, comparison.values[0], 0));
  expect(points.flatMap(({ trials }) => trials).length).toBeLessThan(1000 * comparison.values.length);
});

withSignals('Ctrl-C during a search for exercises gives those found', async () => {
  // There are fewer than 100 of this size, so the search goes through every graph.
  const command = ['generate', '--exercises', 'neitherOptimal', '--count', '100', '--trucks', '4', '--orders', '6'];
  const [found, all] = [await interrupted(command), crossdock(command).stdout];
  expect(found).toContain('#v1-');
  expect(all.slice(0, found.length)).toBe(found);
});

test('an error while solving names its file, and the other inputs are still solved', () =>
  inScratchFolder((folder) => {
    const large = join(folder, 'large.txt');
    writeFileSync(large, `B: ${Array.from({ length: 60_000 }, (_, truck) => `A${truck}`).join(', ')}\n`);
    const rule = `missing${' + 1'.repeat(100)}`;
    const { status, stdout, stderr } = crossdock(['solve', large, fixturePath('typed.txt'), '--rule', rule]);
    expect(stderr).toMatch(/^crossdock: .*large\.txt: .*too slow.*\n$/);
    expect(stdout).toContain('typed.txt');
    expect(status).toBe(2);
  }));

test('a rule that cannot be read is reported once, and of no file', () => {
  const file = fixturePath('typed.txt');
  expect(crossdock(['solve', file, file, '--rule', 'relases']).stderr).toMatch(/^crossdock: [^/\n]*releases[^\n]*\n$/);
});
