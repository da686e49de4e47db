import { VERSION } from '../library/version.js';
import { BAD_INPUT, FlagError, tell, UsageError } from './arguments.js';
import { convert, link } from './convert.js';
import { experiment } from './experiment.js';
import { describeError, print, stopOnOutputError, warn } from './files.js';
import { generate } from './generate.js';
import { helpOn, OVERVIEW, pointerToHelp } from './help.js';
import { INTERRUPTED, wasInterrupted } from './interrupt.js';
import { mark } from './mark.js';
import { serve } from './serve.js';
import { solve } from './solve.js';

const COMMANDS = new Map(Object.entries({ solve, link, convert, serve, generate, experiment, mark }));

const isHelpFlag = (word: string): boolean => word === '--help' || word === '-h';

/** The topic is the first word that does not itself ask for help, as in `help reading` or `solve day.csv --help`. */
function printHelp(words: string[]): void {
  const topic = words.find((word) => word !== 'help' && !isHelpFlag(word));
  const page = topic === undefined ? undefined : helpOn(topic);
  if (topic !== undefined && page === undefined) tell(`There is no help on “${topic}”.`);
  print(page ?? OVERVIEW);
}

async function runCommand(name: string, words: string[]): Promise<number> {
  const command = COMMANDS.get(name);
  if (!command) throw new UsageError(`There is no command “${name}”. See crossdock --help.`);
  const status = await command(words).catch((error: unknown) => {
    if (error instanceof FlagError) throw new UsageError(`${error.message} See ${pointerToHelp(name, error.flag)}.`);
    throw error;
  });
  if (!wasInterrupted()) return status;
  warn(name, 'Interrupted. The output holds what had been done by then.');
  return INTERRUPTED;
}

async function main([name, ...words]: string[]): Promise<number> {
  if (name === undefined) {
    process.stderr.write(OVERVIEW);
    return BAD_INPUT;
  }
  if (name === 'help' || [name, ...words].some(isHelpFlag)) printHelp([name, ...words]);
  else if (name === '--version') print(`${VERSION}\n`);
  else return runCommand(name, words);
  return 0;
}

process.stdout.on('error', stopOnOutputError);
// There is nowhere left to report this, and the exit status still tells how the command went.
process.stderr.on('error', () => undefined);

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  tell(describeError(error));
  process.exitCode = BAD_INPUT;
}
