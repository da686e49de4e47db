// What the parts on the exact solver share: their instances, the check of each result, and a build to compare with.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { benchmarkSets, core } from '../support.js';

/** With a seed: fresh instances of the same families and sizes, for which there is no baseline. */
export async function instancesOf(set, seed) {
  const carried = (await benchmarkSets()).filter((entry) => entry.set === set);
  if (seed === undefined) return carried;
  return carried.map(({ name }, index) => {
    const [, family, trucks, orders, durations] = /(\w+)-n(\d+)-m(\d+)-(\w+)/.exec(name);
    const recipe = { family, trucks: Number(trucks), orders: Number(orders), durations, seed: 1000 * seed + index };
    return { name, instance: core.generate(recipe) };
  });
}

export function checked({ name, instance, lower, upper }, options, solver = core) {
  const solution = solver.solve(instance, options);
  if (core.check(instance, solution.schedule) || solution.makespan < lower || solution.lowerBound > upper)
    throw new Error(`Wrong result on ${name}`);
  return solution;
}

/** This build's core, and the one in the `dist` folder named by `--against`. */
export async function coresOf(against) {
  if (against === undefined) return { 'this build': core };
  const other = await import(pathToFileURL(resolve(against, 'index.js')).href);
  return { 'this build': core, 'the other': await other.loadCore() };
}

let turn = 0;

/** One solution from each core. Bounds that contradict each other stop the run. */
export function byTurns(cores, entry, options) {
  const solvers = Object.values(cores);
  const solutions = [];
  // The second to run finds the instance in the cache, so they take turns to go first.
  turn++;
  for (const at of solvers.map((_, index) => (index + turn) % solvers.length))
    solutions[at] = checked(entry, options, solvers[at]);
  if (solutions.some((one) => solutions.some((other) => one.lowerBound > other.makespan)))
    throw new Error(`The builds disagree on ${entry.name}`);
  return solutions;
}
