// The programs in docs/examples, run as a user would, and set beside brute force on the original problems.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inScratchFolder, ROOT } from '../support.js';

const EXAMPLES = join(ROOT, 'docs', 'examples');
const start = (program, ...args) =>
  spawnSync(process.execPath, [join(EXAMPLES, program), ...args], { encoding: 'utf8' });
const runOn = (text, program, ...args) =>
  inScratchFolder((folder) => {
    writeFileSync(join(folder, 'input'), text);
    return start(program, join(folder, 'input'), ...args);
  });
const numbersAfter = (label, output) => new RegExp(`^${label}: (.*)$`, 'm').exec(output)[1].split(' ').map(Number);

const sequencesOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((first) => sequencesOf(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));
const upTo = (count) => Array.from({ length: count }, (_, at) => at + 1);
const bitsOf = (seed, rows, columns) =>
  upTo(rows).map((row) => upTo(columns).map((column) => Number((seed * row ** 3 * (column + 7) ** 2) % 101 < 33)));

test.each([1, 2, 3])(
  'open stacks %i: the sequence needs the stacks that it says, and none needs fewer',
  async (seed) => {
    const matrix = bitsOf(seed, 9, 6);
    const stacksOf = (sequence) => {
      const wants = (row, some) => some.some((pattern) => row[pattern - 1] === 1);
      const openAt = (_, at) =>
        matrix.filter((row) => wants(row, sequence.slice(0, at + 1)) && wants(row, sequence.slice(at)));
      return Math.max(...sequence.map(openAt).map(({ length }) => length));
    };
    const least = Math.min(...sequencesOf(upTo(6)).map(stacksOf));
    const turned = upTo(6).map((column) => matrix.map((row) => row[column - 1]));
    for (const [rows, customers] of [
      [matrix, 'rows'],
      [turned, 'columns'],
    ]) {
      const text = [[rows.length, rows[0].length], ...rows].map((row) => row.join(' ')).join('\r\n');
      const { stdout } = await runOn(text, 'open-stacks.js', '--customers', customers);
      expect(stdout).toContain(`stacks: ${least} (optimal)`);
      expect(numbersAfter('patterns', stdout).toSorted()).toEqual(upTo(6));
      expect(stacksOf(numbersAfter('patterns', stdout))).toBe(least);
    }
  },
);

const grid = (side) =>
  upTo(side * side).flatMap((at) => [
    ...(at % side === 0 ? [] : [[at, at + 1]]),
    ...(at + side > side * side ? [] : [[at, at + side]]),
  ]);

test.each([
  ['no edges', 3, [], 0],
  ['a path, with a loop and a repeat', 3, ['1 2', '2 1', '2 2', '2 3'].map((edge) => edge.split(' ')), 1],
  ['a 6 × 6 grid', 36, grid(6), 6],
])('pathwidth of %s, in both formats', async (_, size, edges, width) => {
  for (const [name, mark] of [
    ['edge', 'e '],
    ['tw', ''],
  ]) {
    const lines = ['c a comment', `p ${name} ${size} ${edges.length}`, ...edges.map((edge) => mark + edge.join(' '))];
    const { stdout } = await runOn(lines.join('\n'), 'pathwidth.js');
    expect(stdout).toContain(`pathwidth: ${width} (optimal)`);
    expect(numbersAfter('layout', stdout).toSorted((left, right) => left - right)).toEqual(upTo(size));
  }
});

test('the sample files give what the manual says', () => {
  expect(start('pathwidth.js', join(EXAMPLES, 'petersen.gr')).stdout).toContain('pathwidth: 5 (optimal)');
  expect(start('open-stacks.js', join(EXAMPLES, 'stacks.txt'), '--customers', 'rows').stdout).toContain(
    'stacks: 3 (optimal)',
  );
});

test.each([
  ['pathwidth.js', '1 2', [], 'line 1: expected “p edge'],
  ['pathwidth.js', 'p tw 2 1\n\n1 3', [], 'line 3: a vertex must be a whole number from 1 to 2, not “3”'],
  ['pathwidth.js', 'p tw 3 2\n1 2', [], 'line 1: it promises 2 edges, but the file has 1'],
  ['pathwidth.js', 'p tw 1 0', ['--seconds', 'soon'], '--seconds must be a positive number'],
  ['open-stacks.js', '1 2\n1 1', [], '--customers rows or --customers columns'],
  ['open-stacks.js', '2 2\n1 1\n1', ['--customers', 'rows'], 'line 3: expected 2 values, but found 1'],
  ['open-stacks.js', '1 2\n1 2', ['--customers', 'rows'], 'line 2: value 2 must be a whole number from 0 to 1'],
])('%s refuses %j, and says where and why', async (program, text, args, message) => {
  const { status, stdout, stderr } = await runOn(text, program, ...args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});
