// generate --exercises: a sheet as links, and as Moodle questions.
import type { Core } from '../library/core-api/core.js';
import type { ExerciseProgress, ExerciseSettings } from '../library/core-api/experiments.js';
import { exerciseFragment, setExercises, SHEET_LIMITS, type Sheet } from '../library/homework/assignment.js';
import { writeGift } from '../library/homework/gift.js';
import { answerKey } from '../library/homework/key.js';
import { TASKS, type Task } from '../library/homework/tasks.js';
import { HOMEWORK_WORDS } from '../library/homework/words.js';
import { encodeLink, linkTo } from '../library/link/codec.js';
import { UsageError, type Arguments } from './arguments.js';
import { baseAddress } from './convert.js';
import { print, warn, writeOutput } from './files.js';
import { isInterrupted } from './interrupt.js';

const TRIES_A_SLICE = 4000;

export const SHEET_FLAGS = ['base', 'title', 'tasks', 'gift', 'sheet-link'] as const;
export const SHEET_SWITCHES = ['hand-in'] as const;
type SheetArguments = Arguments<(typeof SHEET_FLAGS)[number] | (typeof SHEET_SWITCHES)[number]>;

function tasksOf(list: string = TASKS.join()): Task[] {
  const named = list.split(',').map((name) => name.trim());
  const unknown = named.find((name) => !TASKS.some((task) => task === name));
  if (unknown !== undefined) throw new UsageError(`--tasks takes some of ${TASKS.join(', ')}, not “${unknown}”.`);
  return TASKS.filter((task) => named.includes(task));
}

async function findExercises(core: Core, settings: ExerciseSettings): Promise<ExerciseProgress> {
  const search = core.searchExercises(settings);
  for (;;) {
    const progress = search.advance(TRIES_A_SLICE);
    if (progress.state !== 'searching' || (await isInterrupted())) return progress;
  }
}

export async function printExercises(core: Core, settings: ExerciseSettings, args: SheetArguments): Promise<number> {
  const base = baseAddress(args.text('base'));
  const title = args.text('title') ?? '';
  if (title.length > SHEET_LIMITS.text) throw new UsageError(`--title takes at most ${SHEET_LIMITS.text} characters.`);
  const sheet: Sheet = {
    ...settings,
    title,
    tasks: tasksOf(args.text('tasks')),
    mode: args.has('hand-in') ? 'handIn' : 'practice',
    withOwn: false,
  };

  const { state, instances } = await findExercises(core, settings);
  if (state === 'noMoreExist') warn('generate', `Only ${instances.length} such instances exist at this size.`);
  if (state === 'gaveUp')
    warn('generate', `Only ${instances.length} such instances were found at this size; more may exist.`);
  const exercises = setExercises(sheet, instances, HOMEWORK_WORDS.exercise);
  const setsTasks = args.has('title') || args.has('tasks') || args.has('hand-in');
  const fragments = setsTasks
    ? exercises.map(exerciseFragment)
    : instances.map((instance) => encodeLink(instance, { view: 'try' }));
  for (const fragment of fragments) print(`${linkTo(base, fragment)}\n`);

  const [gift, sheetLink] = [args.text('gift'), args.text('sheet-link')];
  if (gift !== undefined)
    writeOutput(
      gift,
      writeGift({
        ...sheet,
        exercises: exercises.map(({ instance }) => ({ instance, key: answerKey(core, instance) })),
      }),
    );
  if (sheetLink !== undefined) {
    const fragment = encodeLink(instances[0] ?? { inbound: [], outbound: [] }, {
      view: 'experiment',
      tool: 'exercises',
      exercises: sheet,
    });
    writeOutput(sheetLink, `${linkTo(base, fragment)}\n`);
  }
  return instances.length === settings.count ? 0 : 1;
}
