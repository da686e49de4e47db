// Several doors: the published benchmark, a large dock, and CP-SAT. A gap here is over the lower bound, as published.
import { readFileSync } from 'node:fs';
import { core } from '../support.js';
import { dockInstance } from './families.js';
import { heading, row, sum } from './report.js';
import { byTurns, checked, coresOf } from './sets.js';

const mean = (values) => sum(values) / values.length;
const gapOf = ({ makespan, lowerBound }) => (100 * (makespan - lowerBound)) / lowerBound;
const percent = (values) => `${mean(values).toFixed(2)}%`;
const provedOf = (results) => `${results.filter(({ optimal }) => optimal).length}/${results.length}`;

/** A seed moves every instance's own, which leaves nothing published to compare with. */
function sample(shift) {
  const lines = readFileSync(new URL('doors-sample.csv', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  return lines
    .filter((line) => /^\d/.test(line))
    .map((line) => {
      const [group, trucks, seed, lower, upper] = line.split(',');
      const [fewest, most = fewest] = group.split('-').map(Number);
      const instance = core.cotaInstance(Number(trucks), [fewest, most], Number(seed) + 1000 * (shift ?? 0));
      const published = shift === undefined && { lower: Number(lower), upper: Number(upper) };
      return { name: `${group} doors, n = ${trucks}, seed ${seed}`, group, trucks, instance, ...published };
    });
}

export async function doors({ seed, against, every }) {
  const entries = sample(seed).filter((_, at) => at % every === 0);
  const cores = await coresOf(against);
  for (const timeLimit of [1, 10]) {
    heading(`several doors, ${entries.length} instances, ${timeLimit} s each`);
    const results = entries.map((entry) => byTurns(cores, entry, { timeLimit }).map((one) => ({ ...entry, ...one })));
    const cells = (some) => [
      percent(some.map(gapOf)),
      provedOf(some),
      seed === undefined ? percent(some.map(({ upper, makespan }) => (100 * (upper - makespan)) / upper)) : '-',
    ];
    const line = (name, some) => row(name, ...some[0].flatMap((_, at) => cells(some.map((own) => own[at]))));
    row('', ...Object.keys(cores).flatMap((name) => [`${name}: gap`, 'proved', 'below HgR']));
    for (const [key, label] of [
      ['group', 'doors'],
      ['trucks', 'n ='],
    ]) {
      for (const value of new Set(entries.map((entry) => entry[key])))
        line(
          `${label} ${value}`,
          results.filter(([result]) => result[key] === value),
        );
    }
    line('all', results);
  }
}

/** A family, its trucks and orders, and its doors. */
const DOCKS = [
  ['slots', [25, 25], [5, 5]],
  ['slots', [40, 40], [10, 10]],
  ['seconds', [20, 20], [3, 3]],
  ['baskets', [20, 20], [4, 4]],
  ['baskets', [40, 40], [10, 10]],
  ['baskets', [12, 60], [1, 5]],
  ['popular', [30, 200], [2, 12]],
  ['popular', [50, 450], [2, 18]],
  ['dense', [12, 400], [4, 100]],
  ['dense', [12, 401], [4, 100]],
  ['dense', [150, 150], [50, 50]],
  ['dense', [450, 450], [100, 100]],
];

export async function docks({ seed = 1, against }) {
  heading('docks unlike the published benchmark, two of each kind, 2 s');
  const cores = await coresOf(against);
  const results = DOCKS.flatMap(([family, sizes, counts]) =>
    [2 * seed, 2 * seed + 1].map((own) => {
      const name = `${family} ${sizes.join(' × ')}, ${counts.join(' and ')}`;
      const solutions = byTurns(cores, { name, instance: dockInstance(family, sizes, counts, own) }, { timeLimit: 2 });
      row(name, ...solutions.map(({ lowerBound, makespan }) => `${lowerBound}..${makespan}`));
      return solutions;
    }),
  );
  const byBuild = Object.keys(cores).map((_, at) => results.map((solutions) => solutions[at]));
  row('proved', ...byBuild.map(provedOf));
  row('mean gap', ...byBuild.map((own) => percent(own.map(gapOf))));
}

export async function doorsLimits({ seed = 1, against }) {
  heading('seconds taken under a limit of 1 s, with 10 and 20 doors, three times each');
  const cores = await coresOf(against);
  row('', ...Object.keys(cores));
  for (const [family, trucks, orders, density] of [
    ['random', 200_000, 200_000, 0.000049],
    ['sparse', 200_000, 200_000],
    ['sparse', 2000, 200_000],
    ['half', 1990, 1990],
  ]) {
    const recipe = { family, trucks, orders, density, durations: 'long', seed, doors: { inbound: 10, outbound: 20 } };
    const entry = { name: `${family}, ${trucks} × ${orders}`, instance: core.generate(recipe) };
    const runs = [1, 2, 3].map(() => byTurns(cores, entry, { timeLimit: 1 }));
    row(entry.name, ...runs[0].map((_, at) => runs.map((own) => own[at].seconds.toFixed(2)).join(' ')));
  }
}

export function doorsLarge({ seed = 1 }) {
  heading('2,000 trucks, 10,000 orders, 10 and 20 doors, 2 s');
  const listed = core.algorithms().filter(({ takesRule }) => !takesRule);
  row('', ...listed.map(({ id }) => id), 'exact', 'lower bound', 'gap');
  for (const [family, durations] of [
    ['sparse', 'long'],
    ['sparse', 'unit'],
    ['fanout5', 'long'],
    ['random', 'long'],
  ]) {
    const recipe = { family, durations, trucks: 2000, orders: 10_000, density: 0.01, seed };
    const instance = core.generate({ ...recipe, doors: { inbound: 10, outbound: 20 } });
    const solution = checked({ name: family, instance }, { timeLimit: 2 });
    const byRules = listed.map(({ id }) => core.solve(instance, { algorithm: id }).makespan);
    row(`${family}, ${durations}`, ...byRules, solution.makespan, solution.lowerBound, percent([gapOf(solution)]));
  }
}

export async function doorsPeer({ seed }) {
  const LIMIT = 10;
  heading(`beside CP-SAT, ${LIMIT} s each: the first instance of each group at n = 20, 40 and 80`);
  const entries = sample(seed).filter(({ trucks }, at) => at % 3 === 0 && ['20', '40', '80'].includes(trucks));
  // The core's runs come before the peer is loaded, as its threads go on after a solve has returned.
  const ours = entries.map((entry) => checked(entry, { timeLimit: LIMIT }));
  const { cpSatIntervals } = await import('./peers.js');
  const theirs = [];
  row('', 'core', 'CP-SAT');
  for (const [at, { name, instance }] of entries.entries()) {
    const { found, bound } = await cpSatIntervals(instance, LIMIT);
    if (found < ours[at].lowerBound || bound > ours[at].makespan) throw new Error(`CP-SAT disagrees on ${name}`);
    // It starts from the core's first bounds, and keeps them where it finds no better.
    const first = core.solve(instance, { workLimit: 0 });
    const [lowerBound, makespan] = [Math.max(bound, first.lowerBound), found ?? first.makespan];
    theirs.push({ lowerBound, makespan, optimal: lowerBound === makespan });
    row(name, ...[ours[at], theirs[at]].map((result) => `${result.lowerBound}..${result.makespan}`));
  }
  row('mean gap', ...[ours, theirs].map((results) => percent(results.map(gapOf))));
  row('proved', provedOf(ours), provedOf(theirs));
  row(
    'CP-SAT longer by',
    '',
    percent(theirs.map(({ makespan }, at) => (100 * (makespan - ours[at].makespan)) / ours[at].makespan)),
  );
}
