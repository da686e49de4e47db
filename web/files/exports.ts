// The files that Export makes of what is shown, by the names of their buttons.
import { isOptimal, toReport, writeScheduleCsv, writeSvg, writeTikz, type NamedSchedule } from '#wasm';
import type { Texts } from '../i18n';
import { showsSchedule } from '../state/shown';
import { figureOf, WIDTHS, type FigureChoice } from '../stills/figure';
import type { Showing, Still } from '../stills/still';
import { allStepStills } from '../views/step/stills';
import { toBeamer, toPptx } from './decks';
import { csvDelimiter, download, fileName, toPng } from './download';

export type Actions = Record<string, () => void | Promise<void>>;

export interface Chosen extends Showing {
  still: Still;
  choice: FigureChoice;
}

function nameOf({ still, choice: { parts }, shown: { view, step } }: Chosen): string {
  const charts = parts.filter((part) => part !== 'graph');
  const subject = charts.length > 1 ? 'comparison' : (charts[0] ?? 'graph');
  return fileName(still.instance, view === 'step' ? `${subject}-step-${step}` : subject);
}

export function pictureActions(chosen: Chosen): Actions {
  const { still, choice } = chosen;
  const name = nameOf(chosen);
  return {
    SVG: () => download(name, 'svg', writeSvg(figureOf(still, choice, WIDTHS.screen))),
    PNG: async () => download(name, 'png', await toPng(figureOf(still, choice, WIDTHS.screen))),
    TikZ: () => download(name, 'tex', writeTikz(figureOf(still, choice, WIDTHS.page))),
  };
}

export function deckActions(t: Texts, chosen: Chosen): Actions {
  const { still, choice, shown } = chosen;
  const name = fileName(still.instance, `${shown.algorithm}-steps`);
  return {
    Beamer: async () => download(name, 'tex', toBeamer(await allStepStills(t, chosen), choice)),
    PPTX: async () => download(name, 'pptx', await toPptx(await allStepStills(t, chosen), choice)),
  };
}

/** Those of the chosen charts that show a whole schedule. */
export const schedulesOf = ({ still, choice }: Chosen): NamedSchedule[] =>
  still.charts.flatMap(({ algorithm, finished }) =>
    finished && choice.parts.includes(algorithm) ? { algorithm, schedule: finished } : [],
  );

function reportOf({ shown, analysis, optimum }: Showing, { algorithm, schedule }: NamedSchedule): object {
  const { makespan, worstDelay, totalDelay } = schedule;
  const run = algorithm === 'exact' ? optimum : analysis.solved.find((solved) => solved.algorithm === algorithm);
  const report = toReport(analysis.instance, {
    algorithm,
    schedule,
    makespan,
    lowerBound: (optimum ?? analysis.bounds).lowerBound,
    optimal: optimum !== null && isOptimal(schedule, optimum),
    worstDelay,
    worstDelayBound: optimum?.worstDelayBound,
    totalDelay,
    seconds: run?.seconds ?? 0,
  });
  // The search's bounds are the optimum itself, which a view without the best schedule must not give away.
  return showsSchedule(shown) ? report : { ...report, lowerBound: undefined, worstDelayBound: undefined };
}

export function scheduleActions(chosen: Chosen): Actions {
  const schedules = schedulesOf(chosen);
  const name = nameOf(chosen);
  return {
    CSV: () => download(name, 'csv', writeScheduleCsv(chosen.still.instance, schedules, csvDelimiter())),
    JSON: () => {
      const reports = schedules.map((schedule) => reportOf(chosen, schedule));
      download(name, 'json', `${JSON.stringify(reports.length > 1 ? reports : reports[0], null, 1)}\n`);
    },
  };
}
