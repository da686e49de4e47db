// One zoom for all the charts inside an element: by buttons, Ctrl and the wheel, a pinch, or a drag.
import type { Selection } from 'd3-selection';
import type { D3ZoomEvent, ZoomBehavior } from 'd3-zoom';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { plotRange } from '#wasm';
import { useLab, useShown } from '../state/lab';
import { usePainted } from '../ui/use-painted';
import type * as Gestures from './gestures';

export interface Zoom {
  /** Undefined while everything is in view. */
  window: [number, number] | undefined;
  scaleBy: (factor: number) => void;
  /** By a share of the width in view. */
  panBy: (share: number) => void;
  show: (from: number, to: number) => void;
}

type Behaviour = ZoomBehavior<HTMLElement, unknown>;
type Target = Selection<HTMLElement, unknown, null, undefined>;

/** The shortest stretch of time that can fill the width. */
const CLOSEST = 4;

export function useZoom(element: HTMLElement | null, horizon: number, fontSize: number): Zoom {
  const lab = useLab();
  const kept = useShown(({ zoom }) => zoom);
  // It follows a gesture at once, and the shown value follows when the gesture ends.
  const [window, setWindow] = useState(kept ?? undefined);
  const last = useRef<{ window: [number, number] | null; isRestoring: boolean }>({ window: null, isRestoring: false });
  const [d3, setD3] = useState<typeof Gestures>();
  const isPainted = usePainted();
  useLayoutEffect(() => {
    if (isPainted) void import('./gestures').then(setD3);
  }, [isPainted]);
  const behaviour = useMemo((): Behaviour | undefined => d3?.zoom(), [d3]);

  /** Where the time axis lies within the element, now. */
  const range = (): [number, number] => {
    const chart = element?.querySelector('.chart')?.getBoundingClientRect();
    const offset = (chart?.left ?? 0) - (element?.getBoundingClientRect().left ?? 0);
    const [left, right] = plotRange({ width: chart?.width ?? 200, horizon, fontSize });
    return [offset + left, offset + right];
  };
  const prepared = (): Behaviour | undefined => {
    const [left, right] = range();
    const extent: [[number, number], [number, number]] = [
      [left, 0],
      [right, 1],
    ];
    return behaviour
      ?.extent(extent)
      .translateExtent(extent)
      .scaleExtent([1, Math.max(1, horizon / CLOSEST)]);
  };
  const act = (action: (target: Target, gestures: typeof Gestures) => void): void => {
    if (element && d3) action(d3.select(element), d3);
  };
  const show = (from: number, to: number): void => {
    const [left, right] = range();
    const span = Math.min(horizon, Math.max(to - from, CLOSEST));
    const start = Math.max(0, Math.min((from + to - span) / 2, horizon - span));
    const scale = horizon / span;
    act((target, { zoomIdentity }) =>
      prepared()?.transform(
        target,
        zoomIdentity.translate(left - scale * (left + (start / horizon) * (right - left)), 0).scale(scale),
      ),
    );
  };

  behaviour
    ?.filter((event: MouseEvent | TouchEvent) => {
      const target = event.target as Element;
      if (!target.closest('.chart') || target.closest('.playhead')) return false;
      prepared();
      // Plain scrolling stays with the page.
      if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
      return window !== undefined || event.type === 'dblclick' || ('touches' in event && event.touches.length > 1);
    })
    .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      const [left, right] = range();
      const time = (x: number): number =>
        Math.max(0, Number((((transform.invertX(x) - left) / (right - left)) * horizon).toFixed(2)));
      last.current.window = transform.k <= 1.0001 ? null : [time(left), time(right)];
      setWindow(last.current.window ?? undefined);
    })
    .on('end', () => {
      if (!last.current.isRestoring && last.current.window !== kept) lab.change({ zoom: last.current.window });
    });

  useLayoutEffect(() => {
    act((target) => behaviour?.duration(0)(target));
    return () => act((target) => target.on('.zoom', null));
  }, [element, d3]);
  useLayoutEffect(() => {
    if (kept === null && window === undefined) return;
    last.current.isRestoring = true;
    show(...(kept ?? [0, horizon]));
    last.current.isRestoring = false;
  }, [kept, horizon, element, d3]);

  const [from, to] = window ?? [0, horizon];
  return {
    window,
    show,
    scaleBy: (factor) => show((from + to) / 2 - (to - from) / 2 / factor, (from + to) / 2 + (to - from) / 2 / factor),
    panBy: (share) => show(from + share * (to - from), to + share * (to - from)),
  };
}
