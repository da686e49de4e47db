import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { layoutGantt, type Gantt, type Viewport } from '#wasm/chart/gantt';
import type { DrawnOperation, Shape } from '#wasm/chart/shapes';
import { FONT_FAMILY } from '#wasm/chart/text-fit';
import { texts } from '../i18n';
import { rootFontSize } from '../state/display';
import { hovered, isSame, lightOf, type OperationId } from '../state/pointer';
import { ARROWS } from '../ui/keys';
import { useWidth } from '../ui/use-width';
import { drawShape } from './draw-shape';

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
  const [frame, width] = useWidth();
  const fontSize = chartFontSize() * (large === true && width > 50 * chartFontSize() ? 1.25 : 1);
  const picture = useMemo(
    () => layoutGantt(gantt, { width: Math.max(width, 200), horizon, window, fontSize, words: t.chart }),
    [
      gantt.instance,
      gantt.schedule,
      gantt.lowerBound,
      gantt.blocks,
      gantt.brackets,
      width,
      horizon,
      window,
      fontSize,
      t,
    ],
  );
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
  const onPointerOver = ({ target }: PointerEvent): void => {
    const shape = picture.shapes[Number((target as SVGElement).dataset.shape)];
    const operation = shape && operationOf(shape);
    hovered.value = operation ? idOf(operation) : null;
  };
  const letGo = (): void => {
    hovered.value = null;
  };

  return (
    <div class="chart" ref={frame} style={{ minHeight: picture.height }}>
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
          {picture.shapes.map((shape, index) => {
            const operation = operationOf(shape);
            if (!operation) return drawShape(shape);
            const id = idOf(operation);
            const marks = {
              'data-shape': index,
              'data-light': lightOf(id),
              'data-current': current.some((other) => isSame(other, id)) || undefined,
            };
            return drawShape(
              shape,
              marks,
              `${operation.name}: ${operation.start}–${operation.start + operation.duration}`,
            );
          })}
        </svg>
      )}
    </div>
  );
}
