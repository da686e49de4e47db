// Lengths laid end to end under a chart's time axis, as the parts of a bound are.
import type { Frame } from './frame.js';
import { label, type Shape } from './shapes.js';
import { textWidth } from './text-fit.js';

export interface Ruler {
  /** Each with its possible labels, the fullest first. */
  parts: { machine: 1 | 2; length: number; labels: string[] }[];
  faint?: boolean;
}

export const rulerPitch = (fontSize: number): number => fontSize * 1.85;

/** `frame.top` is that of the first ruler. */
export function drawRulers(rulers: readonly Ruler[], { x, top, fontSize }: Frame): Shape[] {
  const height = fontSize * 1.5;
  const size = fontSize * 0.92;
  return rulers.flatMap(({ parts, faint = false }, row) => {
    if (parts.length === 0) return [];
    const y = top + row * rulerPitch(fontSize);
    const baseline = y + height / 2 + size * 0.35;
    let time = 0;
    const shapes = parts.flatMap(({ machine, length, labels }): Shape[] => {
      if (length === 0) return [];
      const [left, right] = [x(time), x((time += length))];
      const kind = machine === 1 ? 'truck' : 'order';
      const text = labels.find((candidate) => textWidth(candidate, size) <= right - left - 4) ?? '';
      return [
        { kind: 'rect', x: left, y, width: right - left, height, fill: faint ? 'idle' : kind, stroke: `${kind}Edge` },
        label(text, (left + right) / 2, baseline, size, { fill: faint ? 'muted' : 'ink' }),
      ];
    });
    const style = { anchor: 'start', bold: !faint, fill: faint ? 'muted' : 'bound' } as const;
    return [...shapes, label(String(time), x(time) + 6, baseline, fontSize, style)];
  });
}
