// The commands that write an instance in another shape: as a link, or in another form.
import { writeInstance, WRITTEN_FORMS } from '../library/file-formats/write.js';
import { linkTo, LONG_LINK, writeLink } from '../library/link/codec.js';
import { parseArguments, UsageError } from './arguments.js';
import { loadOnlyInput, PAGE, print, warn } from './files.js';
import { READ_FLAGS, READ_SWITCHES } from './read-flags.js';

export function baseAddress(base: string | undefined): string {
  if (base !== undefined && !URL.canParse(base))
    throw new UsageError(`--base takes a whole address such as https://example.org/lab/, not “${base}”.`);
  return new URL(base ?? PAGE).href;
}

export async function link(words: string[]): Promise<number> {
  const args = parseArguments(words, ['base', ...READ_FLAGS], READ_SWITCHES);
  const base = baseAddress(args.text('base'));
  const address = linkTo(base, writeLink(await loadOnlyInput(args)));
  if (address.length > LONG_LINK)
    warn('link', `At ${address.length} characters it may be cut by chat and mail programs. A file is safer.`);
  print(`${address}\n`);
  return 0;
}

export async function convert(words: string[]): Promise<number> {
  const args = parseArguments(words, ['to', ...READ_FLAGS], READ_SWITCHES);
  const form = args.choice('to', WRITTEN_FORMS) ?? 'json';
  print(writeInstance((await loadOnlyInput(args)).instance, form));
  return 0;
}
