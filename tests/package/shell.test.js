// How the project's scripts start programs. Windows itself is not run, so its command lines are compared as text.
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { invocation, run } from '../../tools/shell.js';
import { inScratchFolder } from '../support.js';

test('a program with a space in its path is started without a shell', () => {
  const node = String.raw`C:\Program Files\nodejs\node.exe`;
  expect(invocation(node, ['dist/cli.js', 'a b'])).toEqual({ file: node, args: ['dist/cli.js', 'a b'], shell: false });
});

test.each([
  [String.raw`C:\R&D (new)\lab`, String.raw`"C:\R&D (new)\lab"`],
  ['C:\\My Work\\', String.raw`"C:\My Work\\"`],
  ['50% of %PATH%', '"50"^%" of "^%"PATH"^%""'],
  ['say "it"', '"say ""it"""'],
  ['', '""'],
])('a batch file gets %j as one quoted word', (word, inQuotes) => {
  expect(invocation(String.raw`C:\Program Files\nodejs\npm.cmd`, ['--prefix', word])).toEqual({
    file: String.raw`"C:\Program Files\nodejs\npm.cmd" "--prefix" ${inQuotes}`,
    args: [],
    shell: true,
  });
});

test.skipIf(process.platform === 'win32').each(['tool', 'tool.cmd'])('%s runs from a folder with spaces', (name) =>
  inScratchFolder((scratch) => {
    const folder = join(scratch, 'My Work & more');
    mkdirSync(folder);
    writeFileSync(join(folder, name), '#!/bin/sh\nprintf "%s|" "$@"\n');
    chmodSync(join(folder, name), 0o755);
    expect(run(join(folder, name), [folder, 'a (b)'], { stdout: 'pipe' })).toBe(`${folder}|a (b)|`);
  }),
);
