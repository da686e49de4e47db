// The exact solver: the three sets, warehouses with structure, the peers, a large instance, and its limits.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadCore } from '../../dist/index.js';
import { buildCpp } from '../../tools/cmake.js';
import { core } from '../support.js';
import { structuredInstance } from './families.js';
import { gapOf, geometricMean, heading, row, sum } from './report.js';
import { byTurns, checked, coresOf, instancesOf } from './sets.js';

const LIMIT = 10;

const totals = (all) => [
  `${all.filter((one) => gapOf(one) === 0).length}/${all.length} proved`,
  `mean gap ${(sum(all.map(gapOf)) / all.length).toFixed(2)}%`,
];
const cells = ({ lowerBound, makespan, seconds }) => [`${lowerBound}..${makespan}`, `${seconds.toFixed(2)} s`];

async function runAll(entries, timeLimit, against, isShown) {
  const cores = await coresOf(against);
  const results = entries.map((entry) => {
    const solutions = byTurns(cores, entry, { timeLimit });
    if (solutions.some(isShown)) row(entry.name, ...solutions.flatMap(cells));
    return solutions;
  });
  Object.keys(cores).forEach((name, at) => {
    const own = results.map((solutions) => solutions[at]);
    row(name, ...totals(own), `${sum(own.map(({ seconds }) => seconds)).toFixed(3)} s in all`);
  });
}

const runSet =
  (set) =>
  async ({ seed, against }) => {
    heading(`${set}, ${LIMIT} s each; those over 1 s`);
    const entries = await instancesOf(set, seed);
    await runAll(entries, LIMIT, against, ({ seconds }) => seconds > 1);
    const recorded = entries.map(({ lower, upper }) => ({ lowerBound: lower, makespan: upper }));
    if (seed === undefined) row('baseline, as recorded', ...totals(recorded));
  };

export const [literature, frontier, open] = ['literature', 'frontier', 'open'].map(runSet);

const STRUCTURED = [
  [2, { rings: [58, 1000], depots: [80, 1000, 10_000], 'unit depots': [120, 1000, 10_000] }],
  [2, { clusters: [800, 2000], path: [1000, 10_000], tree: [1000, 10_000] }],
  [5, { rings: [100_000], 'unit depots': [100_000], tree: [100_000] }],
  [2, { local: [10_000] }],
];

export async function structured({ seed = 1, against }) {
  for (const [timeLimit, sizes] of STRUCTURED) {
    heading(`${Object.keys(sizes).join(', ')}, ${timeLimit} s each`);
    const entries = Object.entries(sizes).flatMap(([family, list]) =>
      list.map((size) => ({ name: `${family}, ${size}`, instance: structuredInstance(family, size, seed) })),
    );
    await runAll(entries, timeLimit, against, () => true);
  }
}

export async function peers({ seed }) {
  heading(`beside general solvers: literature with n = m >= 10, median seconds to a proof, ${LIMIT} s if none`);
  const all = await instancesOf('literature', seed);
  const sample = all.filter(
    ({ instance: { inbound, outbound } }) => inbound.length >= 10 && inbound.length === outbound.length,
  );
  const warmUps = all.filter((entry) => !sample.includes(entry) && entry.instance.inbound.length <= 10).slice(-10);
  const input = JSON.stringify({
    warmUps: warmUps.map(({ instance }) => instance),
    sample: sample.map(({ instance }) => instance),
  });
  const solvers = ['core', ...Object.keys((await import('./peers.js')).PEERS)];
  const script = fileURLToPath(new URL('time-one.js', import.meta.url));
  const results = solvers.map((name) =>
    JSON.parse(
      execFileSync(process.execPath, [script, name, String(LIMIT)], { input, encoding: 'utf8' })
        .split('\n')
        .at(-1),
    ),
  );

  row('', ...solvers);
  const ratios = sample.map(({ name }, at) => {
    const [ours, ...theirs] = results.map((own) => own[at]);
    if (theirs.some(({ optimum }) => optimum !== undefined && optimum !== ours.optimum))
      throw new Error(`A peer disagrees on ${name}`);
    const seconds = theirs.map((peer) => (peer.optimum === undefined ? LIMIT : peer.seconds));
    row(name, ours.seconds.toFixed(5), ...seconds.map((value) => value.toFixed(3)));
    return Math.min(...seconds) / ours.seconds;
  });
  row('against the best on each', `${geometricMean(ratios).toFixed(0)} times`, ' by geometric mean');
}

/** The switches are not part of the JavaScript interface, so a native program tries them. */
export function switches() {
  heading('each switch off in turn: three instances of a kind, their mean gap, and the work for all three');
  execFileSync(join(buildCpp('native', 'native_switches'), 'native_switches'), { stdio: 'inherit' });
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
