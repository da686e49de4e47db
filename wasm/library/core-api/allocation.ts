// The core's allocation of products to trucks. Only the reader of a day calls it, so it is no method of `Core`.
import { at, createInstance, type Instance } from '../model/instance.js';
import { unwrap } from './arguments.js';
import type { Goods, Module } from './bindings.js';
import { pack } from './packed.js';

/** By the `Core` that wraps each. */
const modules = new WeakMap<object, Module>();

export function enableAllocation(core: object, module: Module): void {
  modules.set(core, module);
}

/** The day with its arcs, and for each product how much of it no truck brings. */
export function allocate(core: object, day: Instance, goods: Goods): { instance: Instance; shortage: number[] } {
  const module = modules.get(core);
  if (!module) throw new TypeError('Pass the core that loadCore gave.');
  const { arcs, shortage } = unwrap(module.allocate(pack(day), goods));
  const outbound = day.outbound.map((order) => ({ ...order, needs: new Array<number>() }));
  for (let place = 0; place < arcs.length; place += 2) at(outbound, at(arcs, place + 1)).needs.push(at(arcs, place));
  return { instance: createInstance({ ...day, outbound }), shortage };
}
