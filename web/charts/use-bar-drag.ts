// Moving trucks on a chart: drag a bar along its lane, or tap two to swap them.
import { useRef } from 'preact/hooks';
import { at, doorsOf, type Gantt } from '#wasm';

export interface Reordering {
  sequence: readonly number[];
  /** The first of two to swap. */
  picked: number | null;
  move: (truck: number, place: number) => void;
  tap: (truck: number) => void;
}

type Handlers = Record<
  'onPointerDown' | 'onPointerMove' | 'onPointerUp' | 'onPointerCancel',
  (event: PointerEvent) => void
>;

/** A pointer that moves less than this many pixels has tapped. */
export const TAP_SLOP = 6;

/** The handlers go on an element that outlives the bars, which are drawn anew on every move. */
export function useBarDrag(
  { instance, schedule }: Gantt,
  timePerPixel: number,
  reordering?: Reordering,
): Partial<Handlers> {
  const drag = useRef<{ truck: number; x: number; start: number; hasMoved: boolean } | null>(null);
  if (!reordering) return {};

  /** The place among the other trucks whose start is nearest. It does not depend on where the dragged one is now. */
  const placeNear = (truck: number, start: number): number => {
    const others = reordering.sequence.filter((other) => other !== truck);
    let time = 0;
    const place = others.findIndex((other) => {
      const duration = at(instance.inbound, other).duration / doorsOf(instance).inbound;
      return start < (time += duration) - duration / 2;
    });
    return place < 0 ? others.length : place;
  };
  return {
    onPointerDown({ target, currentTarget, pointerId, button, clientX }) {
      const { machine, index } = (target as SVGElement).dataset;
      if (button !== 0 || machine !== '1') return;
      const truck = Number(index);
      drag.current = { truck, x: clientX, start: at(schedule.inboundStart, truck), hasMoved: false };
      (currentTarget as Element).setPointerCapture(pointerId);
    },
    onPointerMove({ clientX }) {
      const held = drag.current;
      if (!held || !(held.hasMoved ||= Math.abs(clientX - held.x) > TAP_SLOP)) return;
      reordering.move(held.truck, placeNear(held.truck, held.start + (clientX - held.x) * timePerPixel));
    },
    onPointerUp() {
      if (drag.current?.hasMoved === false) reordering.tap(drag.current.truck);
      drag.current = null;
    },
    onPointerCancel() {
      drag.current = null;
    },
  };
}
