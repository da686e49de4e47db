// How many doors each side has. An instance with one a side has no `doors`, and so is as the paper's.
import { checkedChoice, fail, wholeNumber } from '../errors/error.js';
import type { Side } from './sides.js';
import { LIMITS } from './limits.js';
import { isRecord } from '../record.js';

export type Doors = Readonly<Record<Side, number>>;

export const ONE_DOOR: Doors = Object.freeze({ inbound: 1, outbound: 1 });

export const doorsOf = ({ doors }: { doors?: Doors }): Doors => doors ?? ONE_DOOR;

export const sameDoors = (left: Doors, right: Doors): boolean =>
  left.inbound === right.inbound && left.outbound === right.outbound;

/** Undefined for one a side. */
export function checkedDoors(doors: Partial<Doors> | undefined): Doors | undefined {
  const given: unknown = doors;
  if (given === undefined) return undefined;
  if (!isRecord(given)) fail({ code: 'wrongType', path: 'doors', expected: 'object' });
  for (const key of Object.keys(given)) checkedChoice('a side of doors', key, Object.keys(ONE_DOOR));
  const count = (side: Side): number => wholeNumber('doors', doors?.[side] ?? 1, 1, LIMITS.doors);
  const [inbound, outbound] = [count('inbound'), count('outbound')];
  return inbound === 1 && outbound === 1 ? undefined : Object.freeze({ inbound, outbound });
}

export function parseDoorCount(text: string, line?: number): number {
  const count = /^\s*\d+(\.0+)?\s*$/.test(text) ? Number(text) : NaN;
  if (count >= 1 && count <= LIMITS.doors) return count;
  return fail({ code: 'outOfRange', subject: 'doors', value: text.slice(0, 20), least: 1, most: LIMITS.doors, line });
}
