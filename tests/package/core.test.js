import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createInstance, CrossdockError, DEFAULT_COMPARISON, loadCore } from '../../dist/index.js';
import { benchmarkSets, core, fixture, nativeReference, read, ROOT, worked } from '../support.js';

function causeOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(CrossdockError);
    return error.cause;
  }
  return 'no error';
}

test('the worked example comes back as plain values', () => {
  const { schedule, blocks } = structuredClone(core.pd2(worked));
  expect(schedule.inboundSequence).toEqual([3, 5, 4, 0, 1, 2]);
  expect(schedule.gaps).toEqual([{ start: 5, end: 6, order: 1, truck: 2 }]);
  expect(blocks.map(({ level, head, tail }) => [level, head, tail])).toEqual([
    [0, 0, 2],
    [1, 1, 1],
    [3, 3, 2],
  ]);
  expect(core.greedy(worked)).toMatchObject({ q: 3, upperBound: 10 });
  expect(core.bounds(worked)).toMatchObject({ lowerBound: 8, printedBound: 9, lemma1: 8, inD2: true });
  expect(core.steps(worked, 'greedy')[1]).toEqual({
    kind: 'rankTruck',
    truck: 3,
    reason: 'fraction',
    rival: 5,
    allowed: [3],
  });
  expect(core.solve(worked)).toMatchObject({ algorithm: 'exact', makespan: 8, optimal: true });
});

test.each(['random', 'd2', 'mixed', 'half', 'tenth', 'sparse', 'fanout3', 'fanout5'])(
  'native and WebAssembly agree on %s',
  (family) => {
    for (const [durations, trucks] of [
      ['unit', 130],
      ['short', 20],
      ['long', 90],
    ]) {
      const recipe = { family, trucks, orders: trucks + 5, durations, seed: trucks };
      const native = nativeReference(recipe, 20_000_000);
      const instance = core.generate(recipe);
      const search = core.search(instance);
      const { makespan, lowerBound, work } = search.run({ workLimit: 20_000_000 });
      expect(core.greedy(instance).schedule.outboundStart).toEqual(native.greedy);
      expect(core.pd2(instance).schedule.outboundStart).toEqual(native.pd2);
      expect([makespan, lowerBound, work]).toEqual(native.status);
      expect(search.schedule().outboundStart).toEqual(native.exact);
      search.close();
    }
  },
);

test('no result contradicts the baseline, and the literature set is all proved', async () => {
  const sets = await benchmarkSets();
  expect(sets).toHaveLength(147);
  for (const { set, name, instance, lower, upper } of sets) {
    const { makespan, lowerBound, optimal, schedule } = core.solve(instance, { workLimit: 100_000_000 });
    expect(core.check(instance, schedule), name).toBeNull();
    expect(makespan, name).toBeGreaterThanOrEqual(lower);
    expect(lowerBound, name).toBeLessThanOrEqual(upper);
    expect(optimal || set !== 'literature', name).toBe(true);
  }
});

test('times past 32 bits arrive whole', () => {
  const long = Array.from({ length: 5000 }, () => ({ duration: 1_000_000 }));
  const instance = { inbound: long, outbound: [{ duration: 7, needs: long.map((_, truck) => truck) }] };
  expect(core.solve(instance).makespan).toBe(5_000_000_007);
});

test('the checker refuses a schedule that starts an order too early', () => {
  const { schedule } = core.greedy(worked);
  expect(core.check(worked, { ...schedule, outboundStart: schedule.outboundStart.with(1, 5) })).toEqual({
    kind: 'precedence',
    machine: 2,
    operation: 1,
  });
});

