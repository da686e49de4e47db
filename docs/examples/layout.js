// A graph as a cross-dock. Each vertex gets a truck, and an order that needs its own truck and its neighbours'. With
// unit durations the least makespan is vertices + pathwidth + 1, and the sequence of the orders is a best layout.
import { loadCore } from 'crossdock';

/** @typedef {Set<number>[]} Graph the neighbours of each vertex, counted from 0 */

/**
 * @param {Graph} graph
 * @returns {import('crossdock').InstanceDraft}
 */
export const instanceOf = (graph) => ({
  inbound: graph.map(() => ({})),
  outbound: graph.map((neighbours, vertex) => ({ needs: [...new Set([vertex, ...neighbours])] })),
});

/**
 * A sequence of the vertices, and two widths that hold the pathwidth between them. The sequence keeps to the larger.
 * @param {Graph} graph
 * @param {number} seconds
 */
export async function layOut(graph, seconds) {
  const core = await loadCore();
  const { schedule, makespan, lowerBound } = core.solve(instanceOf(graph), { timeLimit: seconds });
  return { layout: schedule.outboundSequence, least: lowerBound - graph.length - 1, most: makespan - graph.length - 1 };
}

/**
 * Words a value that was counted on the original problem, after checking it against the solver's bounds.
 * @param {number} counted
 * @param {number} least
 * @param {number} most
 */
export function verdict(counted, least, most) {
  if (counted < least || counted > most) throw new Error(`Counted ${counted}, but the solver says ${least} to ${most}`);
  return counted === least ? `${counted} (optimal)` : `${counted} (not proved; the optimum is at least ${least})`;
}
