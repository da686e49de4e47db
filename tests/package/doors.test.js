// Several doors, in the library, the files and the command line.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  createInstance,
  decodeLink,
  DEFAULT_COMPARISON,
  encodeLink,
  ganttFigure,
  markLinks,
  readInstance,
  swapSides,
  withDoors,
  writeInstance,
  writeSvg,
  writeTikz,
} from '../../dist/index.js';
import { core, crossdock, fixture, fixturePath, inScratchFolder, nativeReference, read, worked } from '../support.js';

const PINNED = {
  title: 'Вторник',
  inbound: [
    { name: 'Milk', duration: 300 },
    { name: 'Хлеб', duration: 1 },
    { name: 'Unneeded', duration: 2 },
  ],
  outbound: [
    { name: 'doors', duration: 1, needs: [0, 1] },
    { name: 'B2', duration: 4, needs: [] },
    { name: 'B3', duration: 1, needs: [1] },
  ],
  doors: { inbound: 2, outbound: 3 },
};
const causeOf = (text) =>
  read(text).then(
    () => 'no error',
    ({ cause }) => cause,
  );
const solved = (args, input) => JSON.parse(crossdock(['solve', ...args, '--json'], input).stdout);

test('version 2 files, links and seeds stay as they are', async () => {
  for (const name of ['instance.json', 'typed.txt']) expect(await read(fixture(`v2/${name}`))).toEqual(PINNED);
  expect(writeInstance(await read(fixture('v2/benchmark.txt')), 'benchmark')).toBe(writeInstance(PINNED, 'benchmark'));
  expect(decodeLink(fixture('v2/link.txt'))).toEqual({
    instance: PINNED,
    view: { view: 'try', ownOrder: [1, 0, 2], ownOutbound: [2, 1, 0] },
  });
  for (const [group, digest] of Object.entries(JSON.parse(fixture('v2/seeds.json')))) {
    const text = writeInstance(core.cotaInstance(20, group.split('-').map(Number), 17), 'benchmark');
    expect(createHash('sha256').update(text).digest('hex').slice(0, 16)).toBe(digest);
  }
});

test('with one door a side nothing has a trace of doors, and with more everything is marked as newer', () => {
  const one = withDoors(createInstance(PINNED), { inbound: 1, outbound: 1 });
  expect(Object.keys(one)).toEqual(['title', 'inbound', 'outbound']);
  expect(JSON.stringify(core.solve(worked))).not.toMatch(/door/i);
  expect([one, PINNED].map((instance) => JSON.parse(writeInstance(instance, 'json')).version)).toEqual([1, 2]);
  const links = [encodeLink(one), encodeLink(PINNED), encodeLink(one, { compare: { doors: PINNED.doors } })];
  expect(links.map((link) => link.slice(0, 3))).toEqual(['v1-', 'v2-', 'v2-']);
  expect(decodeLink(links[2]).instance).toEqual(one);
  expect(swapSides(createInstance(PINNED)).doors).toEqual({ inbound: 3, outbound: 2 });
});

test('text that was valid keeps its meaning', async () => {
  for (const name of ['doors', 'doors = 2', 'doors=2 3', 'ворота = 2']) {
    const { outbound, doors } = await read(`${name}: 2, 3\nB2: 2`);
    expect([outbound[0].name, doors]).toEqual([name, undefined]);
  }
  const { instance, notes } = await readInstance(fixture('v2/instance.json').replace('"version": 2', '"version": 1'));
  expect([instance.doors, notes[0].code]).toEqual([undefined, 'doorsNeedVersion']);
  expect((await read('B1: A1\nВорота = 4; 5  # two halls\nB2: A1')).doors).toEqual({ inbound: 4, outbound: 5 });
});

