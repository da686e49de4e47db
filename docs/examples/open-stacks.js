// The open stacks problem of cutting stock. A customer's stack is open from the first pattern that the customer wants
// to the last. This finds a sequence of the patterns with the fewest stacks open at once.
import { layOut, verdict } from './layout.js';
import { runProgram } from './program.js';
import { customerGraph, readMatrix } from './stacks-matrix.js';

/**
 * How many stacks are open while each pattern of `sequence` is cut.
 * @param {number[][]} wants
 * @param {number[]} sequence
 */
function openStacks(wants, sequence) {
  const spans = wants.map((own) => {
    const wanted = new Set(own);
    /** @param {number} pattern */
    const isWanted = (pattern) => wanted.has(pattern);
    return { first: sequence.findIndex(isWanted), last: sequence.findLastIndex(isWanted) };
  });
  return sequence.map((_, at) => spans.filter(({ first, last }) => first <= at && at <= last).length);
}

const USAGE = 'node open-stacks.js FILE --customers rows|columns [--seconds 10]';

await runProgram(USAGE, ['customers'], async (lines, seconds, { customers }) => {
  const { wants, patterns } = readMatrix(lines, customers);
  const { layout, least, most } = await layOut(customerGraph(wants), seconds);
  // Each customer in turn gets the patterns that are still to cut. Those that nobody wants come last.
  const sequence = [...new Set([...layout.flatMap((customer) => wants[customer] ?? []), ...Array(patterns).keys()])];
  const open = openStacks(wants, sequence);
  const peak = open.reduce((one, other) => Math.max(one, other));
  return [
    `patterns: ${sequence.map((pattern) => pattern + 1).join(' ')}`,
    `open at each: ${open.join(' ')}`,
    `stacks: ${verdict(peak, least + 1, most + 1)}`,
  ];
});
