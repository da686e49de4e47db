import { loadCore } from '../src/core-api/core.js';
import { EXERCISE_KINDS } from '../src/core-api/experiments.js';
import { DURATIONS, FAMILIES } from '../src/core-api/types.js';
import { writeInstance, WRITTEN_FORMS } from '../src/file-formats/write.js';
import { expectNoInputs, parseArguments, UsageError } from './arguments.js';
import { printExercises, SHEET_FLAGS, SHEET_SWITCHES } from './exercises.js';
import { print } from './files.js';

export async function generate(words: string[]): Promise<number> {
  const args = parseArguments(
    words,
    [
      'family',
      'trucks',
      'orders',
      'density',
      'durations',
      'seed',
      'k',
      'l',
      's',
      'to',
      'exercises',
      'count',
      ...SHEET_FLAGS,
    ],
    SHEET_SWITCHES,
  );
  expectNoInputs(args);
  const size = {
    trucks: args.number('trucks') ?? 8,
    orders: args.number('orders') ?? 8,
    seed: args.number('seed') ?? 1,
  };
  const core = await loadCore();

  const kind = args.choice('exercises', EXERCISE_KINDS);
  if (kind !== undefined) return printExercises(core, { kind, count: args.number('count') ?? 6, ...size }, args);
  const stray = [...SHEET_FLAGS, ...SHEET_SWITCHES].find((flag) => flag !== 'base' && args.has(flag));
  if (stray !== undefined) throw new UsageError(`--${stray} goes with --exercises.`);

  const family = args.choice('family', [...FAMILIES, 'tight']) ?? 'random';
  const k = args.number('k') ?? 4;
  const instance =
    family === 'tight'
      ? core.tightFamily(k, args.number('l') ?? k, args.number('s') ?? 3)
      : core.generate({
          family,
          ...size,
          density: args.number('density'),
          durations: args.choice('durations', DURATIONS),
        });
  print(writeInstance(instance, args.choice('to', WRITTEN_FORMS) ?? 'json'));
  return 0;
}
