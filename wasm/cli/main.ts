import { VERSION } from '../library/version.js';
import { BAD_INPUT, tell, UsageError } from './arguments.js';
import { convert, link } from './convert.js';
import { experiment } from './experiment.js';
import { describeError, print, stopOnOutputError, warn } from './files.js';
import { generate } from './generate.js';
import { HELP } from './help.js';
import { INTERRUPTED, wasInterrupted } from './interrupt.js';
import { mark } from './mark.js';
import { serve } from './serve.js';
import { solve } from './solve.js';

const COMMANDS = new Map(Object.entries({ solve, link, convert, serve, generate, experiment, mark }));

async function main([name, ...words]: string[]): Promise<number> {
  if (name === undefined) {
    process.stderr.write(HELP);
    return BAD_INPUT;
  }
  if (name === 'help' || [name, ...words].some((word) => word === '--help' || word === '-h')) print(HELP);
  else if (name === '--version') print(`${VERSION}\n`);
  else {
    const command = COMMANDS.get(name);
    if (!command) throw new UsageError(`There is no command “${name}”. See crossdock --help.`);
    const status = await command(words);
    if (!wasInterrupted()) return status;
    warn(name, 'Interrupted. The output holds what had been done by then.');
    return INTERRUPTED;
  }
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
