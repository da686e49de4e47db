// A solution in words, for the terminal.
import { nameOf } from '../library/algorithm-names.js';
import type { Solution } from '../library/core-api/solve.js';
import type { SearchStatus } from '../library/core-api/types.js';
import { clockText } from '../library/model/clock.js';
import { doorsOf } from '../library/model/doors.js';
import type { Side } from '../library/model/sides.js';
import { at, type Instance } from '../library/model/instance.js';
import { shortName } from './files.js';

const LISTED = 40;

const shortList = (names: readonly string[], count: number): string =>
  names.join(', ') + (count > LISTED ? `, and ${count - LISTED} more (--json or --csv has all)` : '');

export function verdict(instance: Instance, solution: Solution<string>): string {
  const { algorithm, makespan, lowerBound, optimal, worstDelay, worstDelayBound = 0, totalDelay = 0 } = solution;
  const name = algorithm === 'exact' ? 'Exact solver' : nameOf(algorithm);
  const end = `makespan ${makespan}${instance.start === undefined ? '' : ` (${clockText(instance.start, makespan)})`}`;
  if (worstDelay !== undefined && worstDelay > 0)
    return `${name}: worst delay ${worstDelay}, ${optimal ? 'proved least' : `lower bound ${worstDelayBound}`}; total delay ${totalDelay}; ${end}`;
  const gap = ((100 * (makespan - lowerBound)) / makespan).toFixed(1);
  return `${name}: ${worstDelay === 0 ? 'no order is late; ' : ''}${end}, ${optimal ? 'proved optimal' : `lower bound ${lowerBound} (gap ${gap}%)`}`;
}

export const progressText = ({ lowerBound, makespan, worstDelay = 0, worstDelayBound = 0 }: SearchStatus): string =>
  worstDelay > 0
    ? `the least worst delay is between ${worstDelayBound} and ${worstDelay}`
    : `the optimum is between ${lowerBound} and ${makespan}`;

export function describe(input: string, instance: Instance, solution: Solution<string>): string {
  const { schedule } = solution;
  const list = (side: Side, all: number[]): string =>
    shortList(
      all.slice(0, LISTED).map((index) => at(instance[side], index).name),
      all.length,
    );
  const lines = (['inbound', 'outbound'] as const).flatMap((side, machine) => {
    const [sequence, doorOf] = [schedule[`${side}Sequence`], schedule[`${side}Door`]];
    if (!doorOf) return `M${machine + 1}: ${list(side, sequence)}`;
    const all = doorsOf(instance)[side];
    const used = doorOf.reduce((most, door) => Math.max(most, door + 1), 0);
    // One line serves all the doors past the last that is used.
    return Array.from({ length: Math.min(all, used + 1) }, (_, door) => {
      const own = sequence.filter((index) => doorOf[index] === door);
      const name = door === used && all > used + 1 ? `doors ${door + 1} to ${all}` : `door ${door + 1}`;
      return `M${machine + 1}, ${name}: ${own.length === 0 ? 'unused' : list(side, own)}`;
    });
  });
  const { late = [] } = schedule;
  const latest = late.slice(0, LISTED).map(({ order, delay }) => `${at(instance.outbound, order).name} by ${delay}`);
  if (late.length > 0) lines.unshift(`Late: ${shortList(latest, late.length)}`);
  return `${[shortName(input), `${verdict(instance, solution)}, in ${solution.seconds.toFixed(3)} s`, ...lines].join('\n  ')}\n`;
}
