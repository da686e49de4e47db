// The graph and the chart as they stand at one step.
import { at, type Gantt } from '#wasm';
import { blocksApart } from '../../charts/blocks-apart';
import { qBracket } from '../../charts/q-bracket';
import type { NodeLook } from '../../editor/graph';
import type { Texts } from '../../i18n';
import type { Analysis } from '../../solver/analysis';
import { isSame, type OperationId } from '../../state/pointer';
import { degreeOf, fractionOf, type Moment } from './frames';

export function chartAt(
  t: Texts,
  { analysis, algorithm, frame, next, trucks, orders, q }: Moment,
): Gantt & { horizon: number } {
  if (frame.kind === 'blocksApart') return blocksApart(t, analysis);
  const { schedule } = analysis[algorithm];
  const sofar = {
    ...schedule,
    inboundSequence: trucks,
    outboundSequence: orders,
    gaps: schedule.gaps.filter(({ order }) => orders.includes(order)),
  };
  return {
    algorithm,
    instance: analysis.instance,
    schedule: next ? { ...sofar, makespan: undefined } : sofar,
    lowerBound: next ? undefined : analysis.bounds.lowerBound,
    horizon: Math.max(1, schedule.makespan),
    ...(algorithm === 'pd2'
      ? { blocks: analysis.pd2.blocks }
      : { brackets: q === undefined ? [] : qBracket(analysis) }),
  };
}

function badgesAt({ step: t }: Texts, moment: Moment, { side, index }: OperationId, isPredicting: boolean): string[] {
  const { algorithm, analysis, counts, areReleased, remaining, trucks, orders } = moment;
  if (algorithm === 'pd2') return side === 'outbound' && !orders.includes(index) ? [String(at(remaining, index))] : [];
  if (!counts) return [];
  if (side === 'inbound') {
    const isAsked = isPredicting && !trucks.includes(index);
    return [String(degreeOf(moment, index)), t.tie(isAsked ? '?' : fractionOf(moment, index))];
  }
  return [areReleased ? `r = ${at(analysis.greedy.schedule.release, index)}` : String(at(remaining, index))];
}

const showsBlocks = ({ frame }: Moment): boolean => frame.kind === 'blocksApart' || frame.kind === 'blocksJoined';

function blockBadges({ pd2 }: Analysis, { side, index }: OperationId): string[] {
  const place = pd2.schedule[`${side}Sequence`].indexOf(index);
  const block = pd2.blocks.find(
    (each) => place < (side === 'inbound' ? each.firstTruck + each.truckCount : each.firstOrder + each.orderCount),
  );
  return block ? [`BL${block.level}`] : [];
}

export function nodeAt(t: Texts, moment: Moment, operation: OperationId, isPredicting = false): NodeLook {
  if (showsBlocks(moment)) return { badges: blockBadges(moment.analysis, operation) };
  const { algorithm, frame, current, trucks, orders } = moment;
  // Even when there are none, they keep the durations off, which would be taken for degrees here.
  const badges = badgesAt(t, moment, operation, isPredicting);
  if (current.some((other) => isSame(other, operation))) return { state: 'current', badges };
  if (frame.kind === 'unloadTruck' && operation.side === 'outbound' && frame.order === operation.index)
    return { state: 'selected', badges };
  const isPlaced = (operation.side === 'inbound' ? trucks : orders).includes(operation.index);
  const placed = algorithm === 'pd2' ? 'gone' : 'done';
  return { state: isPlaced ? placed : undefined, badges };
}

/** Says what the badges mean. */
export function graphKey({ step: t }: Texts, moment: Moment): string {
  const { algorithm, counts, areReleased } = moment;
  if (algorithm === 'pd2') return showsBlocks(moment) ? t.keys.blocks : t.keys.remaining;
  return counts ? t.keys[areReleased ? 'releases' : 'degrees'] : '';
}
