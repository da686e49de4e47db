// What the two example programs share: their arguments, the lines of their file, and errors that name the place.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { CrossdockError } from 'crossdock';

export class InputError extends Error {}

/** @typedef {{ number: number, words: string[] }} Line */

/**
 * The lines that are not empty. A spreadsheet may have parted the words with commas or semicolons, or quoted them.
 * @param {Uint8Array} bytes
 * @returns {Line[]}
 */
export function linesOf(bytes) {
  const encoding = bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding)
    .decode(bytes)
    .split(/\r\n?|\n/)
    .map((line, at) => ({ number: at + 1, words: line.match(/[^\s,;"]+/g) ?? [] }))
    .filter(({ words }) => words.length > 0);
}

/**
 * @param {Line} line
 * @param {string} cause
 * @returns {never}
 */
export function refuse(line, cause) {
  throw new InputError(`line ${line.number}: ${cause}`);
}

/**
 * Word `at` of a line, which must be a whole number in a range.
 * @param {Line} line
 * @param {number} at
 * @param {string} what
 * @param {[least: number, most: number]} range
 */
export function numberAt(line, at, what, [least, most]) {
  const word = line.words[at] ?? refuse(line, `${what} is missing`);
  if (/^\d+$/.test(word) && Number(word) >= least && Number(word) <= most) return Number(word);
  return refuse(line, `${what} must be a whole number from ${least} to ${most}, not “${word.slice(0, 20)}”`);
}

/**
 * Prints what `answer` makes of the file that the arguments name. Bad input ends the program with status 2.
 * @param {string} usage
 * @param {string[]} flags the names of the program's own, each of which takes a value
 * @param {(lines: Line[], seconds: number, values: Record<string, unknown>) => Promise<string[]>} answer
 */
export async function runProgram(usage, flags, answer) {
  let place = '';
  try {
    /** @type {Record<string, { type: 'string' }>} */
    const options = Object.fromEntries(['seconds', ...flags].map((flag) => [flag, { type: 'string' }]));
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const [file] = positionals;
    if (file === undefined || positionals.length > 1) throw new InputError(`Usage: ${usage}`);
    const seconds = Number(values.seconds ?? 10);
    if (!(seconds > 0)) throw new InputError(`--seconds must be a positive number, not “${values.seconds}”`);
    place = `${file}: `;
    console.log((await answer(linesOf(readFileSync(file)), seconds, values)).join('\n'));
  } catch (error) {
    // Node's own errors about a file or a flag have a code.
    if (!(
      error instanceof InputError ||
      error instanceof CrossdockError ||
      (error instanceof Error && 'code' in error)
    ))
      throw error;
    console.error(place + error.message);
    process.exitCode = 2;
  }
}
