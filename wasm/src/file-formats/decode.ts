// From bytes to text.
import { fail } from '../errors/error.js';
import type { Encoding, Layout } from './options.js';
import { lineAt, normaliseText } from './text.js';

const SAMPLE_BYTES = 1 << 16;

export const startsWith = (bytes: Uint8Array, ...prefix: number[]): boolean =>
  prefix.every((byte, index) => bytes[index] === byte);

// Streaming holds back a character that is cut short, and keeps Node 20 from reading Windows-1252 as Latin-1.
const decodeLoosely = (bytes: Uint8Array, encoding: Encoding): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  // In UTF-16 without a mark, Latin and Cyrillic letters have a high byte of at most 4.
  const sample = bytes.subarray(0, 2000);
  const lowShare = (parity: number): number =>
    sample.filter((byte, index) => index % 2 === parity && byte <= 4).length / (sample.length / 2);
  const [even, odd] = [lowShare(0), lowShare(1)];
  if (odd > 0.7 && even < 0.2) return 'utf-16le';
  return even > 0.7 && odd < 0.2 ? 'utf-16be' : undefined;
}

/** Russian words are runs of high bytes, while Western accents stand among ASCII letters. */
function guessCodePage(bytes: Uint8Array): Encoding {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 1);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const words = decodeLoosely(sample, 'windows-1251').split(/[\s\p{Cc}!-@[-`{-~«»№–—‘’“”„…°€£©®±µ]+/u);
  const foreign = words.filter((word) => /[^a-z]/i.test(word));
  const russian = foreign.filter((word) => /^[а-яёіїєґў]+$/i.test(word));
  const western = foreign.filter((word) => /[a-z]/i.test(word) && !/[^a-z]{3}|\P{L}/iu.test(word));
  const caseJumps = (word: string): boolean => /[а-яіїєґў][А-ЯЁ]/.test(word);
  // Two-byte Asian code pages decode to neither, or to words whose letter case jumps about.
  if (foreign.length - western.length - russian.filter((word) => !caseJumps(word)).length > foreign.length / 3) {
    fail({
      code: 'unknownEncoding',
      line: lineAt(decodeLoosely(bytes.subarray(0, start + 1), 'windows-1252'), start + 1),
    });
  }
  return russian.length > western.length ? 'windows-1251' : 'windows-1252';
}

/** Undefined unless every byte is valid. With `stream` the last character may be incomplete. */
function decodeStrictly(bytes: Uint8Array, encoding: Encoding, stream: boolean): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream });
  } catch {
    return undefined;
  }
}

/** For text of which only the ASCII matters, so that a fault elsewhere in it is no reason to refuse. */
export function decodeAnyText(bytes: Uint8Array): string {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) fail({ code: 'notPlainText' });
  return decodeLoosely(bytes, markedEncoding(bytes) ?? 'utf-8');
}

export function decodeText(bytes: Uint8Array, chosen: Encoding | undefined, layout: Layout): string {
  const known = chosen ?? markedEncoding(bytes);
  layout.encoding = known ?? 'utf-8';
  const valid = decodeStrictly(bytes, layout.encoding, layout.encoding.startsWith('windows'));
  const text = normaliseText(valid ?? decodeLoosely(bytes, layout.encoding));
  const sample = text.slice(0, 2000);
  if ((sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > 4 + sample.length / 25 || sample.startsWith('%PDF'))
    fail({ code: 'notText' });
  if (valid !== undefined) return text;

  // Other encodings are valid UTF-8 only by accident, so mostly good letters mean UTF-8 with a fault.
  const fault = decodeStrictly(bytes, layout.encoding, true) === undefined ? text.indexOf('\uFFFD') : -1;
  const near = text.slice(Math.max(0, fault - SAMPLE_BYTES), fault + SAMPLE_BYTES);
  const count = (pattern: RegExp): number => near.match(pattern)?.length ?? 0;
  if (known !== undefined || count(/[\u0080-\uFFFC]/g) >= Math.max(1, count(/\uFFFD/g))) {
    if (fault < 0) fail({ code: 'cutFile', line: lineAt(text, text.length) });
    fail({ code: 'badEncoding', encoding: layout.encoding, line: lineAt(text, fault) });
  }
  layout.encoding = guessCodePage(bytes);
  layout.notes.push({ code: 'guessedEncoding', encoding: layout.encoding });
  return normaliseText(decodeLoosely(bytes, layout.encoding));
}
