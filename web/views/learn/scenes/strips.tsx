// Rows of unit cells on a time axis, with upright lines across them and across a chart above.
import type { ComponentChildren, JSX } from 'preact';
import { plotRange } from '#wasm';
import { chartFontSize } from '../../../charts/gantt-chart';
import { lessonTexts } from '../../../i18n/lesson';
import { WithMath } from '../../../ui/math';
import { useSize } from '../../../ui/use-size';

export interface Strip {
  name: string;
  /** End to end from time 0. `coming` are trucks that are not unloaded yet. */
  runs: { kind: 'trucks' | 'coming' | 'orders' | 'blank'; length: number; label?: string }[];
  /** Stands after its last cell. */
  end?: number;
  /** A hidden one keeps its room. */
  look?: 'current' | 'hidden';
}

export interface Upright {
  id: string;
  time: number;
  label: string;
  kind: 'finish' | 'wall';
}

interface StripsProps {
  horizon: number;
  strips: readonly Strip[];
  uprights: readonly Upright[];
  /** A chart with the same horizon. */
  children?: ComponentChildren;
}

/** A finish line as its sum. The current one says what its two numbers count, where there is room. */
export function finishStrip(name: string, unloaded: number, left: number, look: Strip['look']): Strip {
  const t = lessonTexts.value.scenes.finish;
  const label = (count: number, inWords: (count: number) => string): string =>
    look === 'current' && count > 2 ? inWords(count) : String(count);
  const runs: Strip['runs'] = [
    { kind: 'trucks', length: unloaded, label: label(unloaded, t.trucksIn) },
    { kind: 'orders', length: left, label: label(left, t.ordersLeft) },
  ];
  return { name, runs, end: unloaded + left, look };
}

/** Narrower cells than this, in pixels, run together. */
const THINNEST_CELL = 6;

export function Strips({ horizon, strips, uprights, children }: StripsProps): JSX.Element {
  const [frame, { width }] = useSize();
  const [left, right] = plotRange({ width: Math.max(width, 200), horizon, fontSize: chartFontSize() });
  const unit = (right - left) / horizon;
  return (
    <div
      class={unit < THINNEST_CELL ? 'stack snug strips' : 'stack snug strips in-cells'}
      ref={frame}
      style={{ '--left': `${left}px`, '--unit': `${unit}px` }}
    >
      {children}
      <div class="stack snug strip-rows">
        {strips.map(({ name, runs, end, look }, row) => (
          <div key={row} class="strip" data-look={look}>
            <b class="node-name">{name}</b>
            {runs.map(({ kind, length, label }, place) =>
              length === 0 ? null : (
                <span key={place} class={`run ${kind}`} style={{ '--length': length }}>
                  {label !== undefined && <span>{label}</span>}
                </span>
              ),
            )}
            <b class="strip-end">{end}</b>
          </div>
        ))}
      </div>
      {width > 0 &&
        uprights.map(({ id, time, label, kind }) => (
          <div key={id} class={`upright ${kind}`} style={{ '--time': time }}>
            <span>
              <WithMath text={label} />
            </span>
          </div>
        ))}
    </div>
  );
}
