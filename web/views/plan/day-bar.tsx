// Which day this is, and the ways in and out.
import type { JSX } from 'preact';
import { ganttFigure, writeSvg, writeWorkListsCsv, writeWorkListsHtml } from '#wasm';
import { titleOf } from '../../examples/gallery';
import { csvDelimiter, download, downloadInstance, fileName, printPage } from '../../files/download';
import { RecentList } from '../../files/open-menu';
import { texts } from '../../i18n';
import type { Optimum } from '../../solver/optimum';
import { useLab, type Lab } from '../../state/lab';
import { Menu, MenuItem } from '../../ui/menu';
import { answerText } from './answer';
import { OpenDay } from './open-day';

/** What is handed out must be what stays on the screen, so the plan is fixed here. */
const handOut = (lab: Lab, action: () => void) => (): void => {
  lab.fixSchedule();
  action();
};

function MoreMenu({ best }: { best: Optimum }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const { instance, schedule } = best;
  const chart = { algorithm: 'exact', instance, schedule, heading: answerText(t, best) };
  const actions = {
    csv: handOut(lab, () =>
      download(
        fileName(instance, 'work-lists'),
        'csv',
        writeWorkListsCsv(instance, schedule, csvDelimiter(), t.workLists),
      ),
    ),
    html: handOut(lab, () =>
      download(fileName(instance, 'work-lists'), 'html', writeWorkListsHtml(instance, schedule, t.workLists)),
    ),
    svg: handOut(lab, () =>
      download(
        fileName(instance, 'plan'),
        'svg',
        writeSvg(ganttFigure([chart], { title: instance.title, words: t.results.chart })),
      ),
    ),
    json: () => downloadInstance(instance, 'json'),
    solve: () => lab.change({ view: 'solve' }),
  };
  return (
    <Menu label={t.plan.more}>
      {(close) => (
        <>
          {(Object.keys(actions) as (keyof typeof actions)[]).map((key) => (
            <MenuItem key={key} {...t.plan.actions[key]} close={close} onClick={actions[key]} />
          ))}
          <RecentList close={close} />
        </>
      )}
    </Menu>
  );
}

export function DayBar({ best }: { best?: Optimum }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const { instance, source } = lab.shown.value;
  const isOwn = best !== undefined && source === null;
  return (
    <div class="row spread controls toolbar day-bar">
      <p>
        <b>{source === null ? instance.title || t.plan.untitled : titleOf(t, lab.shown.value)}</b>{' '}
        <span class="hint">{t.page.size(instance.inbound.length, instance.outbound.length)}</span>
      </p>
      <div class="row chrome">
        <OpenDay isMain={!isOwn} />
        {best && (
          <>
            <button type="button" class={isOwn ? 'primary' : undefined} onClick={handOut(lab, printPage)}>
              {t.plan.print}
            </button>
            <MoreMenu best={best} />
          </>
        )}
      </div>
    </div>
  );
}
