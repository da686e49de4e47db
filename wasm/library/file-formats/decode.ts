// From bytes to text.
import { fail } from '../errors/error.js';
import { asianPages, decodeStrictly, guessCodePage, SAMPLE_BYTES, type Candidate } from './code-pages.js';
import type { Encoding, ReadOptions } from './options.js';
import { ask, type Findings } from './reading.js';
import { lineAt, normaliseText } from './text.js';

export const startsWith = (bytes: Uint8Array, ...prefix: number[]): boolean =>
  prefix.every((byte, index) => bytes[index] === byte);

// Streaming holds back a character that is cut short, and keeps Node 20 from reading Windows-1252 as Latin-1.
const decodeLoosely = (bytes: Uint8Array, encoding: Encoding): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

const tryOf = ([encoding]: Candidate): ReadOptions => ({ encoding });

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

/** For text of which only the ASCII matters, so that a fault elsewhere in it is no reason to refuse. */
export function decodeAnyText(bytes: Uint8Array): string {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) fail({ code: 'notPlainText' });
  return decodeLoosely(bytes, markedEncoding(bytes) ?? 'utf-8');
}

export function decodeText(bytes: Uint8Array, chosen: Encoding | undefined, layout: Findings): string {
  const known = chosen === undefined ? markedEncoding(bytes) : new TextDecoder(chosen).encoding;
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
  const line = lineAt(text, fault);
  if (known !== undefined || count(/[\u0080-\uFFFC]/g) >= Math.max(1, count(/\uFFFD/g))) {
    if (fault < 0) fail({ code: 'cutFile', line: lineAt(text, text.length) });
    // In a few Asian words that accident is common.
    const asian = known ? [] : asianPages(bytes.subarray(0, SAMPLE_BYTES)).filter(([, share]) => share === 1);
    ask({ code: 'badEncoding', encoding: layout.encoding, line }, asian.map(tryOf), layout);
  }
  const guessed = guessCodePage(bytes);
  if (Array.isArray(guessed)) ask({ code: 'unknownEncoding', line }, guessed.map(tryOf), layout);
  layout.encoding = guessed;
  layout.notes.push({ code: 'guessedEncoding', encoding: layout.encoding });
  return normaliseText(decodeLoosely(bytes, layout.encoding));
}
