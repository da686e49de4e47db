// Which code page a file is in, when it is not Unicode.
import { shareOf } from './cells.js';
import type { Encoding } from './options.js';
import { COMMON_CHARACTERS, SHORT_WESTERN, UNLIKE_RUSSIAN } from './words/encodings.js';

export const SAMPLE_BYTES = 1 << 16;
/** Of a text's characters, so many are among the common ones of its own code page. */
const COMMON_SHARE = 0.7;

export type Candidate = [encoding: Encoding, share: number];

/** Undefined unless every byte is valid. With `stream` the last character may be incomplete. */
export function decodeStrictly(bytes: Uint8Array, encoding: Encoding, stream: boolean): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream });
  } catch {
    return undefined;
  }
}

const foreignRuns = (sample: Uint8Array, encoding: Encoding): string[] =>
  (decodeStrictly(sample, encoding, true) ?? '').split(/[\s\p{Cc}!-@[-`{-~]+/u).filter((run) => /[^a-z]/i.test(run));
const wordsIn = (runs: string[]): string[] =>
  runs.flatMap((run) => run.split(/[«»№–—‘’“”„…°€£©®±µ]/)).filter((word) => /[^a-z]/i.test(word));
const isCyrillic = (word: string): boolean => /^[а-яёіїєґў]+$/i.test(word);
const isRussian = (word: string): boolean => isCyrillic(word) && !/[а-яіїєґў][А-ЯЁ]/.test(word);
const isWestern = (word: string): boolean => /[a-z]/i.test(word) && !/[^a-z]{3}|\P{L}/iu.test(word);

/** Asian text may pass those tests, but seldom this one. Its second bytes may be Latin letters, though never two in a row. */
function isSpeltLikeWord(run: string): boolean {
  if (/[a-z]/i.test(run)) return SHORT_WESTERN.test(run) || /^(?!.*[^a-z]{3})(.*[a-z]{2}|[a-z].+[a-z]$)/i.test(run);
  const word = run.replace(/^«(.*)»$/, '$1');
  return isRussian(word) && /^(?=.*[аеёиіоуыэюя])[а-яёії]{3,}$/i.test(word) && !UNLIKE_RUSSIAN.test(word);
}

/** The two-byte code pages in which the bytes are valid, with the share of common characters that each gives. */
export function asianPages(sample: Uint8Array): Candidate[] {
  const pairs: number[] = [];
  for (let at = 0; at + 1 < sample.length; at++)
    if ((sample[at] ?? 0) > 127) pairs.push(256 * (sample[at] ?? 0) + (sample[++at] ?? 0));
  return Object.entries(COMMON_CHARACTERS).flatMap(([encoding, [first, last, lowest]]) => {
    const common = pairs.filter((pair) => pair >= first && pair <= last && pair % 256 >= lowest);
    return decodeStrictly(sample, encoding, true) ? [[encoding, common.length / pairs.length]] : [];
  });
}

/** The one to read it in, or else those to offer. Russian words are runs of high bytes, and Western accents stand alone. */
export function guessCodePage(bytes: Uint8Array): Encoding | Candidate[] {
  const first = bytes.findIndex((byte) => byte > 127);
  const sample = bytes.subarray(Math.max(0, first - 20), first + SAMPLE_BYTES);
  const spelt = (encoding: Encoding): number => shareOf(foreignRuns(sample, encoding), isSpeltLikeWord);
  const words = wordsIn(foreignRuns(sample, 'windows-1251'));
  const likeliest = words.filter(isCyrillic).length > words.filter(isWestern).length ? 'windows-1251' : 'windows-1252';
  // Other code pages decode to scraps, or to words whose letter case jumps about.
  const fits = words.filter((word) => !isRussian(word) && !isWestern(word)).length <= words.length / 3;
  const asian = asianPages(sample);
  if (fits && (spelt(likeliest) >= 0.5 || asian.every(([, share]) => share < COMMON_SHARE))) return likeliest;
  const russian = ['koi8-r', 'ibm866'].filter((encoding) => wordsIn(foreignRuns(sample, encoding)).every(isRussian));
  const others = [...russian.map((encoding): Candidate => [encoding, spelt(encoding) || 0]), ...asian];
  return [...others.sort(([, left], [, right]) => right - left).slice(0, 4), [likeliest, 0]];
}
