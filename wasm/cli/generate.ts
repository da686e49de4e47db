import { loadCore, type Core } from '../library/core-api/core.js';
import { EXERCISE_KINDS } from '../library/core-api/experiments.js';
import { DURATIONS, FAMILIES } from '../library/core-api/types.js';
import { writeInstance, WRITTEN_FORMS } from '../library/file-formats/write.js';
import { withDoors, type Instance } from '../library/model/instance.js';
import { doorsFrom, expectNoInputs, parseArguments, UsageError, warnOfIdleFlags, type Arguments } from './arguments.js';
import { printExercises, SHEET_FLAGS, SHEET_SWITCHES } from './exercises.js';
import { print } from './files.js';

/** The defaults give the benchmark's first instance. */
function cotaInstance(
  core: Core,
  args: Arguments<'trucks' | 'orders' | 'density' | 'durations' | 'doors' | 'seed'>,
): Instance {
  const drawn = (['orders', 'density', 'durations'] as const).find((flag) => args.has(flag));
  if (drawn !== undefined) throw new UsageError(`--family cota draws its own ${drawn}, so it takes no --${drawn}.`);
  const [trucks, seed] = [args.number('trucks') ?? 20, args.number('seed') ?? 17];
  const [, fewest, most = fewest] = /^(\d+)(?:-(\d+))?$/.exec(args.text('doors') ?? '2') ?? [];
  // A group with fixed doors draws none, so any pair has the operations of the group with 2.
  if (fewest === undefined) return withDoors(core.cotaInstance(trucks, [2, 2], seed), doorsFrom(args));
  if (Number(fewest) > Number(most)) throw new UsageError('--doors takes a range with the fewer first, as in 2-10.');
  return core.cotaInstance(trucks, [Number(fewest), Number(most)], seed);
}

function idleFor(family: string): ('trucks' | 'orders' | 'density' | 'durations' | 'seed' | 'k' | 'l' | 's')[] {
  if (family === 'tight') return ['trucks', 'orders', 'density', 'durations', 'seed'];
  return family === 'random' || family === 'cota' ? ['k', 'l', 's'] : ['density', 'k', 'l', 's'];
}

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
      'doors',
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
  if (kind !== undefined && args.has('doors'))
    throw new UsageError('Exercises are for one door a side, so they take no --doors.');
  if (kind !== undefined) {
    warnOfIdleFlags(args, ['family', 'density', 'durations', 'k', 'l', 's', 'to'], 'with --exercises');
    return printExercises(core, { kind, count: args.number('count') ?? 6, ...size }, args);
  }
  const stray = [...SHEET_FLAGS, ...SHEET_SWITCHES].find((flag) => flag !== 'base' && args.has(flag));
  if (stray !== undefined) throw new UsageError(`--${stray} goes with --exercises.`);

  const family = args.choice('family', [...FAMILIES, 'tight', 'cota']) ?? 'random';
  warnOfIdleFlags(args, ['count', 'base'], 'without --exercises');
  warnOfIdleFlags(args, idleFor(family), `with --family ${family}`);
  const k = args.number('k') ?? 4;
  let instance: Instance;
  if (family === 'cota') instance = cotaInstance(core, args);
  else if (family === 'tight')
    instance = withDoors(core.tightFamily(k, args.number('l') ?? k, args.number('s') ?? 3), doorsFrom(args));
  else {
    const [density, durations] = [args.number('density'), args.choice('durations', DURATIONS)];
    instance = core.generate({ family, ...size, density, durations, doors: doorsFrom(args) });
  }
  print(writeInstance(instance, args.choice('to', WRITTEN_FORMS) ?? 'json'));
  return 0;
}
