// An instance as the core takes it: lists of numbers, which are quick to copy, to a worker too.
import {
  arcCount,
  at,
  createInstance,
  hasTimes,
  type Instance,
  type InstanceDraft,
  type Operation,
} from '../model/instance.js';
import { isRecord } from '../record.js';
import type * as Raw from './bindings.js';

/** The two sides are packed. Every other field of the instance comes along as it is. */
export type Packed = Raw.Packed & Partial<Omit<Instance, keyof Raw.Packed>>;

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
      ...instance,
      inbound: durationsOf(instance.inbound),
      outbound: durationsOf(instance.outbound),
      arcs,
      times: hasTimes(instance) ? timesOf(instance) : undefined,
    };
    packedInstances.set(instance, packed);
  }
  return packed;
}

export function unpack({ inbound, outbound, arcs, times, ...others }: Packed): Instance {
  const trucks = Array.from(inbound, (duration, truck) => ({ duration, arrival: times?.arrivals[truck] }));
  const orders = Array.from(outbound, (duration, order) => {
    const due = times?.due[order];
    return { duration, due: due === NOT_DUE ? undefined : due, needs: new Array<number>() };
  });
  for (let index = 0; index < arcs.length; index += 2) at(orders, at(arcs, index + 1)).needs.push(at(arcs, index));
  return createInstance({ ...others, inbound: trucks, outbound: orders });
}

/** Whether the core would see no difference, as when only names differ. */
export function isSameProblem(left: Instance, right: Instance): boolean {
  const isSame = (one: unknown, other: unknown): boolean => {
    if (one instanceof Uint32Array && other instanceof Uint32Array)
      return one.length === other.length && one.every((number, index) => number === other[index]);
    if (!isRecord(one) || !isRecord(other)) return one === other;
    return Object.keys({ ...one, ...other }).every((key) => key === 'title' || isSame(one[key], other[key]));
  };
  return isSame(pack(left), pack(right));
}
