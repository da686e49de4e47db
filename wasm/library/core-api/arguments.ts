// Checks what a program gives the core, which takes the types in bindings.ts on trust.
import { checkedChoice, fail, wholeNumber } from '../errors/error.js';
import { checkedDoors, ONE_DOOR } from '../model/doors.js';
import { LIMITS } from '../model/limits.js';
import type * as Raw from './bindings.js';
import { DURATIONS, FAMILIES, type Recipe } from './types.js';

export const unwrap = <Value>(reply: Raw.Reply<Value>): Value => ('error' in reply ? fail(reply.error) : reply.value);
export const checkedSeed = (seed = 1): number => wholeNumber('seed', seed, 0, 2 ** 32 - 1);
export const checkedSize = (subject: string, size: number): number => wholeNumber(subject, size, 0, LIMITS.operations);

export function checkedSequence(sequence: readonly number[], subject = 'trucks'): readonly number[] {
  // The core reads 32-bit integers, which would turn 1.5 or 2^32 into a truck.
  return sequence.every((truck) => truck === truck >>> 0) ? sequence : fail({ code: 'notAnOrdering', subject });
}

export function checkedRecipe({
  family,
  trucks,
  orders,
  density = 0.3,
  durations = 'unit',
  seed,
  doors,
}: Recipe): Raw.Recipe {
  if (!(density >= 0 && density <= 1))
    fail({ code: 'outOfRange', subject: 'density', value: density, least: 0, most: 1 });
  return {
    family: checkedChoice('family', family, FAMILIES),
    trucks: checkedSize('trucks', trucks),
    orders: checkedSize('orders', orders),
    density,
    durations: checkedChoice('durations', durations, DURATIONS),
    seed: checkedSeed(seed),
    doors: checkedDoors(doors) ?? ONE_DOOR,
  };
}
