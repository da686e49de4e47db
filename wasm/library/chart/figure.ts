// Charts with their headings, laid out for a file.
import { createInstance } from '../model/instance.js';
import { CHART_WORDS, layoutGantt, type ChartWords, type Gantt } from './gantt.js';
import { label, type Figure, type Picture } from './shapes.js';
import { wrap } from './text-fit.js';

export interface CaptionedGantt extends Gantt {
  heading: string;
  caption?: string;
}

export interface FigureOptions {
  title?: string;
  width?: number;
  words?: ChartWords;
}

/** Bold as a heading, or grey as a caption. No text takes no room. */
export function paragraph(text: string, width: number, size: number, bold = false): Picture {
  const lines = wrap(text, bold ? size * 1.08 : size, width);
  const lead = size * 1.35;
  const shapes = lines.map((line, index) =>
    label(line, 0, (index + 0.85) * lead, size, { anchor: 'start', bold, fill: bold ? 'ink' : 'muted' }),
  );
  return { width, height: Math.ceil(lines.length * lead) + (lines.length > 0 ? 3 : 0), shapes };
}

/** All on one time axis. */
export function ganttFigure(
  charts: readonly CaptionedGantt[],
  { title = '', width = 1000, words = CHART_WORDS }: FigureOptions = {},
): Figure {
  const horizon = Math.max(1, ...charts.map(({ schedule }) => schedule.makespan ?? 0));
  return [
    paragraph(title, width, 19, true),
    ...charts.flatMap((chart) => [
      { width, height: 10, shapes: [] },
      paragraph(chart.heading, width, 15, true),
      paragraph(chart.caption ?? '', width, 13),
      layoutGantt({ ...chart, instance: createInstance(chart.instance) }, { width, horizon, words }),
    ]),
  ];
}
