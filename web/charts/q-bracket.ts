import { at, type Bracket } from '#wasm';
import type { Analysis } from '../solver/analysis';

/** Marks the first q trucks of Gr's schedule. */
export function qBracket({ instance, greedy: { q, schedule } }: Analysis): Bracket[] {
  if (q === null) return [];
  const last = at(schedule.inboundSequence, q - 1);
  return [
    {
      machine: 1,
      from: 0,
      to: at(schedule.inboundStart, last) + at(instance.inbound, last).duration,
      labels: [`q = ${q}`, 'q'],
    },
  ];
}
