// node time-one.js SOLVER LIMIT, with instances as JSON on standard input: a process for one solver alone.
// It prints each instance's median time, and the optimum if the solver proved it.
import { readFileSync } from 'node:fs';
import { core } from '../support.js';
import { median, sum } from './report.js';

const [name, limit] = [process.argv[2], Number(process.argv[3])];
const { warmUps, sample } = JSON.parse(readFileSync(0, 'utf8'));

function ours(instance, timeLimit) {
  const started = performance.now();
  const { optimal, makespan } = core.solve(instance, { timeLimit });
  return { seconds: (performance.now() - started) / 1000, optimum: optimal ? makespan : undefined };
}

const solve = name === 'core' ? ours : (await import('./peers.js')).PEERS[name];
for (const instance of warmUps) await solve(instance, 0.2);

const results = [];
for (const instance of sample) {
  const runs = [await solve(instance, limit)];
  // A time-out would only be the limit again. Otherwise three runs, or up to 101 where they are short.
  const wantsMore = () =>
    runs.length < 3 || (runs.length < 101 && (runs.length % 2 === 0 || sum(runs.map((run) => run.seconds)) < 1));
  while (runs[0].optimum !== undefined && wantsMore()) runs.push(await solve(instance, limit));
  results.push({ seconds: Math.min(median(runs.map((run) => run.seconds)), limit), optimum: runs[0].optimum });
}
// CP-SAT's idle threads would keep the process alive.
process.stdout.write(`\n${JSON.stringify(results)}`, () => process.exit());
