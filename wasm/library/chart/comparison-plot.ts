// An experiment's ratios to the optimum, against the swept parameter.
import { ticks } from 'd3-array';
import type { Summary, Trial } from '../core-api/types.js';
import { makespanIn, spreadIn, type Series } from './series.js';
import { label, type Picture, type Shape } from './shapes.js';
import { textWidth } from './text-fit.js';

export interface ComparisonPoint {
  value: number;
  trials: Trial[];
  summary: Summary;
}

export interface PlotWords {
  parameter: string;
  ratio: string;
  guarantee: string;
  unproved: string;
  decimalMark: string;
}

/** Where an instance's result for one algorithm is drawn. */
export interface Dot {
  x: number;
  y: number;
  trial: Trial;
}

export const PLOT_WORDS: Omit<PlotWords, 'parameter'> = {
  ratio: 'makespan / optimum',
  guarantee: 'Theorem 1 guarantee for Gr (mean)',
  unproved: 'optimum not proved',
  decimalMark: '.',
};

export const PARAMETER_WORDS = { density: 'density of arcs', ratio: 'orders per truck, m/n' };

const SIZE = 13;
const FOOTER = 42;

const cross = (x: number, y: number): Shape[] =>
  [-3, 3].map((rise) => ({
    kind: 'line',
    points: [
      [x - 3, y - rise],
      [x + 3, y + rise],
    ],
    stroke: 'ink',
  }));

function drawLegend(
  series: readonly Series[],
  words: PlotWords,
  width: number,
  entries: { guarantee: boolean; unproved: boolean },
): { shapes: Shape[]; height: number } {
  const shapes: Shape[] = [];
  let [x, y] = [0, 12];
  const add = (text: string, key: () => Shape[]): void => {
    const room = 26 + textWidth(text, SIZE) + 16;
    if (x > 0 && x + room > width) [x, y] = [0, y + 20];
    shapes.push(...key(), label(text, x + 26, y + 4, SIZE, { anchor: 'start' }));
    x += room;
  };
  for (const { name, paint: stroke, dashed } of series) {
    const fill = `${stroke}Wash` as const;
    add(name, () => [
      { kind: 'rect', x: x + 4, y: y - 6, width: 12, height: 12, fill, stroke },
      {
        kind: 'line',
        points: [
          [x, y],
          [x + 20, y],
        ],
        stroke,
        thickness: 2,
        dashed,
      },
    ]);
  }
  if (entries.guarantee)
    add(words.guarantee, () => [
      {
        kind: 'line',
        points: [
          [x, y],
          [x + 20, y],
        ],
        stroke: 'bound',
        thickness: 2,
      },
    ]);
  if (entries.unproved) add(words.unproved, () => cross(x + 10, y));
  return { shapes, height: y + 14 };
}

