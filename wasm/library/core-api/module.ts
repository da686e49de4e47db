// The raw interface of wasm/bindings, and the conversions to and from it.
import {
  arcCount,
  at,
  createInstance,
  hasTimes,
  type Instance,
  type InstanceDraft,
  type Operation,
} from '../model/instance.js';
import { checkedDoors, type Doors } from '../model/doors.js';
import { LIMITS } from '../model/limits.js';
import { choiceIndex, fail, wholeNumber, type Problem } from '../errors/error.js';
import {
  DURATIONS,
  FAMILIES,
  type AlgorithmChoice,
  type Bounds,
  type FinishLine,
  type HeldBack,
  type IdleGap,
  type ListedAlgorithm,
  type Recipe,
  type Schedule,
  type SearchStatus,
  type SearchTree,
  type Solved,
  type Spread,
  type Step,
  type Summary,
  type Trial,
} from './types.js';

type Reply<Value> = { value: Value } | { error: Problem };
export type Times = Pick<Schedule, 'makespan' | 'inboundStart' | 'outboundStart' | 'inboundDoor' | 'outboundDoor'>;
type Sequence = readonly number[];

/** Durations, and arcs as (truck, order) pairs. */
export interface Packed {
  inbound: ArrayLike<number>;
  outbound: ArrayLike<number>;
  arcs: ArrayLike<number>;
  doors?: Doors;
  times?: { arrivals: ArrayLike<number>; due: ArrayLike<number> };
}

/** So much of a product that a truck brings or an order wants, at each place of the three lists. */
export interface Lots {
  owners: ArrayLike<number>;
  products: ArrayLike<number>;
  quantities: ArrayLike<number>;
}

export interface Goods {
  productCount: number;
  brought: Lots;
  wanted: Lots;
  hasQuantities: boolean;
}

export interface RawWorstCase {
  instance: Packed;
  makespan: number;
  optimum: number;
}

export interface Deletable {
  delete(): void;
}

export interface RawSearch extends Deletable {
  run(seconds: number | null, work: number | null): Reply<Omit<SearchStatus, 'proof'> & { proof: number }>;
  offer(trucks: Sequence, orders: Sequence | undefined): Reply<null>;
  schedule(): Reply<Schedule>;
}

export interface Advancing<Progress> extends Deletable {
  advance(tries: number): Reply<Progress>;
}

type Choice = Required<AlgorithmChoice>;
type RawRecipe = Record<Exclude<keyof Recipe, 'doors'>, number> & Pick<Recipe, 'doors'>;

export interface CoreModule {
  allocate(day: Packed, goods: Goods): Reply<{ arcs: number[]; shortage: number[] }>;
  algorithms(): ListedAlgorithm[];
  runAlgorithm(choice: Choice, instance: Packed): Reply<Omit<Solved, 'algorithm'>>;
  bounds(instance: Packed): Reply<Bounds>;
  schedule(instance: Packed, trucks: Sequence, orders: Sequence | undefined): Reply<Schedule>;
  check(instance: Packed, times: Required<Times>): Reply<{ kind: number; machine: number; operation: number } | null>;
  departureFromGreedy(instance: Packed, sequence: readonly number[]): Reply<number | null>;
  departureFromPd2(instance: Packed, sequence: readonly number[]): Reply<number | null>;
  steps(choice: Choice, instance: Packed): Reply<Step[]>;
  generate(recipe: RawRecipe): Reply<Packed>;
  tightFamily(k: number, l: number, s: number): Reply<Packed>;
  doublingFamily(d: number): Reply<Packed>;
  cotaInstance(trucks: number, fewestDoors: number, mostDoors: number, seed: number): Reply<Packed>;
  finishLines(instance: Packed): Reply<FinishLine[] | null>;
  holdBack(instance: Packed): Reply<HeldBack | null>;
  searchTree(instance: Packed, deadline: number): Reply<SearchTree>;
  startSearch(instance: Packed, options: { memoryBytes: number; seed: number; focus: number }): Reply<RawSearch>;
  trial(
    base: RawRecipe,
    sweep: number,
    value: number,
    sample: number,
    work: number,
  ): Reply<Omit<Trial, 'recipe'> & Pick<RawRecipe, 'orders' | 'density' | 'seed'>>;
  spread(trials: readonly Trial[], makespans: number[]): Reply<Spread | null>;
  summarise(trials: readonly Trial[]): Reply<Summary>;
  startWorstCase(choice: Choice, trucks: number, orders: number, seed: number): Reply<Advancing<RawWorstCase>>;
  shrink(choice: Choice, instance: Packed): Reply<RawWorstCase>;
  startExercises(
    kind: number,
    count: number,
    trucks: number,
    orders: number,
    seed: number,
  ): Reply<Advancing<{ state: number; instances: Packed[] }>>;
  heapBytes(): number;
}

