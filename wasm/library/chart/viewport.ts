// The room that a Gantt chart is given, and the words that it is to use.
import { textWidth } from './text-fit.js';

export interface ChartWords {
  unload: string;
  assemble: string;
  idle: string;
  /** Names the axis. */
  time?: string;
  /** These two name the rows of arrivals and of due times. */
  arrives?: string;
  due?: string;
  waitsFor: (truck: string) => string;
  lowerBound: (value: number) => string;
}

export const CHART_WORDS: Required<ChartWords> = {
  unload: 'unload',
  assemble: 'assemble',
  idle: 'idle',
  time: 'time',
  arrives: 'arrives',
  due: 'due',
  waitsFor: (truck) => `waits for ${truck}`,
  lowerBound: (value) => `lower bound ${value}`,
};

export interface Viewport {
  width: number;
  /** The lanes stretch or shrink to fill this, within reason. */
  height?: number;
  /** The whole axis. Charts that share it line up. */
  horizon: number;
  /** The part in view; all of it by default. */
  window?: readonly [from: number, to: number];
  fontSize?: number;
  words?: ChartWords;
  /** Names each lane by its job alone, without M1 or M2, where there is room. */
  plainLanes?: boolean;
  /** For a chart that has the page to itself. */
  tallLanes?: boolean;
}

export const isNarrow = ({ width, fontSize = 13 }: Viewport): boolean => width < 31 * fontSize;

/** The pixels that the time axis spans. */
export function plotRange(viewport: Viewport): [left: number, right: number] {
  const { width, horizon, fontSize = 13 } = viewport;
  return [fontSize * (isNarrow(viewport) ? 1.8 : 5.3), width - textWidth(String(horizon), fontSize * 1.15) - 10];
}
