// A fragment is "v", the version and "-", the deflated payload as text, and a CRC-32 of all that in eight hex digits.
// The checksum comes last so that the link ends in a letter or digit, and any cut removes it.
import CRC32 from 'crc-32';
import { deflateSync, Inflate } from 'fflate';
import { fromBase64Url, toBase64Url } from '../base64.js';
import { CrossdockError, fail } from '../errors/error.js';
import { createInstance, type InstanceDraft } from '../model/instance.js';
import { LIMITS } from '../model/limits.js';
import { fromBase62, toBase62 } from './base62.js';
import { damaged } from './bytes.js';
import type { ViewState } from './parts.js';
import { CHANGED, originalsOf } from './repair.js';
import { readPayload, versionFor, VERSIONS, writePayload, type Linked, type Shared } from './payload.js';

const checksum = (text: string): string => (CRC32.bstr(text) >>> 0).toString(16).padStart(8, '0');

/** A little at a time, so that a link which inflates past the limit is stopped there. */
function inflate(bytes: Uint8Array): Uint8Array {
  const PIECE = 2048;
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate((chunk) => {
    if ((size += chunk.length) > LIMITS.linkBytes) fail({ code: 'linkTooLarge' });
    chunks.push(chunk);
  });
  for (let start = 0; start < bytes.length; start += PIECE)
    inflater.push(bytes.subarray(start, start + PIECE), start + PIECE >= bytes.length);
  const whole = new Uint8Array(size);
  for (const chunk of chunks.reverse()) whole.set(chunk, (size -= chunk.length));
  return whole;
}

export function writeLink(linked: Linked): string {
  const version = versionFor(linked);
  const body = `v${version}-${(version < 4 ? toBase64Url : toBase62)(deflateSync(writePayload(linked, version)))}`;
  const fragment = body + checksum(body);
  return fragment.length > LIMITS.linkLength ? fail({ code: 'tooLargeForLink' }) : fragment;
}

/** The part of a share link after "#". */
export const encodeLink = (instance: InstanceDraft, view: ViewState = {}): string =>
  writeLink({ instance: createInstance(instance), view });

/** A fragment ends in a letter or digit, so the marks around it are its sentence's. A browser percent-encodes some. */
function withoutPunctuation(text: string): string {
  const plain = text.replace(/(%[\da-f]{2})+/gi, (escaped) => {
    try {
      return decodeURIComponent(escaped);
    } catch {
      return escaped;
    }
  });
  return /[\p{L}\p{N}](.*[\p{L}\p{N}])?/su.exec(plain)?.[0] ?? '';
}

/** The address, and its fragment if it has one. Some programs write "#" as "%23", and a mail filter encodes that again. */
export function splitLink(link: string): [base: string, fragment: string] {
  const match = /#(?:%(?:25)?23)?/.exec(link) ?? /%(?:25)?23(?=v\d)/.exec(link);
  return match ? [link.slice(0, match.index), link.slice(match.index + match[0].length)] : [link, ''];
}

function confirmed(fragment: string): string | undefined {
  for (const guess of originalsOf(fragment))
    if (guess.slice(-8) === checksum(guess.slice(0, -8)) && /^[\w-]*$/.test(guess)) return guess;
  return undefined;
}

export function readLink(link: string): Linked {
  const tail = splitLink(link)[1] || link;
  if (tail.length > 2 * LIMITS.linkLength) fail({ code: 'linkTooLarge' });
  const given = withoutPunctuation(tail);
  if (given.length > LIMITS.linkLength) fail({ code: 'linkTooLarge' });
  const [, named] = /^v(\d+)-[\w-]{8}/.exec(given) ?? [];
  if (named !== undefined && Number(named) > Math.max(...VERSIONS)) fail({ code: 'newerVersion', version: named });
  const fragment = confirmed(given) ?? damaged();
  const version = VERSIONS.find((each) => fragment.startsWith(`v${each}-`)) ?? damaged();
  try {
    return readPayload(inflate((version < 4 ? fromBase64Url : fromBase62)(fragment.slice(3, -8))), version);
  } catch (error) {
    if (error instanceof CrossdockError && ['linkTooLarge', 'newerVersion'].includes(error.cause.code)) throw error;
    return damaged();
  }
}

/** Takes a whole link or just its fragment, with or without a sentence's punctuation around it. */
export function decodeLink(link: string): Shared {
  const { instance, view } = readLink(link);
  return { instance, view };
}

const LINK_LIKE = new RegExp(
  String.raw`^((https?|file):\/\/\S*|(\p{P}\s)?\S*(#|%23)v\d+[-–—]\S*(\s\p{P}+)?|[\p{P}<\x60]{0,3}v\d+[-–—][\w${CHANGED}-]{12,}[^\P{P}:]{0,4}[>\x60]?)$`,
  'u',
);

/** Whether text is meant as a share link, be it whole or damaged. */
export const looksLikeLink = (text: string): boolean => LINK_LIKE.test(text.trim());

/** Chat and mail programs may cut a link longer than this. */
export const LONG_LINK = 2000;

export const linkTo = (base: string, fragment: string): string => `${splitLink(base)[0]}#${fragment}`;