test.each([
  ['doors = 2\nB1: A1', { code: 'badDoors', line: 1 }],
  ['B1: A1\ndoors = 2, 101', { code: 'outOfRange', subject: 'doors', value: '101', line: 2 }],
  ['B1: A1\ndoors = two, 3', { code: 'outOfRange', value: 'two', line: 2 }],
  ['B1: A1\nB2: A1\ndoors = 2, 3\ndoors = 2, 3', { code: 'secondDoors', line: 4 }],
  [fixture('v2/instance.json').replace('"outbound":3', '"outbound":1.5'), { code: 'outOfRange', line: 4 }],
  [fixture('v2/instance.json').replace('"outbound":3', '"outbound":null'), { code: 'outOfRange', value: 'null' }],
  [fixture('v2/instance.json').replace(/\{"inbound":2.*\}/, '[2, 3]'), { code: 'wrongType', path: 'doors', line: 4 }],
  [fixture('v2/benchmark.txt').replace('2\n3', '0\n3'), { code: 'outOfRange', subject: 'doors', line: 3 }],
  [fixture('v2/benchmark.txt').replace('0 0 0', '0 0'), { code: 'wrongCount', expected: 3, found: 2, line: 15 }],
  [fixture('v2/benchmark.txt').replace('0 0 0', '0 2 0'), { code: 'outOfRange', value: 2, line: 15 }],
  [fixture('v2/benchmark.txt').slice(0, -6), { code: 'cutFile' }],
])('bad doors are named, with their line: %#', async (text, cause) => {
  expect(await causeOf(text)).toMatchObject(cause);
});

test('the library schedules, checks and refuses on doors', () => {
  const instance = core.cotaInstance(12, [2, 4], 18);
  const { schedule, optimal } = core.solve(instance, { timeLimit: Infinity });
  expect([optimal, core.check(instance, schedule)]).toEqual([true, null]);
  expect(core.schedule(instance, schedule.inboundSequence, schedule.outboundSequence)).toEqual(schedule);
  expect(core.check(instance, { ...schedule, inboundDoor: schedule.inboundDoor.map(() => 0) }).kind).toBe('overlap');
  expect(core.check(instance, { ...schedule, outboundDoor: schedule.outboundDoor.map(() => 9) }).kind).toBe(
    'noSuchDoor',
  );
  expect(() => core.steps(instance, 'greedy')).toThrow(/one door a side/);
  expect(() => core.schedule(instance, schedule.inboundSequence, [0])).toThrow(/each order exactly once/);
  expect(() => withDoors(instance, { inbound: 0 })).toThrow(/doors must be from 1 to 100/);

  const trial = core.trial({ ...DEFAULT_COMPARISON, trucks: 8, orders: 8, doors: PINNED.doors }, 0.3, 0);
  expect(trial).toMatchObject({
    proved: true,
    guarantee: null,
    best: core.solve(core.generate(trial.recipe)).makespan,
  });
  expect(trial.recipe.doors).toEqual(PINNED.doors);
});

test('under a work limit, native and WebAssembly agree on doors too', () => {
  for (const trucks of [20, 45, 500]) {
    const recipe = { family: 'half', trucks, orders: trucks, durations: 'long', doors: { inbound: 6, outbound: 4 } };
    const native = nativeReference(recipe, 60_000_000);
    const search = core.search(core.generate(recipe));
    const { makespan, lowerBound, work } = search.run({ workLimit: 60_000_000 });
    expect([[makespan, lowerBound, work], search.schedule().outboundStart]).toEqual([native.status, native.exact]);
  }
});

test('each door is a lane of its own in a figure, up to a hundred a side', () => {
  for (const count of [2, 100]) {
    const instance = core.generate({
      family: 'sparse',
      trucks: 200,
      orders: 200,
      doors: { inbound: count, outbound: count },
    });
    const figure = ganttFigure([{ algorithm: 'pd2', heading: '', instance, schedule: core.pd2(instance).schedule }]);
    const bars = figure.at(-1).shapes.filter((shape) => shape.operation);
    const lanes = new Set(bars.map(({ operation, y }) => `${operation.machine} ${operation.door} ${y}`));
    expect([bars.length, lanes.size, new Set(bars.map(({ y }) => y)).size]).toEqual([400, 2 * count, 2 * count]);
    expect(figure.at(-1).height).toBeLessThan(700);
    expect(writeSvg(figure)).toContain(`data-door="${count}"`);
    expect(writeTikz(figure)).toContain(`assemble ${count}`);
  }
});

