import { checkedStart } from './clock.js';
import { checkedDoors, doorsOf, type Doors } from './doors.js';
import { LIMITS } from './limits.js';
import { fail, wholeNumber } from '../errors/error.js';
import type { Side } from './sides.js';

export interface Operation {
  readonly name: string;
  readonly duration: number;
}

export interface Truck extends Operation {
  /** It cannot be unloaded before this time. */
  readonly arrival?: number;
}

export interface Order extends Operation {
  /** It is late if it ends after this time. */
  readonly due?: number;
  /** Indices into `inbound`, rising and without repeats. */
  readonly needs: readonly number[];
}

/** Validated and frozen. Make one with `createInstance`, a reader or a generator. */
export interface Instance {
  readonly title: string;
  readonly inbound: readonly Truck[];
  readonly outbound: readonly Order[];
  /** Absent with one door a side. */
  readonly doors?: Doors;
  /** Time 0 on the clock, as "06:00" or "2026-03-02 06:00". A unit of time is then a minute. */
  readonly start?: string;
}

export interface InstanceDraft {
  readonly title?: string;
  readonly inbound: readonly Partial<Truck>[];
  readonly outbound: readonly Partial<Order>[];
  readonly doors?: Partial<Doors>;
  readonly start?: string;
}

const validated = new WeakSet<InstanceDraft>();

export const defaultName = (side: Side, index: number): string => `${side === 'inbound' ? 'A' : 'B'}${index + 1}`;
export const hasDefaultNames = (instance: Instance, side: Side): boolean =>
  instance[side].every(({ name }, index) => name === defaultName(side, index));
export const arcCount = (instance: Instance): number =>
  instance.outbound.reduce((sum, order) => sum + order.needs.length, 0);

export const hasDueTimes = ({ outbound }: Instance): boolean => outbound.some(({ due }) => due !== undefined);
/** Whether it has a start, an arrival or a due time. */
export const hasTimes = (instance: Instance): boolean =>
  instance.start !== undefined ||
  instance.inbound.some(({ arrival }) => arrival !== undefined) ||
  hasDueTimes(instance);
/** Whether the best schedule may need a sequence of the orders, beside that of the trucks. */
export const ordersMatter = (instance: Instance): boolean => doorsOf(instance).outbound > 1 || hasDueTimes(instance);

/** `items[index]`, for an index that is known to be in range. */
export function at<Item>(items: ArrayLike<Item>, index: number): Item {
  const item = items[index];
  if (item === undefined) throw new RangeError(`No item at ${index}`);
  return item;
}

/** One line of printable text, so that every file form can hold it and equal-looking names are equal. */
export function cleanName(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .replace(/[\u200B\u00AD\uFFFE\uFFFF]|\p{Cs}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

function checkedText(text: string, path: string): string {
  if (typeof text !== 'string') fail({ code: 'wrongType', path, expected: 'text' });
  const clean = cleanName(text);
  return clean.length > LIMITS.nameLength ? fail({ code: 'longName', most: LIMITS.nameLength }) : clean;
}

function checkedList<Item>(list: readonly Item[], path: string): readonly Item[] {
  const given: unknown = list;
  return Array.isArray(given) ? list : fail({ code: 'wrongType', path, expected: 'list' });
}

function checkedSide<Draft extends Partial<Operation>, Made>(
  side: Side,
  drafts: readonly Draft[],
  make: (name: string, duration: number, draft: Draft) => Made,
): readonly Made[] {
  if (checkedList(drafts, side).length > LIMITS.operations)
    fail({ code: 'tooManyOperations', side, most: LIMITS.operations });
  const names = new Set<string>();
  const unnamed = drafts.every((draft) => draft.name === undefined);
  return Object.freeze(
    drafts.map((draft, index) => {
      const name = draft.name === undefined ? defaultName(side, index) : checkedText(draft.name, 'name');
      if (name === '') fail({ code: 'emptyName' });
      if (!unnamed && names.add(name).size === index) fail({ code: 'duplicateName', name });
      const duration = draft.duration ?? 1;
      if (!Number.isInteger(duration) || duration < 1 || duration > LIMITS.duration) {
        fail({ code: 'badDuration', text: String(duration), most: LIMITS.duration });
      }
      return Object.freeze(make(name, duration, draft));
    }),
  );
}

export function sortedUnique(numbers: readonly number[]): number[] {
  if (numbers.every((value, index) => index === 0 || value > at(numbers, index - 1))) return numbers.slice();
  return numbers
    .slice()
    .sort((left, right) => left - right)
    .filter((value, index, all) => index === 0 || value !== all[index - 1]);
}

const checkedMoment = (subject: string, time: number): number => wholeNumber(subject, time, 0, LIMITS.moment);

/** Names default to A1.. and B1.., and durations to 1. A repeated need counts once. */
export function createInstance(draft: InstanceDraft): Instance {
  if (validated.has(draft)) return draft as Instance;
  const inbound = checkedSide('inbound', draft.inbound, (name, duration, { arrival }): Truck =>
    arrival === undefined ? { name, duration } : { name, duration, arrival: checkedMoment('arrival', arrival) },
  );
  const outbound = checkedSide('outbound', draft.outbound, (name, duration, { needs = [], due }): Order => {
    for (const truck of checkedList(needs, 'needs')) wholeNumber('needs', truck, 0, inbound.length - 1);
    const order = { name, duration, needs: Object.freeze(sortedUnique(needs)) };
    return due === undefined ? order : { ...order, due: checkedMoment('due', due) };
  });
  const [title, doors] = [checkedText(draft.title ?? '', 'title'), checkedDoors(draft.doors)];
  const start = draft.start === undefined ? {} : { start: checkedStart(draft.start) };
  const instance = Object.freeze({ title, inbound, outbound, ...(doors && { doors }), ...start });
  if (arcCount(instance) > LIMITS.arcs) fail({ code: 'tooManyArcs', most: LIMITS.arcs });
  validated.add(instance);
  return instance;
}

/** Without `doors`, one a side. */
export const withDoors = (draft: InstanceDraft, doors?: Partial<Doors>): Instance =>
  createInstance({ ...draft, doors });

export const withoutTimes = (draft: InstanceDraft): Instance =>
  createInstance({
    ...draft,
    start: undefined,
    inbound: draft.inbound.map((truck) => ({ ...truck, arrival: undefined })),
    outbound: draft.outbound.map((order) => ({ ...order, due: undefined })),
  });

/** For each truck, the orders that need it. */
export function successorLists(instance: Instance): number[][] {
  const lists = instance.inbound.map((): number[] => []);
  instance.outbound.forEach(({ needs }, order) => {
    for (const truck of needs) at(lists, truck).push(order);
  });
  return lists;
}

/** Trucks become orders and orders trucks. Default names follow their new side. */
export function swapSides(draft: InstanceDraft): Instance {
  const instance = createInstance(draft);
  if (hasTimes(instance)) fail({ code: 'needsNoTimes' });
  const moved = (side: Side): readonly Partial<Operation>[] =>
    hasDefaultNames(instance, side) ? instance[side].map(({ duration }) => ({ duration })) : instance[side];
  const needs = successorLists(instance);
  return createInstance({
    ...instance,
    inbound: moved('outbound'),
    outbound: moved('inbound').map((operation, index) => ({ ...operation, needs: needs[index] })),
    doors: instance.doors && { inbound: instance.doors.outbound, outbound: instance.doors.inbound },
  });
}
