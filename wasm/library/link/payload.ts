// What a link holds, before compression. docs/reference/links.md describes it.
import { doorsOf } from '../model/doors.js';
import { formatVersionOf } from '../model/extensions.js';
import { createInstance, hasDefaultNames, type Instance, type Operation } from '../model/instance.js';
import { LIMITS } from '../model/limits.js';
import { fail } from '../errors/error.js';
import type { Side } from '../model/sides.js';
import { isRecord } from '../record.js';

/** The page's view of the instance. To the codec it is any JSON object. */
export type ViewState = Record<string, unknown>;

export interface Shared {
  instance: Instance;
  view: ViewState;
}

export const VERSIONS = [1, 2, 3] as const;
type Version = (typeof VERSIONS)[number];

/** Version 2 adds the doors, and 3 the times. A release that would drop either refuses the link. */
export function versionFor({ instance, view: { compare } }: Shared): Version {
  const version = formatVersionOf(instance);
  return version === 1 && isRecord(compare) && compare.doors !== undefined ? 2 : version;
}

const HAS_NAMES = 1;
const HAS_DURATIONS = 2;

export function writePayload({ instance, view }: Shared): Uint8Array {
  const bytes: number[] = [];
  const encoder = new TextEncoder();
  const number = (value: number): void => {
    for (; value > 127; value >>>= 7) bytes.push((value & 127) | 128);
    bytes.push(value);
  };
  const text = (value: string): void => {
    const encoded = encoder.encode(value);
    if (bytes.length + encoded.length > LIMITS.linkBytes) fail({ code: 'tooLargeForLink' });
    number(encoded.length);
    for (const byte of encoded) bytes.push(byte);
  };

  const version = versionFor({ instance, view });
  if (version >= 2) for (const side of ['inbound', 'outbound'] as const) number(doorsOf(instance)[side]);
  text(instance.title);
  for (const side of ['inbound', 'outbound'] as const) {
    const operations: readonly Operation[] = instance[side];
    const named = !hasDefaultNames(instance, side);
    const timed = operations.some(({ duration }) => duration !== 1);
    number(operations.length);
    number((named ? HAS_NAMES : 0) | (timed ? HAS_DURATIONS : 0));
    if (named) text(operations.map(({ name }) => name).join('\n'));
    if (timed) for (const { duration } of operations) number(duration);
  }
  for (const { needs } of instance.outbound) {
    number(needs.length);
    needs.forEach((truck, index) => number(truck - (needs[index - 1] ?? -1) - 1));
  }
  if (version >= 3) {
    text(instance.start ?? '');
    for (const { arrival = -1 } of instance.inbound) number(arrival + 1);
    for (const { due = -1 } of instance.outbound) number(due + 1);
  }
  text(Object.keys(view).length === 0 ? '' : JSON.stringify(view));
  return Uint8Array.from(bytes);
}

/** Throws on anything malformed. */
export function readPayload(bytes: Uint8Array, version: Version): Shared {
  let offset = 0;
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const damaged = (): never => fail({ code: 'damagedLink' });
  const number = (most: number): number => {
    let value = 0;
    for (let scale = 1, byte = 128; byte > 127; scale *= 128) {
      byte = bytes[offset++] ?? damaged();
      value += (byte & 127) * scale;
      if (!(value <= most)) fail({ code: 'linkTooLarge' });
    }
    return value;
  };
  const text = (): string => {
    const length = number(LIMITS.linkBytes);
    return offset + length > bytes.length ? damaged() : decoder.decode(bytes.subarray(offset, (offset += length)));
  };
  const operations = (): Partial<Operation>[] => {
    const length = number(LIMITS.operations);
    const flags = number(HAS_NAMES | HAS_DURATIONS);
    const names = flags & HAS_NAMES ? text().split('\n', length + 1) : undefined;
    if (names && names.length !== length) damaged();
    return Array.from({ length }, (_, index) => ({
      name: names?.[index],
      duration: flags & HAS_DURATIONS ? number(LIMITS.duration) : 1,
    }));
  };

  const doors = version >= 2 ? { inbound: number(LIMITS.doors), outbound: number(LIMITS.doors) } : undefined;
  const title = text();
  const sides: Record<Side, Partial<Operation>[]> = { inbound: operations(), outbound: operations() };
  let arcsLeft: number = LIMITS.arcs;
  const outbound = sides.outbound.map((order) => {
    const length = number(arcsLeft);
    arcsLeft -= length;
    let truck = -1;
    return { ...order, needs: Array.from({ length }, () => (truck += number(LIMITS.operations) + 1)) };
  });
  const time = (): number | undefined => {
    const code = number(LIMITS.moment + 1);
    return code === 0 ? undefined : code - 1;
  };
  const times = version >= 3 && {
    start: text() || undefined,
    inbound: sides.inbound.map((truck) => ({ ...truck, arrival: time() })),
    outbound: outbound.map((order) => ({ ...order, due: time() })),
  };
  const view: unknown = JSON.parse(text() || '{}');
  if (offset !== bytes.length || !isRecord(view)) return damaged();
  return { instance: createInstance({ title, inbound: sides.inbound, outbound, doors, ...times }), view };
}
