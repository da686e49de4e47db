// PD2's blocks side by side, each as if it ran alone: figure 4a of the paper.
import type { Bracket, Gantt } from '#wasm/chart/gantt';
import { at } from '#wasm/instance';
import type { Texts } from '../i18n';
import type { Analysis } from '../solver/analysis';

export function blocksApart({ step: t }: Texts, { instance, pd2 }: Analysis): Gantt & { horizon: number } {
  const { schedule, blocks, startInBlock } = pd2;
  const spacing = Math.max(1, Math.round(schedule.makespan / 16));
  const inboundStart = [...schedule.inboundStart];
  const outboundStart = [...schedule.outboundStart];
  const inboundSequence: number[] = [];
  const brackets: Bracket[] = [];
  let origin = 0;
  for (const { level, firstTruck, truckCount, firstOrder, orderCount, head, tail, length } of blocks) {
    const trucks = schedule.inboundSequence.slice(firstTruck, firstTruck + truckCount);
    for (const truck of trucks) {
      inboundStart[truck] = origin + at(schedule.inboundStart, truck) - at(schedule.inboundStart, at(trucks, 0));
      inboundSequence.push(truck);
    }
    for (const order of schedule.outboundSequence.slice(firstOrder, firstOrder + orderCount))
      outboundStart[order] = origin + at(startInBlock, order);
    brackets.push(
      { machine: 1, from: origin, to: origin + length, labels: [`BL${level}`] },
      { machine: 2, from: origin, to: origin + head, labels: [t.head(head), String(head)] },
      { machine: 2, from: origin + length - tail, to: origin + length, labels: [t.tail(tail), String(tail)] },
    );
    origin += length + spacing;
  }
  const apart = { inboundSequence, outboundSequence: schedule.outboundSequence, inboundStart, outboundStart, gaps: [] };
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
