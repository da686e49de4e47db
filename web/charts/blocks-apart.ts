// PD2's blocks side by side, each as if it ran alone: figure 4a of the paper.
import { at, type Bracket, type Gantt } from '#wasm';
import type { Texts } from '../i18n';
import type { Analysis } from '../solver/analysis';

/** They are in no block, and come last. */
export function unneededTrucks({ pd2: { schedule, blocks } }: Analysis): number[] {
  const last = blocks.at(-1);
  return schedule.inboundSequence.slice(last ? last.firstTruck + last.truckCount : 0);
}

export function blocksApart(
  { step: t }: Texts,
  analysis: Analysis,
  marked: readonly ('head' | 'tail')[] = ['head', 'tail'],
): Gantt & { horizon: number } {
  const { instance, pd2 } = analysis;
  const { schedule, blocks, startInBlock } = pd2;
  const spacing = Math.max(1, Math.round(schedule.makespan / 16));
  const inboundStart = [...schedule.inboundStart];
  const outboundStart = [...schedule.outboundStart];
  const brackets: Bracket[] = [];
  let origin = 0;
  const startAtOrigin = (trucks: number[]): void => {
    for (const truck of trucks)
      inboundStart[truck] = origin + at(schedule.inboundStart, truck) - at(schedule.inboundStart, at(trucks, 0));
  };
  for (const { level, firstTruck, truckCount, firstOrder, orderCount, head, tail, length } of blocks) {
    startAtOrigin(schedule.inboundSequence.slice(firstTruck, firstTruck + truckCount));
    for (const order of schedule.outboundSequence.slice(firstOrder, firstOrder + orderCount))
      outboundStart[order] = origin + at(startInBlock, order);
    const ends: Record<(typeof marked)[number], Bracket> = {
      head: { machine: 2, from: origin, to: origin + head, labels: [t.head(head), String(head)] },
      tail: { machine: 2, from: origin + length - tail, to: origin + length, labels: [t.tail(tail), String(tail)] },
    };
    brackets.push(
      { machine: 1, from: origin, to: origin + length, labels: [`BL${level}`] },
      ...marked.map((end) => ends[end]),
    );
    origin += length + spacing;
  }
  const unneeded = unneededTrucks(analysis);
  if (unneeded.length > 0) {
    startAtOrigin(unneeded);
    const length = unneeded.reduce((sum, truck) => sum + at(instance.inbound, truck).duration, 0);
    brackets.push({ machine: 1, from: origin, to: origin + length, labels: [t.unneeded] });
    origin += length + spacing;
  }
  const apart = { ...schedule, makespan: undefined, inboundStart, outboundStart, gaps: [] };
  return {
    algorithm: 'pd2',
    instance,
    schedule: apart,
    blocks,
    brackets,
    hideAxis: true,
    horizon: Math.max(1, origin - spacing),
  };
}
