// The public benchmarks of the open stacks problem, whose files are not ours to carry. `--folder` holds them, loose or in
// files.zip, as SET/NAME.txt, beside a published.csv with the columns set, instance, customers_are and published.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { createInstance } from '../../dist/index.js';
import { instanceOf } from '../../docs/examples/layout.js';
import { linesOf } from '../../docs/examples/program.js';
import { customerGraph, readMatrix } from '../../docs/examples/stacks-matrix.js';
import { dice } from './families.js';
import { heading, row, sum } from './report.js';
import { byTurns, coresOf } from './sets.js';

const LIMIT = 10;

/** With a seed, the customers are renumbered. */
function entriesOf(set, folder, seed) {
  const archive = join(folder, 'files.zip');
  const zipped = existsSync(archive) ? unzipSync(readFileSync(archive)) : {};
  const [header, ...rows] = linesOf(readFileSync(join(folder, 'published.csv'))).map(({ words }) => words);
  return rows
    .map((words) => Object.fromEntries(header.map((column, at) => [column, words[at]])))
    .filter((record) => record.set === set)
    .map(({ instance: name, customers_are: customersAre, published }) => {
      const file = `${set}/${name}.txt`;
      const { wants } = readMatrix(linesOf(zipped[file] ?? readFileSync(join(folder, file))), customersAre);
      const graph = customerGraph(seed === undefined ? wants : dice(seed).shuffled(wants));
      return { name, instance: createInstance(instanceOf(graph)), upper: wants.length + Number(published) };
    });
}

const runSet =
  (set) =>
  async ({ folder, seed, against, every }) => {
    heading(`open stacks, ${set}, ${LIMIT} s each; those over 1 s`);
    if (folder === undefined) return console.log('Left out, as --folder does not say where its files are.');
    const cores = await coresOf(against);
    const entries = entriesOf(set, folder, seed).filter((_, at) => at % every === 0);
    const results = entries.map((entry) => {
      const customers = entry.instance.inbound.length;
      const own = byTurns(cores, entry, { timeLimit: LIMIT }).map(({ lowerBound, makespan, seconds }) => ({
        least: lowerBound - customers,
        stacks: makespan - customers,
        published: entry.upper - customers,
        seconds,
      }));
      const cells = ({ least, stacks, seconds }) => [`${least}..${stacks}`, `${seconds.toFixed(2)} s`];
      if (own.some(({ seconds }) => seconds > 1)) row(`${entry.name} (${own[0].published})`, ...own.flatMap(cells));
      return own;
    });
    row('', 'proved', 'mean gap', 'as published', 'better', 'seconds in all');
    Object.keys(cores).forEach((name, at) => {
      const own = results.map((solutions) => solutions[at]);
      const count = (holds) => own.filter(holds).length;
      row(
        name,
        `${count(({ least, stacks }) => least === stacks)}/${own.length}`,
        `${(sum(own.map(({ least, stacks }) => (100 * (stacks - least)) / stacks)) / own.length).toFixed(2)}%`,
        count(({ stacks, published }) => stacks === published),
        count(({ stacks, published }) => stacks < published),
        sum(own.map(({ seconds }) => seconds)).toFixed(1),
      );
    });
  };

export const [chuStuckey, carvalhoSoma] = ['Chu_Stuckey', 'Carvalho_Soma'].map(runSet);
