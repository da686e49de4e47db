// What stands to the left of a machine's lane.
import type { Frame } from './frame.js';
import { label, type Shape } from './shapes.js';
import { textWidth } from './text-fit.js';

const SMALLEST_LEGIBLE = 9.5;

/** On a narrow chart a job's name stands on end, in this size. Undefined where it could not be read. */
export function turnedSize(job: string, { height, fontSize }: Frame): number | undefined {
  const size = Math.max(SMALLEST_LEGIBLE, Math.min(fontSize * 0.85, (height + 4) / textWidth(job, 1)));
  // The estimate of a width errs on the wide side, so a long word may pass its lane's edges by a little more.
  return textWidth(job, size) <= height + 8 ? size : undefined;
}

export function laneTitle(
  machine: string,
  job: string,
  style: 'wide' | 'plain' | 'turned' | 'short',
  frame: Frame,
): Shape[] {
  const { top, height, fontSize } = frame;
  const middle = top + height / 2;
  if (style === 'plain' || (style === 'wide' && height < 2 * fontSize))
    return [label(job, 0, middle + fontSize * 0.3, fontSize * 0.92, { anchor: 'start', bold: true })];
  if (style === 'wide') {
    return [
      label(job, 0, middle - 1, fontSize * 0.92, { anchor: 'start', bold: true }),
      label(machine, 0, middle + fontSize * 0.9, fontSize * 0.8, { anchor: 'start', fill: 'muted' }),
    ];
  }
  const size = turnedSize(job, frame);
  return style === 'turned' && size !== undefined
    ? [label(job, size, middle, size, { turned: true })]
    : [label(machine, 0, middle + fontSize * 0.3, fontSize * 0.9, { anchor: 'start', bold: true })];
}
