// The pathwidth of a graph, which equals its vertex separation. Lay the vertices in a row, and at each gap count those
// on the right that have a neighbour on the left. This finds a layout whose largest count is least.
import { LIMITS } from 'crossdock';
import { layOut, verdict } from './layout.js';
import { InputError, numberAt, refuse, runProgram } from './program.js';

/**
 * After `p NAME VERTICES EDGES`, an edge is `e 1 2` in DIMACS and `1 2` in PACE. A comment starts with `c`.
 * @param {import('./program.js').Line[]} lines
 * @returns {import('./layout.js').Graph}
 */
function readGraph(lines) {
  const [header, ...edges] = lines.filter(({ words }) => !words[0]?.startsWith('c'));
  if (header === undefined) throw new InputError('the file has no graph');
  if (header.words[0] !== 'p' || header.words.length !== 4)
    refuse(header, 'expected “p edge VERTICES EDGES” (DIMACS) or “p tw VERTICES EDGES” (PACE)');
  const size = numberAt(header, 2, 'the number of vertices', [1, LIMITS.operations]);
  const promised = numberAt(header, 3, 'the number of edges', [0, LIMITS.arcs]);

  /** @type {import('./layout.js').Graph} */
  const graph = Array.from({ length: size }, () => new Set());
  for (const line of edges) {
    const first = line.words[0] === 'e' ? 1 : 0;
    if (line.words.length !== first + 2) refuse(line, 'expected an edge, as “e 1 2” or “1 2”');
    const one = numberAt(line, first, 'a vertex', [1, size]) - 1;
    const other = numberAt(line, first + 1, 'a vertex', [1, size]) - 1;
    graph[one]?.add(other);
    graph[other]?.add(one);
  }
  if (edges.length !== promised) refuse(header, `it promises ${promised} edges, but the file has ${edges.length}`);
  return graph;
}

/**
 * @param {import('./layout.js').Graph} graph
 * @param {number[]} layout
 */
function separation(graph, layout) {
  /** @type {Set<number>} */
  const leftOrBeside = new Set();
  return layout.reduce((widest, vertex, at) => {
    for (const near of [vertex, ...(graph[vertex] ?? [])]) leftOrBeside.add(near);
    return Math.max(widest, leftOrBeside.size - (at + 1));
  }, 0);
}

await runProgram('node pathwidth.js FILE [--seconds 10]', [], async (lines, seconds) => {
  const graph = readGraph(lines);
  const { layout, least, most } = await layOut(graph, seconds);
  return [
    `layout: ${layout.map((vertex) => vertex + 1).join(' ')}`,
    `pathwidth: ${verdict(separation(graph, layout), least, most)}`,
  ];
});