test('the command line takes doors, and gives each operation its own', async () => {
  const file = fixturePath('v2/instance.json');
  expect(solved([file, '--algorithm', 'greedy']).inbound.map(({ door }) => door)).toEqual([2, 1, 1]);
  expect(solved([file, '--doors', '1,1']).inbound[0]).not.toHaveProperty('door');
  expect(crossdock(['solve', file]).stdout).toContain('M1, door 2:');
  expect(crossdock(['convert', '-', '--doors', '4,5', '--to', 'typed'], 'B1: A1').stdout).toBe(
    'doors = 4, 5\nB1: A1\n',
  );
  await inScratchFolder((folder) => {
    crossdock(['solve', file, '--algorithm', 'greedy', '--csv', join(folder, 'day.csv')]);
    expect(readFileSync(join(folder, 'day.csv'), 'utf8')).toMatch(/end,door\r\n.*Milk,0,300,300,2\r\n/s);
  });
  const cota = crossdock(['generate', '--family', 'cota', '--trucks', '20', '--doors', '2-4', '--seed', '133']).stdout;
  expect(solved(['-', '--work-limit', '2e9'], cota)).toMatchObject({ makespan: 921, optimal: true });
  for (const args of [
    ['solve', file, '--doors', '2-3'],
    ['solve', file, '--doors', '0,1'],
    ['generate', '--family', 'cota', '--orders', '9'],
    ['generate', '--family', 'cota', '--doors', '9-2'],
    ['generate', '--exercises', 'd2', '--doors', '2,2'],
  ]) {
    const { status, stderr } = crossdock(args);
    expect([status, stderr.trim().split('\n').length]).toEqual([2, 1]);
  }
});

test('a Try it link with doors is marked by both of its sequences', () => {
  const instance = withDoors(
    createInstance({ inbound: [], outbound: [3, 3, 2, 2, 2].map((duration) => ({ duration })) }),
    { outbound: 2 },
  );
  const links = [{}, { ownOutbound: [0, 2, 3, 1, 4] }, { ownOutbound: [0, 0] }].map(
    (view) => `#${encodeLink(instance, view)}`,
  );
  const marks = markLinks(core, links.join('\n'));
  expect(marks.map(({ kind, makespan, optimal }) => [kind, makespan, optimal])).toEqual([
    ['answer', 7, false],
    ['answer', 6, true],
    ['damaged', null, false],
  ]);
});

test('doors that no operation could use get no lane, and one line in the terminal', () => {
  const instance = { inbound: [{}, {}], outbound: [{ needs: [0, 1] }], doors: { inbound: 100, outbound: 1 } };
  const svg = writeSvg(ganttFigure([{ ...core.solve(instance), heading: '', instance }]));
  expect(svg.match(/unload \d+/g)).toEqual(['unload 1', 'unload 2']);
  expect(crossdock(['solve', '-', '--doors', '100,1'], 'B1: A1, A2').stdout).toContain('M1, doors 3 to 100: unused\n');
});

test('a slip in naming the doors is an error', () => {
  const draft = { inbound: [{}], outbound: [] };
  expect(() => core.solve({ ...draft, doors: { in: 2 } })).toThrow('cannot be “in”. Choose one of inbound, outbound.');
  expect(() => core.solve({ ...draft, doors: { inbound: '2' } })).toThrow('the text “2” is not allowed');
  expect(crossdock(['generate', '--family', 'cota', '--doors', '10-2']).stderr).toContain('the fewer first');
});
