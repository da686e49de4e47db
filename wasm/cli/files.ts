// The command line's reading and writing.
import { createReadStream, existsSync, fstatSync, statSync, writeFileSync } from 'node:fs';
import { checkDayOptions, type DayFile } from '../library/day/tables/options.js';
import type { Reading } from '../library/file-formats/layout.js';
import { readInstance } from '../library/file-formats/read.js';
import { arcCount, withDoors } from '../library/model/instance.js';
import { checkFileSize } from '../library/model/limits.js';
import { readLink, looksLikeLink } from '../library/link/codec.js';
import type { Linked } from '../library/link/payload.js';
import { NOTE_TEXT } from '../library/errors/notes.js';
import { CrossdockError, word } from '../library/errors/error.js';
import { BAD_INPUT, doorsFrom, tell, UsageError, warnOfIdleFlags } from './arguments.js';
import { asksForDay, dayOptions } from './day-flags.js';
import { readDayInput, withStart } from './read-day.js';
import { hintFor, idleReadFlags, overrulingOf, readOptions, type ReadArguments } from './read-flags.js';

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'This is a folder.',
  EACCES: 'Permission is denied.',
  ENOSPC: 'The disk is full.',
  EDQUOT: 'The disk quota is used up.',
  EFBIG: 'The file is larger than the system allows.',
};

/** Anything but bad input is a fault of the program, and is thrown on. */
export function describeError(error: unknown): string {
  if (error instanceof CrossdockError)
    return error.message.replace(/(?<=^|: )Line(?= \d+: )/, 'line') + hintFor(error.cause);
  if (error instanceof UsageError) return error.message;
  if (error instanceof Error && 'syscall' in error && 'code' in error)
    return SYSTEM_ERRORS[String(error.code)] ?? error.message;
  throw error;
}

export const shortName = (input: string): string =>
  looksLikeLink(input) && input.length > 70 ? `${input.slice(0, 40)}…${input.slice(-12)}` : input;

export function warn(input: string, message: string): void {
  tell(`${shortName(input)}: ${message}`);
}

export async function readBytes(input: string): Promise<Uint8Array> {
  if (input !== '-') checkFileSize(statSync(input).size);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (input === '-'
    ? process.stdin
    : createReadStream(input, { highWaterMark: 1 << 20 })) as AsyncIterable<Buffer>) {
    checkFileSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function describeTable({ form, encoding, header = [], columns = {}, instance }: Reading): string {
  const used = Object.entries(columns).map(([role, number]) => `${role} = “${header[number - 1] ?? ''}”`);
  const counts = `n = ${instance.inbound.length}, m = ${instance.outbound.length}, arcs = ${arcCount(instance)}`;
  return `Read as ${[form, encoding ?? 'a workbook', ...used].join(', ')}: ${counts}.`;
}

const describeSource = ({ form, sheet }: Reading): string =>
  sheet === undefined ? `text (${form})` : `a workbook (${form})`;

function openLink(input: string, link: string, args: ReadArguments): Linked {
  warnOfIdleFlags(args, idleReadFlags(args), `on ${shortName(input)}. The link was read as it stands`);
  const linked = readLink(link);
  return { ...linked, instance: withStart(linked.instance, args) };
}

async function readDeliveries(args: ReadArguments): Promise<DayFile[]> {
  const name = args.text('deliveries');
  try {
    return name === undefined ? [] : [{ name, content: await readBytes(name) }];
  } catch (error) {
    throw new UsageError(`${name ?? ''}: ${describeError(error)}`);
  }
}

/** A file, "-" or a share link. What the reader assumed or left out goes to standard error. */
async function readInput(input: string, args: ReadArguments): Promise<Linked> {
  if (looksLikeLink(input) && !existsSync(input)) return openLink(input, input, args);
  const bytes = await readBytes(input);
  // A long link does not fit on a command line, so it may come in a file or a pipe.
  const start = new TextDecoder().decode(bytes.subarray(0, 4096));
  if (looksLikeLink(start)) return openLink(input, new TextDecoder().decode(bytes), args);
  if (asksForDay(args)) {
    const day = await readDayInput([{ name: input, content: bytes }, ...(await readDeliveries(args))], args);
    if (day) return { instance: day, view: {} };
  }
  const reading = await readInstance(bytes, readOptions(args));
  warnOfIdleFlags(args, idleReadFlags(args, reading), `on ${input}, which was read as ${describeSource(reading)}`);
  const remarks = reading.notes.map((note) => word(NOTE_TEXT, note) + overrulingOf(note));
  if (reading.preview && (remarks.length > 0 || process.stderr.isTTY)) remarks.unshift(describeTable(reading));
  if (remarks.length > 0) warn(input, remarks.join(' '));
  return { instance: withStart(reading.instance, args), view: {} };
}

/** Refuses a mistake in the flags for reading, which is no fault of any input. */
export function checkReadFlags(args: ReadArguments): void {
  checkDayOptions(dayOptions(args, readOptions(args)));
  doorsFrom(args);
}

/** --doors and --start replace the input's own. */
export async function loadInput(input: string, args: ReadArguments): Promise<Linked> {
  const read = await readInput(input, args);
  const doors = doorsFrom(args);
  // A link's schedule is for the link's own doors.
  return doors ? { ...read, instance: withDoors(read.instance, doors), jobs: undefined } : read;
}

export async function loadOnlyInput(args: ReadArguments): Promise<Linked> {
  const [input, extra] = args.inputs;
  if (input === undefined || extra !== undefined)
    throw new UsageError('Give exactly one input: a file, - or a share link.');
  checkReadFlags(args);
  try {
    return await loadInput(input, args);
  } catch (error) {
    throw new UsageError(`${shortName(input)}: ${describeError(error)}`);
  }
}

export function writeOutput(path: string, content: string): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw new UsageError(`${path}: ${describeError(error)}`);
  }
}

export function stopOnOutputError(error: NodeJS.ErrnoException): never {
  // A reader such as `head` may close the pipe early, which is no fault.
  if (error.code === 'EPIPE') process.exit();
  warn('standard output', describeError(error));
  process.exit(BAD_INPUT);
}

export function print(text: string): void {
  try {
    // Node's own stream takes a write to a file for done when only a part of it fitted.
    if (fstatSync(process.stdout.fd).isFile()) writeFileSync(process.stdout.fd, text);
    else process.stdout.write(text);
  } catch (error) {
    stopOnOutputError(error as NodeJS.ErrnoException);
  }
}

/** A line that the next one replaces, shown only on a terminal. Empty text clears it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001B[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
}

export const PAGE = new URL(/* @vite-ignore */ 'index.html', import.meta.url);
