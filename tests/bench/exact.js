// The exact solver: the three sets beside the baseline's bounds, the peers, a large instance, and its limits.
import { loadCore } from '../../dist/index.js';
import { benchmarkSets, core } from '../support.js';
import { gapOf, geometricMean, heading, row, sum } from './report.js';

const LIMIT = 10;

/** With a seed: fresh instances of the same families and sizes, for which there is no baseline. */
async function instancesOf(set, seed) {
  const carried = (await benchmarkSets()).filter((entry) => entry.set === set);
  if (seed === undefined) return carried;
  return carried.map(({ name }, index) => {
    const [, family, trucks, orders, durations] = /(\w+)-n(\d+)-m(\d+)-(\w+)/.exec(name);
    return {
      name,
      instance: core.generate({
        family,
        trucks: Number(trucks),
        orders: Number(orders),
        durations,
        seed: 1000 * seed + index,
      }),
    };
  });
}

function checked({ name, instance, lower, upper }, options) {
  const solution = core.solve(instance, options);
  if (core.check(instance, solution.schedule) || solution.makespan < lower || solution.lowerBound > upper)
    throw new Error(`Wrong result on ${name}`);
  return solution;
}

const runSet =
  (set) =>
  async ({ seed }) => {
    heading(`${set}, ${LIMIT} s each`);
    const entries = await instancesOf(set, seed);
    row('those over 1 s', 'bounds', 'seconds', 'baseline');
    const solutions = entries.map((entry) => {
      const solution = checked(entry, { timeLimit: LIMIT });
      if (solution.seconds > 1)
        row(
          entry.name,
          `${solution.lowerBound}..${solution.makespan}`,
          solution.seconds.toFixed(2),
          entry.lower ? `${entry.lower}..${entry.upper}` : '-',
        );
      return solution;
    });
    const totals = (all) => [
      `${all.filter((one) => gapOf(one) === 0).length}/${all.length} proved`,
      `mean gap ${(sum(all.map(gapOf)) / all.length).toFixed(2)}%`,
    ];
    row('WebAssembly', ...totals(solutions), `${sum(solutions.map(({ seconds }) => seconds)).toFixed(3)} s in all`);
    if (seed === undefined)
      row(
        'baseline, as recorded',
        ...totals(entries.map(({ lower, upper }) => ({ lowerBound: lower, makespan: upper }))),
      );
  };

export const [literature, frontier, open] = ['literature', 'frontier', 'open'].map(runSet);

export async function peers({ seed }) {
  heading(`beside general solvers: literature with n = m >= 10, seconds to a proof, ${LIMIT} s if none`);
  const all = await instancesOf('literature', seed);
  const sample = all.filter(
    ({ instance }) => instance.inbound.length >= 10 && instance.inbound.length === instance.outbound.length,
  );
  // Every solver is warmed up first, on instances outside the sample.
  for (const entry of all) if (!sample.includes(entry)) checked(entry);
  // The core's runs come before the peers are loaded, as their threads and collections go on after a solve has returned.
  const solutions = new Map(sample.map((entry) => [entry, checked(entry)]));
  const { PEERS } = await import('./peers.js');
  for (const solve of Object.values(PEERS))
    await solve(core.generate({ family: 'mixed', trucks: 8, orders: 8, durations: 'long' }), 1);

  row('', 'core', ...Object.keys(PEERS));
  const ratios = [];
  for (const entry of sample) {
    const ours = solutions.get(entry);
    const theirs = [];
    for (const [peer, solve] of Object.entries(PEERS)) {
      const { seconds, optimum } = await solve(entry.instance, LIMIT);
      if (optimum !== undefined && optimum !== ours.makespan) throw new Error(`${peer} disagrees on ${entry.name}`);
      theirs.push(optimum === undefined ? LIMIT : Math.min(seconds, LIMIT));
    }
    row(entry.name, ours.seconds.toFixed(5), ...theirs.map((seconds) => seconds.toFixed(3)));
    ratios.push(Math.min(...theirs) / ours.seconds);
  }
  row('against the best on each', `${geometricMean(ratios).toFixed(0)} times`, ' by geometric mean');
}

export function large({ seed = 1 }) {
  heading('sparse, n = m = 10,000, 2 s');
  row('durations', 'Gr', 'PD2', 'exact', 'lower bound', 'gap', 'seconds');
  for (const durations of ['unit', 'long']) {
    const instance = core.generate({ family: 'sparse', trucks: 10_000, orders: 10_000, durations, seed });
    const solution = checked({ name: durations, instance }, { timeLimit: 2 });
    row(
      durations,
      core.greedy(instance).schedule.makespan,
      core.pd2(instance).schedule.makespan,
      solution.makespan,
      solution.lowerBound,
      `${gapOf(solution).toFixed(2)}%`,
      solution.seconds.toFixed(3),
    );
  }
}

export async function limits({ seed = 1 }) {
  heading('seconds taken under a time limit, and the memory after the longest run');
  const timeLimits = [0.05, 0.2, 1, 10];
  row('limit', ...timeLimits, 'heap');
  for (const [size, density] of [
    [150, 0.035],
    [1000, 0.5],
    [10_000, 0.001],
    [200_000, 0.000049],
  ]) {
    const own = await loadCore();
    const instance = own.generate({ family: 'random', trucks: size, orders: size, density, seed });
    const taken = timeLimits.map((timeLimit) => own.solve(instance, { timeLimit }).seconds.toFixed(3));
    row(`n = m = ${size}, density ${density}`, ...taken, `${(own.heapBytes() / 2 ** 20).toFixed(0)} MB`);
  }
}
