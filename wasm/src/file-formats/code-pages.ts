// Which code page a file is in, when it is not Unicode.
import type { Encoding } from './options.js';
import { COMMON_CHARACTERS } from './words/encodings.js';

const SAMPLE_BYTES = 1 << 16;
/** Of a text's characters, so many are among the common ones of its own code page. */
const COMMON_SHARE = 0.7;

/** Undefined unless every byte is valid. With `stream` the last character may be incomplete. */
export function decodeStrictly(bytes: Uint8Array, encoding: Encoding, stream: boolean): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream });
  } catch {
    return undefined;
  }
}

const foreignWords = (sample: Uint8Array, encoding: Encoding): string[] =>
  (decodeStrictly(sample, encoding, true) ?? '')
    .split(/[\s\p{Cc}!-@[-`{-~«»№–—‘’“”„…°€£©®±µ]+/u)
    .filter((word) => /[^a-z]/i.test(word));
const isCyrillic = (word: string): boolean => /^[а-яёіїєґў]+$/i.test(word);
const isRussian = (word: string): boolean => isCyrillic(word) && !/[а-яіїєґў][А-ЯЁ]/.test(word);
const isWestern = (word: string): boolean => /[a-z]/i.test(word) && !/[^a-z]{3}|\P{L}/iu.test(word);

const isWord = (word: string): boolean =>
  /[a-z].*[a-z]/i.test(word) ? isWestern(word) : isRussian(word) && /^(?=.*[аеиіоуыэюяё])[а-яёіїє]{3,}$/i.test(word);

/** The two-byte code pages in which the bytes are valid, with the share of common characters that each gives. */
function asianPages(sample: Uint8Array): { encoding: Encoding; share: number }[] {
  const pairs: number[] = [];
  for (let at = 0; at + 1 < sample.length; at++)
    if ((sample[at] ?? 0) > 127) pairs.push(256 * (sample[at] ?? 0) + (sample[++at] ?? 0));
  return Object.entries(COMMON_CHARACTERS)
    .filter(([encoding]) => decodeStrictly(sample, encoding, true))
    .map(([encoding, [least, most]]) => ({
      encoding,
      share: pairs.filter((at) => at >= least && at <= most).length / pairs.length,
    }))
    .sort((left, right) => right.share - left.share);
}

/** The one to read it in, or else those to offer. Russian words are runs of high bytes, and Western accents stand alone. */
export function guessCodePage(bytes: Uint8Array): Encoding | Encoding[] {
  const first = bytes.findIndex((byte) => byte > 127);
  const sample = bytes.subarray(Math.max(0, first - 20), first + SAMPLE_BYTES);
  const words = foreignWords(sample, 'windows-1251');
  const likeliest = words.filter(isCyrillic).length > words.filter(isWestern).length ? 'windows-1251' : 'windows-1252';
  // Other code pages decode to scraps, or to words whose letter case jumps about.
  const fits = words.filter((word) => !isRussian(word) && !isWestern(word)).length <= words.length / 3;
  const asian = asianPages(sample);
  const mayBeAsian = (asian[0]?.share ?? 0) >= COMMON_SHARE && words.filter(isWord).length < words.length / 2;
  if (fits && !mayBeAsian) return likeliest;
  const russian = ['koi8-r', 'ibm866'].filter((encoding) => foreignWords(sample, encoding).every(isRussian));
  const others = [...russian, ...asian.map(({ encoding }) => encoding)];
  return fits ? [likeliest, ...others] : [...others.slice(0, 4), likeliest];
}
