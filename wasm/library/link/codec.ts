// A fragment is "v1-", "v2-" or "v3-", the deflated payload in base64url, and a CRC-32 of all that in eight hex digits.
// The checksum comes last so that the link ends in a letter or digit, and any cut removes it.
import CRC32 from 'crc-32';
import { deflateSync, Inflate } from 'fflate';
import { fromBase64Url, toBase64Url } from '../base64.js';
import { createInstance, type InstanceDraft } from '../model/instance.js';
import { LIMITS } from '../model/limits.js';
import { CrossdockError, fail } from '../errors/error.js';
import { readPayload, versionFor, VERSIONS, writePayload, type Shared, type ViewState } from './payload.js';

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

/** The part of a share link after "#". */
export function encodeLink(instance: InstanceDraft, view: ViewState = {}): string {
  const shared = { instance: createInstance(instance), view };
  const payload = writePayload(shared);
  if (payload.length > LIMITS.linkBytes) fail({ code: 'tooLargeForLink' });
  const body = `v${versionFor(shared)}-${toBase64Url(deflateSync(payload))}`;
  const fragment = body + checksum(body);
  return fragment.length > LIMITS.linkLength ? fail({ code: 'tooLargeForLink' }) : fragment;
}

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

/** Takes a whole link or just its fragment, with or without a sentence's punctuation around it. */
export function decodeLink(link: string): Shared {
  const tail = link.slice(link.indexOf('#') + 1);
  if (tail.length > 2 * LIMITS.linkLength) fail({ code: 'linkTooLarge' });
  const fragment = withoutPunctuation(tail);
  if (fragment.length > LIMITS.linkLength) fail({ code: 'linkTooLarge' });
  const [, version, data = '', sum] = /^v(\d+)-([\w-]*)(\w{8})$/.exec(fragment) ?? [];
  if (version !== undefined && Number(version) > Math.max(...VERSIONS)) fail({ code: 'newerVersion', version });
  const known = VERSIONS.find((each) => String(each) === version);
  if (!known || sum !== checksum(`v${known}-${data}`)) fail({ code: 'damagedLink' });
  try {
    return readPayload(inflate(fromBase64Url(data)), known);
  } catch (error) {
    if (error instanceof CrossdockError && error.cause.code === 'linkTooLarge') throw error;
    return fail({ code: 'damagedLink' });
  }
}

/** Whether text is meant as a share link, be it whole or damaged. */
export const looksLikeLink = (text: string): boolean =>
  /^((https?|file):\/\/\S*|(\p{P}\s)?\S*#v\d+-\S*(\s\p{P}+)?|[\p{P}<`]{0,3}v\d+-[\w-]{12,}[^\P{P}:]{0,4}[>`]?)$/u.test(
    text.trim(),
  );

/** Chat and mail programs may cut a link longer than this. */
export const LONG_LINK = 2000;

export const linkTo = (base: string, fragment: string): string => `${base.replace(/#.*/s, '')}#${fragment}`;
