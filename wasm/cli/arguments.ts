import { parseArgs } from 'node:util';
import { parseDoorCount, type Doors } from '../library/model/doors.js';

/** A mistake in the command itself, or a file that cannot be used. */
export class UsageError extends Error {}

/** A flag that the command does not know, or that lacks its value. The help has the cure. */
export class FlagError extends UsageError {
  readonly flag = /--[a-z-]+/.exec(this.message)?.[0];
}

export const BAD_INPUT = 2;

/** A line on standard error. It can quote a file, whose control characters must not reach the terminal. */
export function tell(message: string): void {
  process.stderr.write(`crossdock: ${message.replace(/\p{Cc}/gu, ' ')}\n`);
}

export interface Arguments<Flag extends string> {
  inputs: string[];
  has(flag: Flag): boolean;
  text(flag: Flag): string | undefined;
  number(flag: Flag): number | undefined;
  choice<Choice extends string>(flag: Flag, choices: readonly Choice[]): Choice | undefined;
}

export function toNumber(flag: string, text: string): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (!(value >= 0)) throw new UsageError(`--${flag} takes a number that is not negative, not “${text}”.`);
  return value;
}

export function parseArguments<const Flag extends string>(
  words: string[],
  valued: readonly Flag[],
  switches: readonly Flag[] = [],
): Arguments<Flag> {
  const options: Record<string, { type: 'string' | 'boolean' }> = {};
  for (const flag of valued) options[flag] = { type: 'string' };
  for (const flag of switches) options[flag] = { type: 'boolean' };
  let parsed;
  try {
    // A rule may start with a minus, which would otherwise be taken for another flag.
    const args = words.flatMap((word, place) => {
      if (words[place - 1] === '--rule') return `--rule=${word}`;
      return word === '--rule' && place + 1 < words.length ? [] : word;
    });
    parsed = parseArgs({ args, options, allowPositionals: true, tokens: true });
  } catch (error) {
    throw new FlagError(`${(error as Error).message.split(/\.\s/)[0] ?? ''}.`);
  }
  const { values, positionals, tokens } = parsed;
  for (const flag of valued) {
    const given = tokens.flatMap((token) => (token.kind === 'option' && token.name === flag ? [token.value] : []));
    if (new Set(given).size > 1) tell(`--${flag} is given more than once, and only the last counts.`);
  }
  const text = (flag: Flag): string | undefined => (values[flag] === undefined ? undefined : String(values[flag]));
  return {
    inputs: positionals,
    has: (flag) => flag in values,
    text,
    number(flag) {
      const value = text(flag);
      return value === undefined ? undefined : toNumber(flag, value);
    },
    choice(flag, choices) {
      const value = text(flag);
      const choice = choices.find((candidate) => candidate === value);
      if (value !== undefined && choice === undefined)
        throw new UsageError(`--${flag} takes one of ${choices.join(', ')}, not “${value}”.`);
      return choice;
    },
  };
}

/** Released scripts may pass a flag that does nothing, so that is a warning and no error. `when` ends the sentence. */
export function warnOfIdleFlags<Flag extends string>(
  args: Pick<Arguments<Flag>, 'has'>,
  flags: readonly NoInfer<Flag>[],
  when: string,
): void {
  const idle = flags.filter((flag) => args.has(flag)).map((flag) => `--${flag}`);
  if (idle.length > 0) tell(`${idle.join(', ')} ${idle.length > 1 ? 'have' : 'has'} no effect ${when}.`);
}

export function expectNoInputs({ inputs }: Pick<Arguments<string>, 'inputs'>): void {
  if (inputs[0] !== undefined) throw new UsageError(`This command takes no input, but got “${inputs[0]}”.`);
}

export function doorsFrom(args: Pick<Arguments<'doors'>, 'text'>): Doors | undefined {
  const text = args.text('doors');
  if (text === undefined) return undefined;
  const [, inbound, outbound = inbound] = /^\s*(\d+)\s*(?:,\s*(\d+)\s*)?$/.exec(text) ?? [];
  if (inbound === undefined || outbound === undefined)
    throw new UsageError(`--doors takes the inbound and the outbound doors, as in 2,3, not “${text}”.`);
  return { inbound: parseDoorCount(inbound), outbound: parseDoorCount(outbound) };
}
