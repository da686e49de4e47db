import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { layoutGantt, type Gantt, type Viewport } from '#wasm/chart/gantt';
import type { DrawnOperation, Shape } from '#wasm/chart/shapes';
import { FONT_FAMILY } from '#wasm/chart/text-fit';
import { texts } from '../i18n';
import { rootFontSize } from '../state/display';
import { isSame, usePointer, type OperationId, type Pointer } from '../state/pointer';
import { ARROWS } from '../ui/keys';
import { useSize } from '../ui/use-size';
import { Shapes } from './shapes';

interface GanttChartProps extends Gantt, Pick<Viewport, 'horizon' | 'window'> {
  name: string;
  /** Marked as the step's own. */
  current?: readonly OperationId[];
  /** Leaves the arrow keys to the view. */
  passive?: boolean;
  /** For a chart that stands alone, where there is room. */
  large?: boolean;
}

const idOf = ({ machine, index }: DrawnOperation): OperationId => ({
  side: machine === 1 ? 'inbound' : 'outbound',
  index,
});
function idOfBar({ dataset: { machine, index } }: SVGElement): OperationId | null {
  return index === undefined ? null : { side: machine === '1' ? 'inbound' : 'outbound', index: Number(index) };
}

/** Pointing changes far more often than the picture does, so it marks the bars in place. */
function markBars(chart: Element | null, current: readonly OperationId[], lightOf: Pointer['lightOf']): void {
  for (const bar of chart?.querySelectorAll<SVGElement>('[data-index]') ?? []) {
    const id = idOfBar(bar);
    const light = id && lightOf(id);
    if (light) bar.dataset.light = light;
    else bar.removeAttribute('data-light');
    bar.toggleAttribute(
      'data-current',
      current.some((other) => isSame(id, other)),
    );
  }
}

const operationOf = (shape: Shape): DrawnOperation | undefined => (shape.kind === 'rect' ? shape.operation : undefined);

export const chartFontSize = (): number => rootFontSize.value * 0.875;

function neighbour(
  drawn: DrawnOperation[],
  from: DrawnOperation | undefined,
  [across, down]: [number, number],
): DrawnOperation | undefined {
  if (!from) return drawn[0];
  if (across !== 0) return drawn[drawn.indexOf(from) + across];
  const lane = drawn.filter(({ machine }) => machine === from.machine + down);
  return lane.findLast(({ start }) => start <= from.start) ?? lane[0];
}

export function GanttChart({
  name,
  current = [],
  passive,
  large,
  horizon,
  window,
  ...gantt
}: GanttChartProps): JSX.Element {
  const t = texts.value.results;
  const [frame, { width }] = useSize();
  const { hovered, pointed, lightOf } = usePointer();
  const fontSize = chartFontSize() * (large === true && width > 50 * chartFontSize() ? 1.25 : 1);
  const { instance, schedule, lowerBound, blocks, brackets } = gantt;
  const picture = useMemo(
    () => layoutGantt(gantt, { width: Math.max(width, 200), horizon, window, fontSize, words: t.chart }),
    [instance, schedule, lowerBound, blocks, brackets, width, horizon, window, fontSize, t],
  );
  const target = pointed.value;
  useLayoutEffect(() => markBars(frame.current, current, lightOf), [picture, target, JSON.stringify(current)]);
  const title = target ? instance[target.side][target.index]?.name : undefined;
  const cursor = useRef<OperationId | null>(null);

  const onKeyDown = (event: KeyboardEvent): void => {
    const move = ARROWS[event.key];
    if (!move || passive === true) return;
    event.preventDefault();
    const drawn = picture.shapes.flatMap((shape) => operationOf(shape) ?? []);
    const next = neighbour(
      drawn,
      drawn.find((operation) => isSame(cursor.current, idOf(operation))),
      move,
    );
    if (next) hovered.value = cursor.current = idOf(next);
  };
  const onPointerOver = (event: PointerEvent): void => {
    hovered.value = idOfBar(event.target as SVGElement);
  };
  const letGo = (): void => {
    hovered.value = null;
  };

  return (
    <div class="chart" title={title} ref={frame} style={{ minHeight: picture.height }}>
      {width > 0 && (
        <svg
          data-algorithm={gantt.algorithm}
          viewBox={`0 0 ${picture.width} ${picture.height}`}
          font-family={FONT_FAMILY}
          role="img"
          aria-label={passive === true ? name : t.chartLabel(name)}
          tabindex={passive === true ? undefined : 0}
          onKeyDown={onKeyDown}
          onPointerOver={onPointerOver}
          onPointerLeave={({ pointerType }) => {
            // A finger leaves as soon as it lifts, before the user has seen anything.
            if (pointerType !== 'touch') letGo();
          }}
          onBlur={letGo}
        >
          <Shapes shapes={picture.shapes} />
        </svg>
      )}
    </div>
  );
}
