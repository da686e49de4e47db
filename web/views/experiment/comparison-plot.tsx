import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  FONT_FAMILY,
  layoutComparison,
  makespanIn,
  type ComparisonPoint,
  type Dot,
  type PlotWords,
  type Series,
  type Trial,
} from '#wasm';
import { Shapes } from '../../charts/shapes';
import { texts } from '../../i18n';
import { fitsScreen, printing, rootFontSize, SHEET_WIDTH } from '../../state/display';
import { useSize } from '../../ui/use-size';

/** How near a dot the pointer must be, in pixels. */
const REACH = 14;

export function ComparisonPlot({
  points,
  series,
  words,
  onOpen,
}: {
  points: ComparisonPoint[];
  series: Series[];
  words: PlotWords;
  onOpen?: (trial: Trial) => void;
}): JSX.Element {
  const t = texts.value.experiment;
  const [frame, size] = useSize();
  const scale = rootFontSize.value / 16;
  const width = printing.value ? SHEET_WIDTH : Math.max(size.width / scale, 260);
  const height = fitsScreen.value ? size.height / scale : undefined;
  const picture = useMemo(
    () => layoutComparison(points, series, width, words, height),
    [points, series.length, width, height, words.parameter],
  );
  const [near, setNear] = useState<Dot>();

  const nearest = ({ clientX, clientY, currentTarget }: MouseEvent): Dot | undefined => {
    const { left, top } = (currentTarget as Element).getBoundingClientRect();
    const distance = ({ x, y }: Dot): number => Math.hypot(x - (clientX - left) / scale, y - (clientY - top) / scale);
    return picture.dots.filter((dot) => distance(dot) < REACH).sort((one, other) => distance(one) - distance(other))[0];
  };
  const open = (event: MouseEvent): void => {
    const dot = nearest(event);
    if (dot) onOpen?.(dot.trial);
  };

  return (
    <div class="plot-box">
      <div class="chart plot" ref={frame}>
        <svg
          viewBox={`0 0 ${picture.width} ${picture.height}`}
          font-family={FONT_FAMILY}
          role="img"
          aria-label={t.plotLabel}
          style={{ cursor: near && onOpen && 'pointer' }}
          onPointerDown={(event) => setNear(nearest(event))}
          onPointerMove={(event) => setNear(nearest(event))}
          onPointerLeave={({ pointerType }) => setNear(pointerType === 'touch' ? near : undefined)}
          onClick={open}
        >
          <Shapes shapes={picture.shapes} />
          {near && <circle cx={near.x} cy={near.y} r={6} fill="none" stroke="var(--ink)" stroke-width={2} />}
        </svg>
      </div>
      <p class="hint caption">
        {near
          ? t.dot(
              series.map(({ id, name }) => `${name} ${makespanIn(near.trial, id)}`).join(', '),
              near.trial.lowerBound,
              near.trial.best,
            )
          : `${t.plotKey} ${onOpen ? t.openDot : ''}`}
      </p>
    </div>
  );
}
