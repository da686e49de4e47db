// What every part of the picture is drawn from.
import { at, doorsOf, hasTimes, ownPartStarts, successorLists, type Instance, type Side } from '#wasm';
import type { Texts } from '../i18n';
import type { OperationId } from '../state/pointer';
import { gridIn, type FloorPlan, type Grid } from './floor-plan';
import { CRATE, TICKET, TRUCK, type Sign } from './sprites';
import type { DockState } from './timeline';

/** A place for each truck and each order. An instance too large for that has none, and is shown as counts. */
export interface Places {
  queue: Grid;
  goods: Grid;
  orders: Grid;
  successors: number[][];
  ownStarts: Record<Side, Map<string, number>>;
}

export interface Stage extends DockState {
  plan: FloorPlan;
  words: Texts['dock'];
  signOf: (side: Side, index: number) => Sign;
  /** Props that light an operation when it or a relation is pointed at. */
  lit: (operation: OperationId) => object;
  /** How far the move that ends a crew's task has come. Every move ends on time, so whole times are still pictures. */
  handover: Record<Side, number>;
  /** False under reduced motion, and where operations pass too quickly to follow. */
  moves: boolean;
}

const MOST = { operations: 36, aSide: 20 };

export function placesFor(instance: Instance, plan: FloorPlan): Places | undefined {
  const [trucks, orders] = [instance.inbound.length, instance.outbound.length];
  if (trucks + orders > MOST.operations || Math.max(trucks, orders) > MOST.aSide) return undefined;
  const ownStarts = (side: Side): Map<string, number> => ownPartStarts(instance[side].map(({ name }) => name));
  const grids = {
    // The first trucks are at the doors from the start, unless a door is kept for one that comes later.
    queue: gridIn(plan.yard, trucks - (hasTimes(instance) ? 1 : doorsOf(instance).inbound), TRUCK),
    goods: gridIn(plan.inbound.store, trucks, CRATE),
    orders: gridIn(plan.outbound.store, orders, TICKET),
  };
  if (Object.values(grids).some(({ scale }) => scale < plan.leastScale)) return undefined;
  return {
    ...grids,
    successors: successorLists(instance),
    ownStarts: { inbound: ownStarts('inbound'), outbound: ownStarts('outbound') },
  };
}

export function signFor(instance: Instance, places: Places | undefined, side: Side, index: number): Sign {
  const { name } = at(instance[side], index);
  return { name, ownStart: places?.ownStarts[side].get(name) ?? 0 };
}
