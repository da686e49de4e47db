// The flags that choose among the core's algorithms.
import type { ListedAlgorithm } from '../library/core-api/types.js';
import { UsageError, type Arguments } from './arguments.js';

/** The ids given to --algorithm, with commas between them. --rule alone stands for the algorithm that takes one. */
export function chosenAlgorithms(
  args: Arguments<'algorithm' | 'rule'>,
  list: readonly ListedAlgorithm[],
  more: readonly string[] = [],
): string[] {
  const known = [...list.map(({ id }) => id), ...more];
  const withRule = list.filter(({ takesRule }) => takesRule).map(({ id }) => id);
  const ids =
    args
      .text('algorithm')
      ?.split(',')
      .map((id) => id.trim()) ?? (args.has('rule') ? withRule : []);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown !== undefined) throw new UsageError(`--algorithm takes one of ${known.join(', ')}, not “${unknown}”.`);
  const needsRule = ids.some((id) => withRule.includes(id));
  if (needsRule && !args.has('rule')) throw new UsageError('Give the rule too, as in --rule "releases - duration".');
  if (!needsRule && args.has('rule')) throw new UsageError(`--rule goes with --algorithm ${withRule.join(' or ')}.`);
  return [...new Set(ids)];
}
