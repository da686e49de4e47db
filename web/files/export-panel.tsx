import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  clockText,
  ganttFigure,
  isOptimal,
  toReport,
  writeScheduleCsv,
  writeSvg,
  writeTikz,
  WRITTEN_FORMS,
  type Figure,
} from '#wasm';
import { algorithmName } from '../charts/series';
import { verdicts } from '../charts/verdicts';
import { titleOf } from '../examples/gallery';
import { texts } from '../i18n';
import type { Analysis } from '../solver/analysis';
import type { Optimum } from '../solver/optimum';
import { useLab } from '../state/lab';
import { notifyError } from '../state/notices';
import type { Shown } from '../state/shown';
import { Choice } from '../ui/fields';
import { csvDelimiter, download, downloadInstance, fileName, printPage, toPng } from './download';
import { savePage } from './save-page';

type Actions = Record<string, () => void | Promise<void>>;

/** A slide or a page is narrower than a screen, so TikZ gets a layout with larger type. */
const TIKZ_WIDTH = 640;

function resultActions(
  shown: Shown,
  scope: string,
  results: Analysis,
  search: Optimum,
): { picture: Actions; schedule: Actions } {
  const t = texts.peek();
  const chosen = verdicts(t, results, search).filter(({ algorithm }) => scope === 'all' || scope === algorithm);
  const name = fileName(results.instance, scope === 'all' ? 'comparison' : scope);
  const figure = (width?: number): Figure =>
    ganttFigure(
      chosen.map((verdict) => ({
        ...verdict,
        heading: [
          `${verdict.name}: ${clockText(results.instance.start, verdict.schedule.makespan)}`,
          verdict.standing?.text,
        ]
          .filter(Boolean)
          .join(', '),
      })),
      {
        title: shown.source === null ? results.instance.title : titleOf(t, shown),
        width,
        words: t.results.chart,
      },
    );
  const reports = (): object[] =>
    chosen.map(({ algorithm, schedule }) => {
      const { makespan, worstDelay, totalDelay } = schedule;
      const seconds = (results.solved.find((solved) => solved.algorithm === algorithm) ?? search).seconds;
      return toReport(results.instance, {
        algorithm,
        schedule,
        makespan,
        lowerBound: search.lowerBound,
        optimal: isOptimal(schedule, search),
        worstDelay,
        worstDelayBound: search.worstDelayBound,
        totalDelay,
        seconds,
      });
    });
  return {
    picture: {
      SVG: () => download(name, 'svg', writeSvg(figure())),
      PNG: async () => download(name, 'png', await toPng(figure())),
      TikZ: () => download(name, 'tex', writeTikz(figure(TIKZ_WIDTH))),
    },
    schedule: {
      CSV: () => download(name, 'csv', writeScheduleCsv(results.instance, chosen, csvDelimiter())),
      JSON: () => download(name, 'json', `${JSON.stringify(scope === 'all' ? reports() : reports()[0], null, 1)}\n`),
    },
  };
}

export function ExportPanel({ close }: { close: () => void }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const [scope, setScope] = useState('all');
  const results =
    lab.analysis.value &&
    lab.optimum.value &&
    resultActions(lab.shown.value, scope, lab.analysis.value, lab.optimum.value);
  const shown = [...(lab.analysis.value?.solved ?? []).map(({ algorithm }) => algorithm), 'exact'];
  const group = (title: string, actions: Actions, isInstanceAlone = false): JSX.Element => (
    <div role="group" aria-label={title}>
      <p class="menu-heading">{title}</p>
      <div class="row menu-row">
        {Object.entries(actions).map(([label, action]) => {
          const run = (): void => {
            close();
            if (!isInstanceAlone) lab.fixSchedule();
            Promise.resolve().then(action).catch(notifyError);
          };
          return (
            <button key={label} type="button" onClick={run}>
              {label}
            </button>
          );
        })}
      </div>
    </div>
  );
  return (
    <>
      {results && (
        <>
          <div class="menu-row">
            <Choice
              label={t.files.exportCharts}
              value={scope}
              choices={['all', ...shown]}
              names={{ all: t.files.allCharts, ...Object.fromEntries(shown.map((id) => [id, algorithmName(t, id)])) }}
              onChange={setScope}
            />
          </div>
          {group(t.files.exportPicture, results.picture)}
          {group(t.files.exportSchedule, results.schedule)}
        </>
      )}
      {group(
        t.files.exportInstance,
        Object.fromEntries(
          WRITTEN_FORMS.map((form) => [t.files.written[form], () => downloadInstance(lab.instance.peek(), form)]),
        ),
        true,
      )}
      {group(t.files.exportPage, {
        [t.files.print]: printPage,
        [t.files.savePage]: () => savePage(lab.shown.peek()),
      })}
    </>
  );
}
