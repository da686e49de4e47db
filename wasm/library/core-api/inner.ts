// Calls into the core that only the library and the page make. They are no methods of `Core`, which is public.
import { at, createInstance, type Instance } from '../model/instance.js';
import { unwrap } from './arguments.js';
import type { Goods, Module, Restored } from './bindings.js';
import { pack } from './packed.js';
import type { Schedule } from './types.js';

/** Each job's start and door, and the sequence in which each crew takes its jobs. The core works out the rest. */
export type Jobs = Pick<Schedule, `${'inbound' | 'outbound'}${'Sequence' | 'Start' | 'Door'}`>;

/** By the `Core` that wraps each. */
const modules = new WeakMap<object, Module>();

export function enableInnerCalls(core: object, module: Module): void {
  modules.set(core, module);
}

function moduleOf(core: object): Module {
  const module = modules.get(core);
  if (!module) throw new TypeError('Pass the core that loadCore gave.');
  return module;
}

/** The whole schedule of a link's jobs, or what the checker has against them. */
export const restore = (
  core: object,
  instance: Instance,
  { inboundDoor = [], outboundDoor = [], ...jobs }: Jobs,
): Restored => unwrap(moduleOf(core).restore(pack(instance), { ...jobs, inboundDoor, outboundDoor }));

/** The day with its arcs, and for each product how much of it no truck brings. */
export function allocate(core: object, day: Instance, goods: Goods): { instance: Instance; shortage: number[] } {
  const { arcs, shortage } = unwrap(moduleOf(core).allocate(pack(day), goods));
  const outbound = day.outbound.map((order) => ({ ...order, needs: new Array<number>() }));
  for (let place = 0; place < arcs.length; place += 2) at(outbound, at(arcs, place + 1)).needs.push(at(arcs, place));
  return { instance: createInstance({ ...day, outbound }), shortage };
}
