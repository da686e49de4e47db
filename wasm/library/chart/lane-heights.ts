// How many lanes a Gantt chart has, and how high each is.
import type { Schedule } from '../core-api/types.js';
import { doorsOf } from '../model/doors.js';
import type { Instance } from '../model/instance.js';
import type { Side } from '../model/sides.js';
import { roomForNames, type RoomForNames } from './bar-names.js';
import { doorGap, doorLane } from './doors.js';
import { isNarrow, plotRange, type Viewport } from './viewport.js';

interface Gantt {
  instance: Instance;
  schedule: Pick<Schedule, 'inboundDoor' | 'outboundDoor'>;
}

/** In font sizes, where a height is given. */
const LANE = { least: 1.5, most: 5 };
const MOST_TALL_LANES = 8;

export const laneCount = (gantt: Gantt): number => lanesOf(gantt, 'inbound') + lanesOf(gantt, 'outbound');
export const leastLane = (gantt: Gantt): number =>
  gantt.instance.doors ? Math.max(0.15, Math.min(1.2, 5 / laneCount(gantt))) : LANE.least;

/** A lane a door, but for the doors that no schedule needs, as there are fewer operations. */
export function lanesOf({ instance, schedule }: Gantt, side: Side): number {
  const needed = Math.min(doorsOf(instance)[side], instance[side].length);
  if (needed === doorsOf(instance)[side]) return needed;
  return (schedule[`${side}Door`] ?? []).reduce((most, door) => Math.max(most, door + 1), Math.max(1, needed));
}

function laneHeight(gantt: Gantt, { width, height, fontSize = 13, tallLanes }: Viewport, overhead: number): number {
  const { instance } = gantt;
  if (height !== undefined) {
    const share = (height - overhead) / laneCount(gantt);
    return Math.min(
      Math.max(share, fontSize * leastLane(gantt)),
      fontSize * (instance.doors ? LANE.most / 2 : LANE.most),
    );
  }
  if (tallLanes === true && laneCount(gantt) <= MOST_TALL_LANES)
    return fontSize * (width >= 30 * fontSize ? 2.5 : 3.35);
  if (instance.doors) return fontSize * doorLane(laneCount(gantt));
  // On a phone most names fit only on their side, which takes a taller lane. So does a finger.
  const hasWords = instance.inbound.slice(0, 20).some(({ name }) => name.length > 4);
  return fontSize * (width >= 30 * fontSize ? 2.15 : hasWords ? 3.8 : 3.35);
}

/** From one door's lane to the next. */
export const pitchOf = ({ lane, strip }: RoomForNames): number => lane + (strip?.height ?? 0);

/** Each side's lanes grow, or get a strip beside them, until every bar has its name. `overhead` is all the other height. */
export function roomsFor(gantt: Gantt, viewport: Viewport, overhead: number): Record<Side, RoomForNames> {
  const { height, horizon, fontSize = 13 } = viewport;
  const usual = Math.floor(laneHeight(gantt, viewport, overhead));
  const [left, right] = plotRange(viewport);
  const scale = { pixelsPerUnit: (right - left) / Math.max(horizon, 1), width: right - left, fontSize };
  const most = height === undefined ? Infinity : Math.max(usual, Math.floor((height - overhead) / laneCount(gantt)));
  const gap = gantt.instance.doors ? doorGap(usual) : 0;
  const roomOf = (side: Side): RoomForNames => {
    // A phone's charts would not fit its screen.
    if (isNarrow(viewport)) return { lane: usual };
    const { lane, strip } = roomForNames(
      gantt.instance[side],
      { ...scale, doorOf: gantt.schedule[`${side}Door`] },
      usual - gap,
      most - gap,
    );
    return { lane: lane + gap, strip };
  };
  return { inbound: roomOf('inbound'), outbound: roomOf('outbound') };
}
