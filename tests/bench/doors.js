// Several doors: the published benchmark, a large dock, and CP-SAT. A gap here is over the lower bound, as published.
import { readFileSync } from 'node:fs';
import { core } from '../support.js';
import { heading, row, sum } from './report.js';
import { checked } from './sets.js';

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

export function doors({ seed }) {
  const entries = sample(seed);
  for (const timeLimit of [1, 10]) {
    heading(`several doors, ${entries.length} instances, ${timeLimit} s each`);
    const results = entries.map((entry) => ({ ...entry, ...checked(entry, { timeLimit }) }));
    const line = (name, some) =>
      row(
        name,
        percent(some.map(gapOf)),
        provedOf(some),
        seed === undefined ? percent(some.map(({ upper, makespan }) => (100 * (upper - makespan)) / upper)) : '-',
      );
    row('', 'mean gap', 'proved', 'below HgR');
    for (const [key, label] of [
      ['group', 'doors'],
      ['trucks', 'n ='],
    ]) {
      for (const value of new Set(results.map((result) => result[key])))
        line(
          `${label} ${value}`,
          results.filter((result) => result[key] === value),
        );
    }
    line('all', results);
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