export const unwrap = <Value>(reply: Reply<Value>): Value => ('error' in reply ? fail(reply.error) : reply.value);
export const checkedSeed = (seed = 1): number => wholeNumber('seed', seed, 0, 2 ** 32 - 1);
export const checkedSize = (subject: string, size: number): number => wholeNumber(subject, size, 0, LIMITS.operations);

export function checkedSequence(sequence: Sequence, subject = 'trucks'): Sequence {
  // The core reads 32-bit integers, which would turn 1.5 or 2^32 into a truck.
  return sequence.every((truck) => truck === truck >>> 0) ? sequence : fail({ code: 'notAnOrdering', subject });
}

/** The bindings call this to copy numbers out of WebAssembly memory. The loop is faster than `Array.from`. */
export function toArray(view: Int32Array | Float64Array): number[] {
  if (view instanceof Float64Array) return Array.from(view);
  const numbers = new Array<number>(view.length);
  for (let index = 0; index < view.length; index++) numbers[index] = view[index] ?? 0;
  return numbers;
}

/** Likewise, for runs of start, end, order, truck and door, which is -1 with one a side. */
export function toGaps(view: Float64Array): IdleGap[] {
  const gaps: IdleGap[] = [];
  for (let index = 0; index < view.length; index += 5) {
    const gap: IdleGap = {
      start: view[index] ?? 0,
      end: view[index + 1] ?? 0,
      order: view[index + 2] ?? 0,
      truck: view[index + 3] ?? 0,
    };
    if (view[index + 4] !== -1) gap.door = view[index + 4];
    gaps.push(gap);
  }
  return gaps;
}

const durationsOf = (operations: readonly Operation[]): Uint32Array =>
  new Uint32Array(operations.map(({ duration }) => duration));

const NOT_DUE = 2 ** 32 - 1;

const timesOf = ({ inbound, outbound }: Instance): Packed['times'] => ({
  arrivals: Uint32Array.from(inbound, ({ arrival = 0 }) => arrival),
  due: Uint32Array.from(outbound, ({ due = NOT_DUE }) => due),
});

const packedInstances = new WeakMap<Instance, Packed>();

export function pack(draft: InstanceDraft): Packed {
  const instance = createInstance(draft);
  let packed = packedInstances.get(instance);
  if (!packed) {
    const arcs = new Uint32Array(2 * arcCount(instance));
    let filled = 0;
    instance.outbound.forEach(({ needs }, order) => {
      for (let index = 0; index < needs.length; index++, filled += 2) {
        arcs[filled] = needs[index] ?? 0;
        arcs[filled + 1] = order;
      }
    });
    packed = {
      inbound: durationsOf(instance.inbound),
      outbound: durationsOf(instance.outbound),
      arcs,
      doors: instance.doors,
      times: hasTimes(instance) ? timesOf(instance) : undefined,
    };
    packedInstances.set(instance, packed);
  }
  return packed;
}

export function unpack({ inbound, outbound, arcs, doors, times }: Packed): Instance {
  const trucks = Array.from(inbound, (duration, truck) => ({ duration, arrival: times?.arrivals[truck] }));
  const orders = Array.from(outbound, (duration, order) => {
    const due = times?.due[order];
    return { duration, due: due === NOT_DUE ? undefined : due, needs: new Array<number>() };
  });
  for (let index = 0; index < arcs.length; index += 2) at(orders, at(arcs, index + 1)).needs.push(at(arcs, index));
  return createInstance({ inbound: trucks, outbound: orders, doors });
}

export function packRecipe({
  family,
  trucks,
  orders,
  density = 0.3,
  durations = 'unit',
  seed,
  doors,
}: Recipe): RawRecipe {
  if (!(density >= 0 && density <= 1))
    fail({ code: 'outOfRange', subject: 'density', value: density, least: 0, most: 1 });
  return {
    family: choiceIndex('family', family, FAMILIES),
    trucks: checkedSize('trucks', trucks),
    orders: checkedSize('orders', orders),
    density,
    durations: choiceIndex('durations', durations, DURATIONS),
    seed: checkedSeed(seed),
    doors: checkedDoors(doors),
  };
}
