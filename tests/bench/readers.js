// This reader beside those of other builds: what each makes of generated files, and how fast it reads.
// node --expose-gc tests/bench/readers.js outcomes|speed OTHER/dist... [--seed N] [--show KIND]
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { writeInstance } from '../../dist/index.js';
import { generatedFiles, KINDS, outcomeOf } from '../package/generated-files.js';
import { core, ROOT } from '../support.js';
import { heading, median, row } from './report.js';

const FILES_A_SIZE = 60;
const ROUNDS = 7;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: 'string', default: '1' }, show: { type: 'string' } },
});
const [part, ...others] = positionals;
const readers = await Promise.all(
  [...others, join(ROOT, 'dist')].map(
    async (dist) => (await import(pathToFileURL(resolve(dist, 'index.js')).href)).readInstance,
  ),
);

async function outcomes() {
  heading('files read rightly / wrongly; then, of those that another build read rightly, what this one does instead');
  const instead = ['first offer', 'later offer', 'refused', 'wrong'];
  row('', ...others, 'this', ...instead);
  const all = [];
  const report = (name, results) => {
    const count = (reader, outcome) => results.filter((result) => result[reader] === outcome).length;
    const promised = results.filter((result) => result.slice(0, -1).includes('right'));
    row(
      `${name} (${results.length})`,
      ...readers.map((_, reader) => `${count(reader, 'right')} / ${count(reader, 'wrong')}`),
      ...instead.map((outcome) => promised.filter((result) => result.at(-1) === outcome).length),
    );
  };
  for (const kind of KINDS) {
    const results = [];
    for (const file of generatedFiles(kind, FILES_A_SIZE, Number(values.seed))) {
      const result = [];
      for (const read of readers) result.push(await outcomeOf(read, file));
      results.push(result);
      const isWorse = result.at(-1) === 'wrong' || (result.includes('right') && result.at(-1) !== 'right');
      if (isWorse && kind === values.show) console.log(result.join(), JSON.stringify(file.input).slice(0, 120));
    }
    report(kind, results);
    all.push(...results);
  }
  report('all', all);
}

async function speed() {
  heading(`processor seconds to read 50,000 orders with 500,000 arcs, by turns, median of ${ROUNDS}`);
  row('', ...others, 'this', ...others.map(() => 'this / other'));
  const instance = core.generate({ family: 'random', trucks: 50_000, orders: 50_000, density: 10 / 50_000 });
  const narrow = core.generate({ family: 'random', trucks: 200, orders: 25_000, density: 0.1 });
  const lines = ({ outbound }, line) => outbound.map(line).join('');
  const texts = {
    ...Object.fromEntries(['benchmark', 'typed', 'json'].map((form) => [form, writeInstance(instance, form)])),
    'order lines': `order,product\n${lines(instance, ({ name, needs }) => needs.map((truck) => `${name},A${truck}\n`).join(''))}`,
    baskets: lines(instance, ({ needs }) => `${needs.map((truck) => `A${truck}`)}\n`),
    'matrix, 25,000 by 200': lines(
      narrow,
      ({ needs }) => `${narrow.inbound.map((_, truck) => +needs.includes(truck))}\n`,
    ),
  };
  for (const [name, text] of Object.entries(texts)) {
    const bytes = Buffer.from(text);
    const times = readers.map(() => []);
    for (let turn = 0; turn < ROUNDS * readers.length; turn++) {
      const reader = (turn + Math.floor(turn / readers.length)) % readers.length;
      globalThis.gc?.();
      const started = process.cpuUsage();
      await readers[reader](bytes);
      times[reader].push(process.cpuUsage(started).user / 1e6);
    }
    const medians = times.map(median);
    const ratios = medians.slice(0, -1).map((seconds) => (medians.at(-1) / seconds).toFixed(2));
    row(name, ...medians.map((seconds) => seconds.toFixed(3)), ...ratios);
  }
}

await { outcomes, speed }[part]();
