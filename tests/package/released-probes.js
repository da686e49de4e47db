// What a program or a stored link can rely on, as plain data. The same probes, run on a release's own build,
// wrote tests/fixtures/released.json.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { puzzleInstance } from '../../web/views/try/puzzles.ts';

const digest = (instances) =>
  createHash('sha256')
    .update(JSON.stringify(instances.map(({ inbound, outbound, doors }) => [inbound, outbound, doors])))
    .digest('hex')
    .slice(0, 16);

/** Each field's path and type, with all of a list's items under one path. */
function fieldsOf(value, path = '') {
  if (Array.isArray(value)) return [...new Set(value.flatMap((item) => fieldsOf(item, `${path}[]`)))];
  if (typeof value !== 'object' || value === null)
    return value === null || value === undefined ? [] : [`${path}:${typeof value}`];
  return Object.entries(value).flatMap(([key, field]) => fieldsOf(field, path ? `${path}.${key}` : key));
}

const PUZZLES = 'start last cover quick finish popular invest johnson beyond day'.split(' ');

/** The instances that seeds and names stand for. */
export function probeInstances(core) {
  const made = { doubling: [1, 3].map((d) => core.doublingFamily(d)), puzzles: PUZZLES.map(puzzleInstance) };
  for (const kind of ['d2', 'greedyNotOptimal', 'tieBreakMatters', 'neitherOptimal']) {
    // The smallest size lists all its graphs, and the others sample.
    for (const [trucks, orders, count, seed] of [
      [4, 4, 100, 1],
      [6, 7, 30, 1],
      [8, 8, 6, 1],
      [12, 9, 4, 2026],
      [20, 20, 2, 5],
    ])
      made[`${kind} ${trucks}x${orders}`] = core
        .searchExercises({ kind, count, trucks, orders, seed })
        .advance(2 ** 31 - 1).instances;
  }
  for (const choice of [{ algorithm: 'johnson' }, { algorithm: 'rule', rule: 'releases' }]) {
    const { instance } = core.searchWorstCase({ ...choice, trucks: 7, orders: 8, seed: 7 }).advance(5000);
    made[`worst ${choice.algorithm}`] = [instance, core.shrink(choice.algorithm, instance, choice.rule).instance];
  }
  made.doors = [core.generate({ family: 'sparse', trucks: 7, orders: 8, seed: 7, doors: { inbound: 2, outbound: 3 } })];
  return Object.fromEntries(Object.entries(made).map(([name, instances]) => [name, digest(instances)]));
}

/** The names and fields of a build's library and command line. A later release may have more, but none fewer. */
export async function probeNames(dist, fixturePath, answerLink) {
  const library = await import(pathToFileURL(join(dist, 'index.js')).href);
  const core = await library.loadCore();
  const cli = (...args) => spawnSync(process.execPath, [join(dist, 'cli.js'), ...args], { encoding: 'utf8' }).stdout;
  const declared = (file) => readFileSync(join(dist, 'types', file), 'utf8');
  const unit = core.tightFamily(2, 2, 3);
  const withDoors = library.withDoors(unit, { inbound: 2, outbound: 2 });
  const search = core.search(withDoors);
  const trial = core.trial({ ...library.DEFAULT_COMPARISON, others: ['johnson'] }, 0.2, 0);
  const tables = ['orders.csv', 'deliveries.csv'].map((name) => ({
    name,
    content: readFileSync(new URL(`../../docs/examples/${name}`, import.meta.url)),
  }));
  const day = library.readDay(core, tables);
  const daySearch = core.search(day.instance);
  const results = {
    library: Object.fromEntries(Object.entries(library).filter(([, value]) => typeof value === 'function')),
    constants: [library.LIMITS, library.DEFAULT_COMPARISON],
    core,
    algorithms: core.algorithms(),
    solve: core.solve(withDoors),
    search: [search, search.run({ workLimit: 1000 })],
    run: ['greedy', 'pd2', 'johnson', 'rule'].map((algorithm) => core.run(unit, { algorithm, rule: 'releases' })),
    paper: [core.greedy(unit), core.pd2(unit), core.bounds(unit)],
    steps: [...core.steps(unit, 'greedy'), ...core.steps(unit, 'pd2')],
    proofs: [core.holdBack(unit), core.searchTree(unit, 8)],
    trial: [trial, core.summarise([trial])],
    answerKey: library.answerKey(core, unit),
    reading: await library.readInstance(readFileSync(fixturePath('order-lines.csv'))),
    'a day': [day, core.solve(day.instance), core.run(day.instance, { algorithm: 'urgent' })],
    'search, for a day': daySearch.run({ workLimit: 1000 }),
    'solve --json, for a day': JSON.parse(cli('solve', fixturePath('v3/instance.json'), '--json')),
    'solve --json': JSON.parse(cli('solve', fixturePath('v2/instance.json'), '--json')),
    'experiment --json': JSON.parse(cli('experiment', '--json', '--samples', '1', '--algorithm', 'johnson')),
    'mark --json': JSON.parse(cli('mark', answerLink, '--json')),
  };
  return {
    ...Object.fromEntries(Object.entries(results).map(([name, value]) => [name, fieldsOf(value)])),
    types: [
      ...declared('index.d.ts').matchAll(/\b[A-Z]\w+(?=,|\s*\})/g),
      ...declared('core-api/types.d.ts').matchAll(/(?<=export (?:type|interface) )\w+/g),
    ].map(String),
    help: [...new Set(cli('help', 'all').match(/--[a-z-]+/g))],
  };
}
