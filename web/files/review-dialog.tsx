// Shows how a file was read, and lets the user correct that.
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import {
  DELIMITERS,
  ENCODINGS,
  FORMS,
  isTableForm,
  LIST_SEPARATORS,
  TABLE_FORMS,
  type Inspection,
  type Offer,
} from '#wasm';
import { problemText, texts, type Texts } from '../i18n';
import { useLatest } from '../solver/use-latest';
import { useLab } from '../state/lab';
import { Dialog } from '../ui/dialog';
import { Choice, Toggle } from '../ui/fields';
import { Offers } from './offers';
import { underReview, type Upload } from './upload';
import { adopt, describeReading, inspectUpload, triedText } from './reading';
import { StepSwitches } from './step-switches';
import { frameShown, TablePicker } from './table-picker';
import { TimeFields } from './time-fields';
import { reviewWords } from './words';

const UNSET = '';
const HEADER_ROWS = ['0', '1', '2', '3'] as const;

function outcomeOf(t: Texts, inspection: Inspection | undefined): string {
  if (!inspection) return t.page.working;
  const { form, why } = inspection;
  return 'problem' in inspection
    ? `${problemText(t, inspection.problem)} ${triedText(t, inspection)}`
    : `${describeReading(t, inspection)} ${why && form !== 'baskets' ? reviewWords().chosenAs(t.files.reasons[why]) : ''}`;
}

export function ReviewDialog({ upload }: { upload: Upload }): JSX.Element {
  const lab = useLab();
  const [t, words] = [texts.value, reviewWords()];
  const [options, setOptions] = useState(upload.options);
  const latest = useLatest(
    async () => ({ options, inspection: await inspectUpload({ ...upload, options }) }),
    [options],
  );
  const inspection = latest?.inspection;
  const reading = inspection && !('problem' in inspection) && latest.options === options ? inspection : undefined;
  // The offers stay once one is picked, so that another can be.
  const offers = useRef<readonly Offer[]>([]);
  if (inspection && 'problem' in inspection && inspection.problem.offers) offers.current = inspection.problem.offers;
  const isTable = inspection?.rows && (!inspection.form || isTableForm(inspection.form));
  const table = isTable ? inspection : undefined;
  const close = (): void => {
    underReview.value = null;
  };

  const choice = (
    key: 'form' | 'encoding' | 'delimiter' | 'sheet',
    choices: readonly string[],
    names: Record<string, string> = {},
  ): JSX.Element => (
    <Choice
      label={words[key]}
      value={options[key] ?? inspection?.[key] ?? UNSET}
      choices={[UNSET, ...choices]}
      names={{ ...names, [UNSET]: words.automatic }}
      onChange={(value) => {
        // What was pointed at belongs to the table as it was.
        const { form, encoding, delimiter, sheet, skipHidden, swap, times } = options;
        const kept = key === 'encoding' ? options : { form, encoding, delimiter, sheet, skipHidden, swap, times };
        const frame = key === 'form' && value !== UNSET && { skipLines: options.skipLines };
        if (key !== 'form') offers.current = [];
        setOptions({ ...kept, ...frame, [key]: value || undefined });
      }}
    />
  );
  const use = (): void => {
    if (reading) adopt(lab, { ...upload, options }, reading);
    close();
  };

  return (
    <Dialog title={words.dialogTitle(upload.name)} wide onClose={close}>
      {table && (
        <div class="review-table">
          <p class="hint">{words.pointHint}</p>
          <TablePicker inspection={table} options={options} onChange={setOptions} />
        </div>
      )}
      <div class="columns review">
        <div class="stack">
          <div
            class={inspection && 'problem' in inspection && !inspection.problem.offers ? 'notice error' : 'notice'}
            role="status"
          >
            <p>{outcomeOf(t, inspection)}</p>
          </div>
          {offers.current.length > 0 && <Offers offers={offers.current} options={options} onPick={setOptions} />}
        </div>
        <div class="stack">
          <div class="parameters pairs">
            {choice('form', inspection?.sheets ? TABLE_FORMS : FORMS, t.files.forms)}
            {table && (
              <Choice
                label={words.header}
                value={String(frameShown(table, options).headerRows)}
                choices={HEADER_ROWS}
                names={words.headerRows}
                onChange={(rows) => setOptions({ ...options, headerRows: Number(rows) })}
              />
            )}
            {inspection?.encoding !== undefined && choice('encoding', ENCODINGS)}
            {inspection?.delimiter !== undefined && choice('delimiter', DELIMITERS, words.delimiters)}
            {inspection?.sheets && choice('sheet', inspection.sheets)}
            {table?.form === 'order-lines' && (
              <Choice
                label={words.split}
                value={options.split ?? table.split ?? 'none'}
                choices={['none', ...LIST_SEPARATORS]}
                names={{ ...words.delimiters, ...words.splits }}
                onChange={(split) => setOptions({ ...options, split: split === 'none' ? null : split })}
              />
            )}
          </div>
          <div class="stack snug switches">
            <Toggle
              label={words.swap}
              value={options.swap === true}
              onChange={(swap) => setOptions({ ...options, swap })}
            />
            {inspection?.notes.some(({ code }) => code === 'hiddenRows') && (
              <Toggle
                label={words.skipHidden}
                value={options.skipHidden === true}
                onChange={(skipHidden) => setOptions({ ...options, skipHidden })}
              />
            )}
            {table && <StepSwitches inspection={table} options={options} onChange={setOptions} />}
          </div>
          {(inspection?.lacksDurations === true || options.times) && (
            <TimeFields
              times={options.times ?? {}}
              canCountUnits={inspection?.form === 'order-lines' || inspection?.form === 'matrix'}
              onChange={(times) => setOptions({ ...options, times })}
            />
          )}
        </div>
      </div>
      <div class="row end review-actions">
        <button type="button" onClick={close}>
          {t.page.cancel}
        </button>
        <button type="button" class="primary" disabled={!reading} onClick={use}>
          {words.use}
        </button>
      </div>
    </Dialog>
  );
}
