// The library and the command line work from the core's list.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeInstance } from '../../dist/index.js';
import { core, crossdock, inScratchFolder, worked } from '../support.js';

const day = core.generate({ family: 'sparse', trucks: 9, orders: 9, durations: 'short', seed: 4 });

test.each(core.algorithms())('$id is in the library, in solve, in experiment and in the help', ({ id, takesRule }) =>
  inScratchFolder((folder) => {
    const rule = takesRule ? '-duration, releases' : undefined;
    const flags = ['--algorithm', id, ...(takesRule ? ['--rule', rule] : [])];
    const { schedule, makespan } = core.solve(day, { algorithm: id, rule });
    expect(core.check(day, schedule)).toBeNull();
    const text = writeInstance(day, 'json');
    expect(JSON.parse(crossdock(['solve', '-', '--json', ...flags], text).stdout)).toMatchObject({
      algorithm: id,
      makespan,
    });
    expect(crossdock(['solve', '--help']).stdout).toMatch(new RegExp(`--algorithm A .*\\b${id}\\b`));

    const csv = join(folder, 'all.csv');
    const size = ['--trucks', '9', '--orders', '9', '--durations', 'short', '--values', '0.3', '--samples', '4'];
    const [{ trials, summary }] = JSON.parse(
      crossdock(['experiment', '--json', '--csv', csv, ...size, ...flags]).stdout,
    ).points;
    const makespans = trials.map(({ recipe }) => core.solve(core.generate(recipe), { algorithm: id, rule }).makespan);
    expect(trials.map((trial) => trial[id] ?? trial.others[id])).toEqual(makespans);
    expect((summary[id] ?? summary.others[id]).most).toBe(
      Math.max(...trials.map(({ best }, at) => makespans[at] / best)),
    );
    const [header, first] = readFileSync(csv, 'utf8')
      .split('\r\n')
      .map((line) => line.split(','));
    expect(Number(first[header.indexOf(id)])).toBe(makespans[0]);

    const worst = core.searchWorstCase({ algorithm: id, rule, trucks: 7, orders: 7, seed: 1 }).advance(20_000);
    const small = core.shrink(id, worst.instance, rule);
    expect(core.solve(small.instance, { algorithm: id, rule }).makespan).toBe(small.makespan);
    expect(small.makespan).toBeGreaterThan(small.optimum);
  }),
);

test('the paper’s two keep the shapes of their results', () => {
  expect(Object.keys(core.greedy(worked))).toEqual(['schedule', 'lowerBound', 'q', 'upperBound']);
  expect(Object.keys(core.pd2(worked))).toEqual(['schedule', 'lowerBound', 'blocks', 'startInBlock']);
  const { comparison, points } = JSON.parse(
    crossdock(['experiment', '--json', '--values', '0.2', '--samples', '1']).stdout,
  );
  for (const part of [comparison, points[0].trials[0], points[0].summary]) expect(part).not.toHaveProperty('others');
});
