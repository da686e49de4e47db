// Gr, PD2 and the readers at size.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadCore, readInstance, writeInstance } from '../../dist/index.js';
import { core, inScratchFolder, nativeReference, ROOT } from '../support.js';
import { heading, median, row, timed } from './report.js';

const recipeOf = (size) => ({ family: 'random', trucks: size, orders: size, density: 10 / size });
const orderLines = ({ outbound }) =>
  `order,product\n${outbound.flatMap(({ name, needs }) => needs.map((truck) => `${name},A${truck + 1}\n`)).join('')}`;

function besideNative() {
  heading('n = m = 100,000 and a million arcs: best of five, from the list of arcs to the schedule');
  const instance = core.generate(recipeOf(100_000));
  const native = nativeReference(recipeOf(100_000), 0);
  row('', 'WebAssembly', 'native', 'ratio');
  for (const algorithm of ['greedy', 'pd2']) {
    const seconds = Math.min(...Array.from({ length: 5 }, () => core.solve(instance, { algorithm }).seconds));
    const nativeSeconds = native[`${algorithm}Seconds`];
    row(algorithm, `${seconds.toFixed(3)} s`, `${nativeSeconds.toFixed(3)} s`, (seconds / nativeSeconds).toFixed(2));
  }
}

const RULES = ['releases - duration', '-missing, releases', 'releases / duration - missing, share'];

export function rules() {
  heading('typed rules beside PD2: n = m = 100,000 and a million arcs, by turns, median of nine');
  row('', 'unit durations', 'times PD2', '10 to 100', 'times PD2');
  const choices = [
    { algorithm: 'pd2' },
    { algorithm: 'johnson' },
    ...RULES.map((rule) => ({ algorithm: 'rule', rule })),
  ];
  const columns = ['unit', 'long'].map((durations) => {
    const instance = core.generate({ ...recipeOf(100_000), durations });
    const rounds = Array.from({ length: 9 }, () => choices.map((choice) => core.solve(instance, choice).seconds));
    return choices.map((_, place) => median(rounds.map((round) => round[place])));
  });
  choices.forEach(({ algorithm, rule }, place) =>
    row(
      rule ?? algorithm,
      ...columns.flatMap((times) => [`${times[place].toFixed(3)} s`, (times[place] / times[0]).toFixed(2)]),
    ),
  );
}

function growth(folder) {
  heading('reading, then Gr and PD2, in a fresh process: n = m = 10,000 against 100,000');
  row('', 'seconds', 'times', 'MB added', 'times', 'MB in all', 'first Gr, PD2');
  for (const form of ['benchmark', 'typed', 'json', 'order lines']) {
    const [small, big] = [10_000, 100_000].map((size) => {
      const instance = core.generate(recipeOf(size));
      writeFileSync(
        join(folder, 'instance'),
        form === 'order lines' ? orderLines(instance) : writeInstance(instance, form),
      );
      // Through a shell that forks, or the child would inherit this process's peak memory as its own.
      return JSON.parse(
        execFileSync('sh', [
          '-c',
          '"$@"; :',
          'sh',
          process.execPath,
          join(ROOT, 'tests', 'bench', 'footprint.js'),
          join(folder, 'instance'),
        ]),
      );
    });
    const pair = (key, digits) => [
      `${small[key].toFixed(digits)}, ${big[key].toFixed(digits)}`,
      (big[key] / small[key]).toFixed(1),
    ];
    row(
      form,
      ...pair('seconds', 2),
      ...pair('added', 0),
      big.peak.toFixed(0),
      `${big.greedy.toFixed(2)}, ${big.pd2.toFixed(2)}`,
    );
  }
}

async function repeated() {
  heading('solves in a row, n = m = 20, all three algorithms');
  const own = await loadCore();
  row('after', 'WebAssembly', 'JavaScript');
  for (let seed = 1; seed <= 10_000; seed++) {
    const instance = own.generate({ family: 'mixed', trucks: 20, orders: 20, seed });
    for (const algorithm of ['greedy', 'pd2', 'exact']) own.solve(instance, { algorithm });
    if (![1000, 5000, 10_000].includes(seed)) continue;
    globalThis.gc();
    row(
      String(seed),
      ...[own.heapBytes(), process.memoryUsage().heapUsed].map((bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`),
    );
  }
}

async function refusals() {
  heading('seconds to refuse input past a limit');
  const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
  const trucks = (name, separator) => Array.from({ length: 2000 }, (_, index) => name(index)).join(separator);
  const [numbered, named] = [trucks(String, ' '), trucks((index) => `A${index}`, ', ')];
  const inputs = {
    'over 100 MB': () => 'x'.repeat(101 * 2 ** 20),
    'too many orders, 96 MB of baskets': () => 'milk,bread\n'.repeat(9_000_000),
    'too many orders, typed': () => lines(2_000_000, (index) => `B${index}: A1`),
    'too many orders, JSON': () =>
      JSON.stringify({ inbound: [], outbound: Array.from({ length: 200_001 }, (_, index) => ({ name: `B${index}` })) }),
    'too many arcs, benchmark': () =>
      `2000\n1001\n${'1 '.repeat(2000)}\n${'1 '.repeat(1001)}\n${lines(1001, () => `2000 ${numbered}`)}`,
    'too many arcs, matrix': () => lines(1001, () => `${'1,'.repeat(1999)}1`),
    'too many arcs, typed': () => lines(1001, (index) => `B${index}: ${named}`),
    'too many arcs, order lines': () =>
      `order,product\n${lines(2_000_001, (index) => `B${index >> 10},A${index & 1023}`)}`,
  };
  for (const [name, make] of Object.entries(inputs)) {
    const bytes = Buffer.from(make());
    globalThis.gc();
    const { value, seconds } = await timed(() => readInstance(bytes).catch((error) => error));
    row(name, seconds.toFixed(2), ` ${value.cause.code}`);
  }
}

export async function scale() {
  besideNative();
  await inScratchFolder(growth);
  await repeated();
  await refusals();
}
