// The problem as integer programs. Each row is [terms, least], for sum(coefficient * variable) >= least.
// Variable 0 is the makespan, and the others are 0 or 1. Each model is told what the paper gives for free: the
// lower bound, the better of Gr and PD2, and that an order goes before any whose needs include its own.
import { core } from '../support.js';

export function knownFacts(instance) {
  const needs = instance.outbound.map((order) => new Set(order.needs));
  const within = (one, other) => [...needs[one]].every((truck) => needs[other].has(truck));
  return {
    lower: core.bounds(instance).lowerBound,
    upper: Math.min(core.greedy(instance).schedule.makespan, core.pd2(instance).schedule.makespan),
    precedes: (one, other) => one !== other && within(one, other) && (one < other || !within(other, one)),
  };
}

function program(instance) {
  const model = { ...knownFacts(instance), variables: 1, rows: [] };
  return {
    model,
    grid: (rows, columns) => rows.map(() => columns.map(() => model.variables++)),
    atLeast: (least, terms) => model.rows.push([terms, least]),
    implies: (cause, effect) =>
      model.rows.push([
        [
          [1, effect],
          [-1, cause],
        ],
        0,
      ]),
  };
}

/** done[p][j]: order j is among the first p + 1. unloaded[p][i]: truck i is needed by one of those. */
function positions(instance) {
  const { inbound, outbound } = instance;
  const { model, grid, atLeast, implies } = program(instance);
  const [done, unloaded] = [grid(outbound, outbound), grid(outbound, inbound)];
  const load = outbound.reduce((sum, { duration }) => sum + duration, 0);
  outbound.forEach((_, p) => {
    for (const sign of [1, -1])
      atLeast(
        sign * (p + 1),
        done[p].map((variable) => [sign, variable]),
      );
    outbound.forEach(({ needs }, j) => {
      if (p > 0) implies(done[p - 1][j], done[p][j]);
      for (const i of needs) implies(done[p][j], unloaded[p][i]);
      outbound.forEach((_other, k) => model.precedes(k, j) && implies(done[p][j], done[p][k]));
    });
    if (p > 0) inbound.forEach((_truck, i) => implies(unloaded[p - 1][i], unloaded[p][i]));
    const earlier = p > 0 ? outbound.map(({ duration }, j) => [duration, done[p - 1][j]]) : [];
    atLeast(load, [[1, 0], ...inbound.map(({ duration }, i) => [-duration, unloaded[p][i]]), ...earlier]);
  });
  return model;
}

/** before[j][k]: order j goes before order k. unloaded[j][i]: truck i is needed by j or an earlier order. */
function ordering(instance) {
  const { inbound, outbound } = instance;
  const { model, grid, atLeast, implies } = program(instance);
  const [before, unloaded] = [grid(outbound, outbound), grid(outbound, inbound)];
  outbound.forEach(({ needs }, j) => {
    atLeast(1, [[1, before[j][j]]]);
    outbound.forEach((_, k) => {
      for (const i of needs) implies(before[j][k], unloaded[k][i]);
      if (model.precedes(j, k)) atLeast(1, [[1, before[j][k]]]);
      if (k <= j) return;
      for (const sign of [1, -1])
        atLeast(sign, [
          [sign, before[j][k]],
          [sign, before[k][j]],
        ]);
      for (let l = j + 1; l < outbound.length; l++) {
        if (l !== k)
          atLeast(-2, [
            [-1, before[j][k]],
            [-1, before[k][l]],
            [-1, before[l][j]],
          ]);
      }
    });
    atLeast(0, [
      [1, 0],
      ...inbound.map(({ duration }, i) => [-duration, unloaded[j][i]]),
      ...outbound.map(({ duration }, k) => [-duration, before[j][k]]),
    ]);
  });
  return model;
}

export const MODELS = { positions, ordering };
