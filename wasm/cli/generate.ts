import { loadCore, type Core } from '../src/core-api/core.js';
import { EXERCISE_KINDS, type ExerciseSettings } from '../src/core-api/experiments.js';
import { DURATIONS, FAMILIES } from '../src/core-api/types.js';
import { writeInstance, WRITTEN_FORMS } from '../src/file-formats/write.js';
import type { Instance } from '../src/instance.js';
import { encodeLink, linkTo } from '../src/link/codec.js';
import { expectNoInputs, parseArguments } from './arguments.js';
import { baseAddress } from './convert.js';
import { print, warn } from './files.js';

function exercises(core: Core, settings: ExerciseSettings): Instance[] {
  const { state, instances } = core.searchExercises(settings).advance(2 ** 31 - 1);
  if (state === 'noMoreExist') warn('generate', `Only ${instances.length} such instances exist at this size.`);
  if (state === 'gaveUp')
    warn('generate', `Only ${instances.length} such instances were found at this size; more may exist.`);
  return instances;
}

export async function generate(words: string[]): Promise<number> {
  const args = parseArguments(words, [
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
    'base',
  ]);
  expectNoInputs(args);
  const size = {
    trucks: args.number('trucks') ?? 8,
    orders: args.number('orders') ?? 8,
    seed: args.number('seed') ?? 1,
  };
  const core = await loadCore();

  const kind = args.choice('exercises', EXERCISE_KINDS);
  if (kind !== undefined) {
    const base = baseAddress(args.text('base'));
    const count = args.number('count') ?? 6;
    const found = exercises(core, { kind, count, ...size });
    for (const instance of found) print(`${linkTo(base, encodeLink(instance, { view: 'try' }))}\n`);
    return found.length === count ? 0 : 1;
  }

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
