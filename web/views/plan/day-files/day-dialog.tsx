// Opens a planner's orders and deliveries. The day on show stays until another has been read whole.
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { doorsOf, parseMoment, withDoors, type Instance, type Note, type Problem } from '#wasm';
import { DoorFields } from '../../../doors/doors-menu';
import { noteText, problemText, texts, type Texts } from '../../../i18n';
import { useLatest } from '../../../solver/use-latest';
import { useLab, type Lab } from '../../../state/lab';
import { dismiss, notify } from '../../../state/notices';
import { Dialog } from '../../../ui/dialog';
import { CheckedField } from '../../../ui/fields';
import { earlierColumns, keepColumns } from './earlier-columns';
import { earlierDay, keepStart, markAsOwnDay } from './earlier-day';
import { FileChooser, KINDS } from './file-chooser';
import { Questions } from './questions';
import { readRequest, type Outcome } from './read-request';
import { amend, request, type DayRequest } from './request';
import { TableColumns } from './table-columns';
import { dayWords } from './words';

/** These are no faults of the files, and the dialog has a control for each. */
const QUESTIONS: Problem['code'][] = ['noOrdersTable', 'missingStart', 'unclearDate', 'missingDayColumn'];

const fileOf = ({ file }: Note | Problem): string => (file === undefined ? '' : `${file}: `);

function statusOf(t: Texts, { instance, problem, tables }: Outcome): string {
  if (problem?.code === 'missingStart') return dayWords().askStart[tables.length > 1 ? 'withDeliveries' : 'alone'];
  if (problem) return fileOf(problem) + problemText(t, problem);
  const ready = dayWords().ready(instance?.inbound.length ?? 0, instance?.outbound.length ?? 0);
  return tables.length === 1 ? `${ready} ${dayWords().alone}` : ready;
}

function close(): void {
  request.value = null;
}

function openDay(lab: Lab, day: Instance, asked: DayRequest, { notes, tables }: Outcome): void {
  close();
  lab.openInstance(day, null, { view: 'plan' });
  markAsOwnDay(lab.shown.peek(), asked.minutes);
  keepColumns(tables, asked.options.columns);
  if (asked.start !== undefined) keepStart(lab.shown.peek(), asked.start);
  const assumed = notes.filter(({ code }) => code === 'allocated' || code === 'inStock');
  const reopen = (): void => {
    const { instance } = lab.shown.peek();
    request.value = { ...asked, doors: doorsOf(instance), replacesEdits: instance !== day };
    lab.change({ view: 'plan' });
  };
  if (assumed.length === 0) dismiss('file');
  else
    notify({
      topic: 'file',
      tone: 'info',
      text: (t) => assumed.map((note) => noteText(t, note)).join(' '),
      actions: [{ label: (t) => t.files.correct, run: reopen }],
    });
}

export function DayDialog({ asked }: { asked: DayRequest }): JSX.Element {
  const lab = useLab();
  const [t, words] = [texts.value, dayWords()];
  const [earlier] = useState(() => earlierDay(lab.shown.peek()));
  const { files, options, start, minutes } = asked;
  const inputs = [files, options, start, minutes];
  const latest = useLatest(
    async () => ({ inputs, outcome: files.length === 0 ? undefined : await readRequest(asked, earlier.start) }),
    inputs,
  );
  const outcome = latest?.inputs[0] === files ? latest.outcome : undefined;
  const { instance, problem, tables = [], notes = [] } = outcome ?? {};
  const isCurrent = latest?.inputs.every((input, place) => input === inputs[place]) === true;
  const doors = asked.doors ?? instance?.doors ?? earlier.doors;
  const asksStart = problem?.code === 'missingStart';
  const isOtherForm = instance !== undefined && tables.length === 0;
  const missing =
    files.length === 1 && tables.length === 1 ? KINDS.find((kind) => kind !== tables[0]?.kind) : undefined;

  useLayoutEffect(() => {
    const again = isCurrent ? earlierColumns(tables, options.columns) : {};
    if (Object.keys(again).length > 0) amend({ options: { ...options, columns: { ...options.columns, ...again } } });
  }, [latest]);

  return (
    <Dialog title={words.open} onClose={close}>
      <div class="stack day-files">
        <FileChooser files={files} missing={missing} />
        {files.length > 0 && (
          <div class={problem && !QUESTIONS.includes(problem.code) ? 'notice error' : 'notice'} role="status">
            <p>{outcome ? statusOf(t, outcome) : t.page.working}</p>
          </div>
        )}
        {asked.replacesEdits === true && <p class="hint">{words.replacesEdits}</p>}
        {outcome && <Questions asked={asked} outcome={outcome} />}
        {(tables.length > 0 || isOtherForm) && (
          <div class="row bottom loose day-hours" data-asks={asksStart}>
            <CheckedField
              label={t.plan.start}
              value={start ?? (isOtherForm ? instance.start : earlier.start) ?? ''}
              placeholder={asksStart ? words.timeOfDay : isOtherForm ? t.plan.noStart : words.firstArrival}
              check={(text) => (text.trim() === '' || parseMoment(text) ? undefined : t.plan.badStart)}
              onChange={(text) => amend({ start: text.trim() })}
            />
            <DoorFields doors={doors} onChange={(chosen) => amend({ doors: chosen })} />
          </div>
        )}
        {notes.length > 0 && (
          <ul class="day-notes" aria-label={words.notes}>
            {notes.map((note, place) => (
              <li key={place}>{(tables.length > 1 ? fileOf(note) : '') + noteText(t, note)}</li>
            ))}
          </ul>
        )}
        {outcome && tables.length > 0 && (
          <div class="columns day-tables">
            {KINDS.map((kind) => (
              <TableColumns key={kind} kind={kind} outcome={outcome} options={options} />
            ))}
          </div>
        )}
      </div>
      {files.length > 0 && (
        <div class="row end review-actions">
          <button type="button" onClick={close}>
            {t.page.cancel}
          </button>
          <button
            type="button"
            class="primary"
            disabled={!instance || !isCurrent}
            onClick={() => outcome && instance && openDay(lab, withDoors(instance, doors), asked, outcome)}
          >
            {words.use}
          </button>
        </div>
      )}
    </Dialog>
  );
}