test('bad input is an Error with a cause, and the core works on', () => {
  expect(causeOf(() => core.tightFamily(2, 3, 3))).toEqual({
    code: 'outOfRange',
    subject: 'l',
    value: 3,
    least: 1,
    most: 2,
  });
  expect(causeOf(() => core.schedule(worked, [0, 0, 1, 2, 3, 4])).code).toBe('notAnOrdering');
  expect(causeOf(() => core.schedule(worked, [0.5, 1, 2, 3, 4, 5])).code).toBe('notAnOrdering');
  expect(causeOf(() => core.solve(worked, { algorithm: 'best' })).code).toBe('unknownChoice');
  expect(causeOf(() => core.solve(worked, { timeLimit: NaN })).subject).toBe('timeLimit');
  expect(causeOf(() => core.greedy({ inbound: [{}], outbound: [{ needs: [1] }] })).subject).toBe('needs');
  expect(causeOf(() => core.greedy({ inbound: [{ duration: 1.5 }], outbound: [] })).code).toBe('badDuration');
  expect(causeOf(() => createInstance({ inbound: [{ name: 'A2' }, {}], outbound: [] }))).toEqual({
    code: 'duplicateName',
    name: 'A2',
  });
  expect(causeOf(() => core.generate({ family: 'half', trucks: 3000, orders: 3000 })).subject).toBe('arcs');
  for (let round = 0; round < 20_000; round++) expect(() => core.tightFamily(0, 0, 0)).toThrow();
  expect(core.solve(worked).makespan).toBe(8);
});

test('a search keeps to its memory cap, and solving frees what it takes', async () => {
  const own = await loadCore();
  const before = own.heapBytes();
  for (let seed = 0; seed < 3000; seed++) own.solve(own.generate({ family: 'half', trucks: 14, orders: 14, seed }));
  expect(own.heapBytes()).toBe(before);
  const hard = own.generate({ family: 'fanout5', trucks: 1100, orders: 1000 });
  expect(own.solve(hard, { memoryLimit: 2, workLimit: 1_500_000_000, focus: 'proof' }).optimal).toBe(false);
  expect(own.heapBytes()).toBe(before);
});

describe('experiments', () => {
  test('a summary matches statistics worked out here', () => {
    const trials = Array.from({ length: 41 }, (_, sample) =>
      core.trial({ ...DEFAULT_COMPARISON, trucks: 12, orders: 12 }, 0.25, sample),
    );
    const ratios = trials
      .map(({ recipe }) => core.generate(recipe))
      .map((instance) => core.greedy(instance).schedule.makespan / core.solve(instance).makespan);
    const sorted = ratios.toSorted((left, right) => left - right);
    expect(core.summarise(trials).greedy).toEqual({
      mean: expect.closeTo(ratios.reduce((sum, ratio) => sum + ratio) / 41, 10),
      least: sorted[0],
      lowerQuartile: sorted[10],
      median: sorted[20],
      upperQuartile: sorted[30],
      most: sorted[40],
      optimal: ratios.filter((ratio) => ratio === 1).length,
    });
  });

  test.each([
    ['worst-greedy', 'greedy', 51, 31],
    ['worst-pd2', 'pd2', 48, 30],
  ])('the gallery’s %s has the ratio that its lesson states', async (name, algorithm, makespan, optimum) => {
    const instance = await read(readFileSync(join(ROOT, 'web', 'examples', `${name}.txt`)));
    expect(core.solve(instance, { algorithm }).makespan).toBe(makespan);
    expect(core.solve(instance)).toMatchObject({ makespan: optimum, optimal: true });
    expect(core.shrink(algorithm, instance).instance).toEqual(instance);
  });

  test.each([2, 5, 30])('the family that takes Gr towards 2, at d = %i', (d) => {
    const size = d * d + d + 1;
    const shared = Array.from({ length: size - d }, (_, place) => d + place);
    const instance = {
      inbound: Array.from({ length: size }, () => ({})),
      outbound: Array.from({ length: size }, (_, order) => ({
        needs: order < d * d ? [Math.floor(order / d)] : shared,
      })),
    };
    expect(core.greedy(instance).schedule.makespan).toBe(2 * d * d + d + 2);
    expect(core.solve(instance)).toMatchObject({ makespan: d * d + 2 * d + 2, optimal: true });
  });
});

test('native and WebAssembly agree once the semidefinite bound and the minors are at work', () => {
  const recipe = { family: 'fanout5', trucks: 150, orders: 150 };
  const native = nativeReference(recipe, 600_000_000);
  const search = core.search(core.generate(recipe));
  const { makespan, lowerBound, work } = search.run({ workLimit: 600_000_000 });
  expect([[makespan, lowerBound, work], search.schedule().outboundStart]).toEqual([native.status, native.exact]);
});

test('a sparse instance whose covers coarse sampling misjudges is proved', async () => {
  const solution = core.solve(await read(fixture('sparse-n150.txt')), { workLimit: 1_500_000_000 });
  expect([solution.lowerBound, solution.makespan]).toEqual([158, 158]);
});
