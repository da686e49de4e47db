import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { WRITTEN_FORMS } from '#wasm';
import { texts } from '../i18n';
import { useLatest } from '../solver/use-latest';
import { useLab } from '../state/lab';
import { notifyError } from '../state/notices';
import { showsSchedule } from '../state/shown';
import { stillOf } from '../stills/of-shown';
import { PartPicker } from '../stills/part-picker';
import { partsOf } from '../stills/still';
import { downloadInstance, printPage } from './download';
import { deckActions, pictureActions, scheduleActions, schedulesOf, type Actions, type Chosen } from './exports';
import { savePage } from './save-page';

interface GroupProps {
  title: string;
  actions: Actions;
  disabled?: boolean;
  /** Comes before each action. */
  onRun: () => void;
}

function Group({ title, actions, disabled, onRun }: GroupProps): JSX.Element {
  const run = (action: Actions[string]): void => {
    onRun();
    Promise.resolve().then(action).catch(notifyError);
  };
  return (
    <div role="group" aria-label={title}>
      <p class="menu-heading">{title}</p>
      <div class="row menu-row">
        {Object.entries(actions).map(([label, action]) => (
          <button key={label} type="button" disabled={disabled} onClick={() => run(action)}>
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}

function ShownExports({ onRun, ...showing }: Omit<Chosen, 'choice'> & Pick<GroupProps, 'onRun'>): JSX.Element {
  const t = texts.value;
  const { still, shown } = showing;
  const all = partsOf(still);
  // What is left out is kept, and not what is ticked, as a chart may arrive while the panel is open.
  const [{ without, ...words }, setWishes] = useState({
    without: shown.view === 'solve' && shown.editor !== 'graph' ? ['graph'] : [],
    titles: true,
    verdicts: true,
  });
  const choice = { ...words, parts: all.filter((part) => !without.includes(part)) };
  const chosen = { ...showing, choice };
  const hasSteps = shown.view === 'step' && still.charts.length > 0;
  const group = { onRun, disabled: choice.parts.length === 0 };
  return (
    <>
      <PartPicker
        still={still}
        choice={choice}
        isStep={hasSteps}
        onChange={({ parts, ...rest }) => setWishes({ ...rest, without: all.filter((part) => !parts.includes(part)) })}
      />
      <Group {...group} title={hasSteps ? t.files.thisStep : t.files.exportPicture} actions={pictureActions(chosen)} />
      {hasSteps && <Group {...group} title={t.files.allSteps} actions={deckActions(t, chosen)} />}
      {still.charts.some(({ finished }) => finished) && (
        <Group
          title={t.files.exportSchedule}
          actions={scheduleActions(chosen)}
          disabled={schedulesOf(chosen).length === 0}
          onRun={onRun}
        />
      )}
    </>
  );
}

export function ExportPanel({ close }: { close: () => void }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const [shown, analysis, optimum] = [lab.shown.value, lab.analysis.value, lab.optimum.value];
  const current = useLatest(
    async () => analysis && { shown, analysis, optimum, still: await stillOf(t, { shown, analysis, optimum }) },
    [t, shown, analysis, optimum],
  );
  const handOut = (): void => {
    close();
    if (showsSchedule(shown)) lab.fixSchedule();
  };
  // The buttons come all at once, so that none moves from under the pointer.
  if (current === undefined && analysis) return <p class="hint menu-row">{t.page.working}</p>;
  return (
    <>
      {current && <ShownExports {...current} onRun={handOut} />}
      <Group
        title={t.files.exportInstance}
        actions={Object.fromEntries(
          WRITTEN_FORMS.map((form) => [t.files.written[form], () => downloadInstance(lab.instance.peek(), form)]),
        )}
        onRun={close}
      />
      <Group
        title={t.files.exportPage}
        actions={{ [t.files.print]: printPage, [t.files.savePage]: () => savePage(lab.shown.peek()) }}
        onRun={handOut}
      />
    </>
  );
}
