// One side of a Gantt chart, as a lane for each of its doors.
import type { IdleGap } from '../core-api/types.js';
import { at } from '../model/instance.js';
import type { Frame } from './frame.js';
import { drawGaps, drawLane, type Lane } from './lane.js';
import { label, type Shape } from './shapes.js';
import { textWidth } from './text-fit.js';

/** The pixels between two doors of a side. */
export const doorGap = (height: number): number => (height >= 10 ? 2 : 0);

/** In font sizes. Lanes thin out as they grow many, so that a hundred doors still fit a page. */
export const doorLane = (lanes: number): number => Math.max(0.25, Math.min(1.7, 24 / lanes));

/** In pixels, which is just over 7 pt on paper. */
const SMALLEST_NUMBER = 9.5;

export interface DoorLanes extends Lane {
  doors: number;
  /** Of each operation, from 0. */
  doorOf: readonly number[];
  gaps: readonly IdleGap[];
  gapWording: (gap: IdleGap) => string[];
  nameOf: (door: number) => string;
}

/** `frame` is the whole side's, with each door's strip of names. */
export function drawDoors({ doors, doorOf, gaps, gapWording, nameOf, ...lane }: DoorLanes, frame: Frame): Shape[] {
  const pitch = frame.height / doors;
  const strip = lane.strip?.height ?? 0;
  const sequences = Array.from({ length: doors }, (): number[] => []);
  for (const index of lane.sequence) at(sequences, at(doorOf, index)).push(index);
  const nameEnd = frame.x(frame.from) - 5;
  const size = Math.max(SMALLEST_NUMBER, Math.min(frame.fontSize * 0.8, pitch, nameEnd / textWidth(nameOf(doors), 1)));
  const numbersEvery = pitch >= size ? 1 : 5 * Math.ceil(size / pitch / 5);
  return sequences.flatMap((sequence, door) => {
    const height = pitch - strip - doorGap(pitch);
    const own: Frame = {
      ...frame,
      top: frame.top + door * pitch + (lane.machine === 1 ? strip : 0) + doorGap(pitch) / 2,
      height,
    };
    const number = label(nameOf(door + 1), nameEnd, own.top + height / 2 + size * 0.35, size, { anchor: 'end' });
    return [
      ...(doors > 1 && (door + 1) % numbersEvery === 0 ? [number] : []),
      ...drawGaps(
        gaps.filter((gap) => gap.door === door),
        gapWording,
        own,
      ),
      ...drawLane({ ...lane, sequence, door: door + 1 }, own),
    ];
  });
}
