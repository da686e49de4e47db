import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { FONT_FAMILY, layoutGantt, plotRange, type DrawnOperation, type Gantt, type Shape, type Viewport } from '#wasm';
import type { Playback } from '../dock/playback';
import { texts } from '../i18n';
import { isCutShort } from '../i18n/grammar';
import { fitsScreen, printing, rootFontSize, SHEET_WIDTH } from '../state/display';
import { useShown } from '../state/lab';
import { isSame, usePointer, type OperationId, type Pointer } from '../state/pointer';
import { namesMachines } from '../state/theory';
import { ARROWS } from '../ui/keys';
import { useSize } from '../ui/use-size';
import { Playhead } from './playhead';
import { Shapes } from './shapes';
import { useBarDrag, type Reordering } from './use-bar-drag';

interface GanttChartProps extends Gantt, Pick<Viewport, 'horizon' | 'window' | 'tallLanes'> {
  name: string;
  /** Marked as the step's own. */
  current?: readonly OperationId[];
  /** Leaves the arrow keys to the view. */
  passive?: boolean;
  /** While nothing is pointed at, only these stand out. */
  lit?: (operation: OperationId) => boolean;
  playback?: Playback;
  reordering?: Reordering;
}

const idOf = ({ machine, index }: DrawnOperation): OperationId => ({
  side: machine === 1 ? 'inbound' : 'outbound',
  index,
});
/** Of a bar, or of a flag that belongs to one. */
function idOfBar({ dataset }: SVGElement): OperationId | null {
  const [machine, index] = dataset.about?.split(' ') ?? [dataset.machine, dataset.index];
  return index === undefined ? null : { side: machine === '1' ? 'inbound' : 'outbound', index: Number(index) };
}

/** Pointing changes far more often than the picture does, so it marks the bars in place. */
function markBars(chart: Element | null, current: readonly OperationId[], lightOf: Pointer['lightOf']): void {
  for (const bar of chart?.querySelectorAll<SVGElement>('[data-index], [data-about]') ?? []) {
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
  const laneOf = ({ machine, door = 1 }: DrawnOperation): string => `${machine} ${door}`;
  const lanes = [...new Set(drawn.map(laneOf))];
  const wanted = lanes[lanes.indexOf(laneOf(from)) + down];
  const lane = drawn.filter((operation) => laneOf(operation) === wanted);
  return lane.findLast(({ start }) => start <= from.start) ?? lane[0];
}

export function GanttChart({
  name,
  current = [],
  passive,
  lit,
  playback,
  reordering,
  horizon,
  window,
  tallLanes,
  ...gantt
}: GanttChartProps): JSX.Element {
  const t = texts.value.results;
  const [frame, size] = useSize();
  const { hovered, found, pointed, lightOf } = usePointer();
  const width = printing.value ? SHEET_WIDTH : Math.max(size.width, 200);
  const height = fitsScreen.value ? size.height : undefined;
  const fontSize = chartFontSize();
  const plainLanes = !useShown(namesMachines);
  const viewport = { width, height, horizon, window, fontSize, words: t.chart, plainLanes, tallLanes };
  const { instance, schedule, lowerBound, blocks, brackets, rulers } = gantt;
  const picture = useMemo(
    () => layoutGantt(gantt, viewport),
    [instance, schedule, lowerBound, blocks, brackets, rulers, width, height, horizon, window, fontSize, t, plainLanes],
  );
  const range = plotRange(viewport);
  const dragging = useBarDrag(gantt, horizon / (range[1] - range[0]), reordering);
  const target = pointed.value;
  const picked = reordering?.picked ?? null;
  const marked = picked === null ? current : [{ side: 'inbound', index: picked } as const];
  const light: Pointer['lightOf'] = (id) => lightOf(id) ?? (lit?.(id) === false ? 'unrelated' : undefined);
  useLayoutEffect(() => markBars(frame.current, marked, light), [picture, size, target, lit, JSON.stringify(marked)]);
  const title = target ? instance[target.side][target.index]?.name : undefined;
  const cursor = useRef<OperationId | null>(null);

  // A bar with too many relations for the caption stays lit on a click, so that the caption can list them.
  const hold = (id: OperationId | null): void => {
    if (id && isSame(target, id) && isCutShort([...(target?.related ?? [])]) && !reordering)
      found.value = isSame(found.peek(), id) ? null : id;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') hold(cursor.current);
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
    <div
      class={reordering ? 'chart reorders' : 'chart'}
      title={title}
      ref={frame}
      style={{ minHeight: `${height === undefined ? picture.height : picture.leastHeight}px` }}
      {...dragging}
    >
      {size.width > 0 && (
        <div class="chart-picture">
          <svg
            data-algorithm={gantt.algorithm}
            viewBox={`0 0 ${picture.width} ${picture.height}`}
            font-family={FONT_FAMILY}
            role="img"
            aria-label={passive === true ? name : t.chartLabel(name)}
            tabindex={passive === true ? undefined : 0}
            onKeyDown={onKeyDown}
            onPointerOver={onPointerOver}
            onClick={(event) => hold(idOfBar(event.target as SVGElement))}
            onPointerLeave={({ pointerType }) => {
              // A finger leaves as soon as it lifts, before the user has seen anything.
              if (pointerType !== 'touch') letGo();
            }}
            onBlur={letGo}
          >
            <Shapes shapes={picture.shapes} />
          </svg>
          {playback && (
            <Playhead
              playback={playback}
              name={name}
              start={instance.start}
              range={range}
              window={window ?? [0, horizon]}
              horizon={horizon}
              end={schedule.makespan ?? horizon}
              lanes={picture.lanes}
            />
          )}
        </div>
      )}
    </div>
  );
}