export function layoutComparison(
  points: readonly ComparisonPoint[],
  series: readonly Series[],
  width: number,
  words: PlotWords,
  fullHeight?: number,
): Picture & { dots: Dot[] } {
  const decimal = (digits: string): string => digits.replace('.', words.decimalMark);
  const hasUnproved = points.some(({ summary }) => summary.proved < summary.count);
  const legend = drawLegend(series, words, width, {
    guarantee: points.some(({ summary }) => summary.meanGuarantee !== null),
    unproved: hasUnproved,
  });
  const [left, right] = [40, width - 4];
  const unprovedY = legend.height + 30;
  const top = unprovedY + (hasUnproved ? 18 : 0);
  const bottom = fullHeight === undefined ? top + 250 : Math.max(top + 80, fullHeight - FOOTER);
  const highest = Math.max(
    1.05,
    ...points.flatMap(({ summary }) => [
      ...series.map(({ id }) => spreadIn(summary, id)?.most ?? 1),
      summary.meanGuarantee ?? 1,
    ]),
  );
  const y = (ratio: number): number => bottom - 8 - ((ratio - 1) / (highest - 1)) * (bottom - top - 12);
  const band = (right - left) / Math.max(points.length, 1);
  const centre = (index: number): number => left + (index + 0.5) * band;
  const boxWidth = Math.min((band * 0.72) / series.length, 28);

  const shapes: Shape[] = [
    ...legend.shapes,
    label(words.ratio, 0, legend.height + 14, SIZE, { anchor: 'start', fill: 'muted' }),
  ];
  for (const ratio of ticks(1, highest, 6)) {
    shapes.push({
      kind: 'line',
      points: [
        [left, y(ratio)],
        [right, y(ratio)],
      ],
      stroke: 'grid',
    });
    shapes.push(label(decimal(ratio.toFixed(2)), left - 6, y(ratio) + 4, SIZE - 1, { anchor: 'end', fill: 'muted' }));
  }
  const labelEvery = Math.ceil(
    Math.max(1, ...points.map(({ value }) => textWidth(String(value), SIZE - 1) + 4)) / band,
  );
  points.forEach(({ value }, index) => {
    if (index % labelEvery === 0)
      shapes.push(label(decimal(String(value)), centre(index), bottom + 14, SIZE - 1, { fill: 'muted' }));
  });
  shapes.push(label(words.parameter, (left + right) / 2, bottom + 34, SIZE, { fill: 'muted' }));

  const dots: Dot[] = [];
  // Over all the boxes, which would hide another algorithm's line.
  const meanLines: Shape[] = [];
  const curve = (
    x: (index: number) => number,
    valueOf: (summary: Summary) => number | null | undefined,
  ): [number, number][] =>
    points.flatMap(({ summary }, index): [number, number][] => {
      const value = valueOf(summary) ?? null;
      return value === null ? [] : [[x(index), y(value)]];
    });
  for (const [place, { id, paint: stroke, dashed }] of series.entries()) {
    const fill = `${stroke}Wash` as const;
    const x = (index: number): number => centre(index) + (place - (series.length - 1) / 2) * 1.16 * boxWidth;
    points.forEach(({ summary, trials }, index) => {
      const spread = spreadIn(summary, id);
      if (spread) {
        const height = Math.max(y(spread.lowerQuartile) - y(spread.upperQuartile), 1);
        shapes.push({
          kind: 'rect',
          x: x(index) - boxWidth / 2,
          y: y(spread.upperQuartile),
          width: boxWidth,
          height,
          fill,
        });
      }
      trials.forEach((trial, sample) => {
        // The golden ratio spreads the dots evenly, however many there are so far.
        const scatter = (((sample * 0.618034) % 1) - 0.5) * boxWidth * 0.85;
        if (trial.proved) {
          const dot = {
            x: x(index) + scatter,
            y: y(trial.best === 0 ? 1 : makespanIn(trial, id) / trial.best),
            trial,
          };
          dots.push(dot);
          shapes.push({ kind: 'rect', x: dot.x - 1.25, y: dot.y - 1.25, width: 2.5, height: 2.5, fill: stroke });
        } else if (place === 0) {
          dots.push({ x: centre(index) + 2 * scatter, y: unprovedY, trial });
          shapes.push(...cross(centre(index) + 2 * scatter, unprovedY));
        }
      });
    });
    const means = curve(x, (summary) => spreadIn(summary, id)?.mean);
    if (means.length > 1) meanLines.push({ kind: 'line', points: means, stroke, thickness: 2, dashed });
  }
  shapes.push(...meanLines);
  const guarantees = curve(centre, (summary) => summary.meanGuarantee);
  const [only] = guarantees;
  if (only)
    shapes.push({
      kind: 'line',
      points:
        guarantees.length > 1
          ? guarantees
          : [
              [left, only[1]],
              [right, only[1]],
            ],
      stroke: 'bound',
      thickness: 2,
    });
  return { width, height: bottom + FOOTER, shapes, dots };
}
