// A choice of a still's parts, laid out as a figure.
import { at, graphColumns, layoutGantt, layoutGraph, paragraph, type Figure, type Picture, type Shape } from '#wasm';
import type { Still, StillChart } from './still';

export interface FigureChoice {
  /** As `partsOf` names them. One that the still lacks is passed over. */
  parts: readonly string[];
  titles: boolean;
  verdicts: boolean;
}

/** A slide or a page is narrower than a screen, so its layout has larger type. */
export const WIDTHS = { screen: 1000, page: 640 };

function outlined(picture: Picture, { current = [] }: StillChart): Picture {
  const outlines = picture.shapes.flatMap((shape): Shape[] => {
    if (shape.kind !== 'rect' || !shape.operation) return [];
    const { x, y, width, height, operation } = shape;
    const about = current.find(({ machine, index }) => machine === operation.machine && index === operation.index);
    const [middle, right, bottom] = [x + width / 2, x + width, y + height];
    // It starts and ends within a side, so that all four corners are joined.
    const points: [number, number][] = [
      [middle, y],
      [right, y],
      [right, bottom],
      [x, bottom],
      [x, y],
      [middle + width / 4, y],
    ];
    return about ? [{ kind: 'line', points, stroke: 'ink', thickness: 2.5, about }] : [];
  });
  return { ...picture, shapes: [...picture.shapes, ...outlines] };
}

/**
 * A figure for each of the stills, which must have the same parts. Each part takes the same room in all of them, so
 * nothing jumps when they are shown in turn.
 */
export function figuresOf(
  stills: readonly Still[],
  { parts, titles, verdicts }: FigureChoice,
  width: number,
): Figure[] {
  const columns = graphColumns(stills.flatMap(({ graph }) => graph ?? []));
  const gap = { width, height: 10, shapes: [] };
  const figures = stills.map(({ title, graph, charts, axis }): Figure => {
    const drawChart = (chart: StillChart): Picture[] => [
      gap,
      paragraph([titles && chart.heading, verdicts && chart.standing].filter(Boolean).join(', '), width, 15, true),
      paragraph(verdicts ? (chart.caption ?? '') : '', width, 13),
      outlined(layoutGantt(chart, { ...axis, width }), chart),
    ];
    return [
      paragraph(titles ? title : '', width, 19, true),
      ...(graph && parts.includes('graph')
        ? [gap, layoutGraph(graph, { width, columns }), paragraph(verdicts ? (graph.key ?? '') : '', width, 13)]
        : []),
      ...charts.filter(({ algorithm }) => parts.includes(algorithm)).flatMap(drawChart),
    ];
  });
  const heights = figures[0]?.map((_, place) => Math.max(...figures.map((figure) => at(figure, place).height))) ?? [];
  return figures.map((figure) => figure.map((picture, place) => ({ ...picture, height: at(heights, place) })));
}

export const figureOf = (still: Still, choice: FigureChoice, width: number): Figure =>
  at(figuresOf([still], choice, width), 0);
