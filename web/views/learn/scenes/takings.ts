// PD2's run as the lesson tells it: one order at a time, with its trucks.
import { at } from '#wasm';
import type { NodeLook } from '../../../editor/graph';
import { lessonTexts } from '../../../i18n/lesson';
import type { OperationId } from '../../../state/pointer';
import { momentAt, type Moment, type Trace } from '../../step/frames';

export interface Taking {
  order: number;
  /** Those that it lacked. */
  trucks: number[];
  /** Every order that the rule allowed. */
  allowed: number[];
  before: Moment;
  after: Moment;
}

export function takingsOf(trace: Trace): Taking[] {
  return trace.frames.flatMap((frame, step) => {
    if (frame.kind !== 'chooseOrder' && frame.kind !== 'takeReadyOrder') return [];
    // A step for each truck follows the choice, and then one for the order.
    const last = frame.kind === 'chooseOrder' ? step + frame.missing + 1 : step;
    const [before, after] = [momentAt(trace, step - 1), momentAt(trace, last)];
    return {
      order: frame.order,
      trucks: after.trucks.slice(before.trucks.length),
      allowed: frame.allowed,
      before,
      after,
    };
  });
}

/** The graph as it is left at a moment, where each order shows what it lacks. `taking` is marked. */
export function leftAt({ trucks, orders, remaining }: Moment, taking?: Taking): (operation: OperationId) => NodeLook {
  const { lacks } = lessonTexts.value.scenes.fewest;
  return ({ side, index }) => {
    if ((side === 'inbound' ? trucks : orders).includes(index)) return { state: 'gone', badges: [] };
    if (side === 'inbound') return { badges: [] };
    return { state: index === taking?.order ? 'current' : undefined, badges: [lacks(at(remaining, index))] };
  };
}
