// Shows how a file was read, and lets the user correct that.
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import {
  COLUMN_ROLES,
  countsUnits,
  DELIMITERS,
  ENCODINGS,
  FORMS,
  LIST_SEPARATORS,
  type ColumnRole,
  type Inspection,
  type ReadOptions,
} from '#wasm';
import { problemText, texts, type Texts } from '../i18n';
import { useLatest } from '../solver/use-latest';
import { Dialog } from '../ui/dialog';
import { Choice, Toggle } from '../ui/fields';
import { ScrollArea } from '../ui/scroll-area';
import { Offers } from './offers';
import { adopt, describeReading, inspectUpload, underReview, type Upload } from './open';
import { TimeFields } from './time-fields';

const UNSET = '';

function outcomeOf(t: Texts, inspection: Inspection | undefined): string {
  if (!inspection) return t.page.working;
  const { form, why } = inspection;
  return 'problem' in inspection
    ? `${problemText(t, inspection.problem)} ${form ? t.files.tried(t.files.forms[form]) : ''}`
    : `${describeReading(t, inspection)} ${why && form !== 'baskets' ? t.files.chosenAs(t.files.reasons[why]) : ''}`;
}

export function ReviewDialog({ upload }: { upload: Upload }): JSX.Element {
  const t = texts.value;
  const [options, setOptions] = useState(upload.options);
  const latest = useLatest(
    async () => ({ options, inspection: await inspectUpload({ ...upload, options }) }),
    [options],
  );
  const inspection = latest?.inspection;
  const reading = inspection && !('problem' in inspection) && latest.options === options ? inspection : undefined;
  // Only the reader's own look at the file says what it could be, and that still holds once a choice is made.
  const looked = useRef<Inspection>(undefined);
  if (inspection?.forms) looked.current = inspection;
  const offers = (looked.current && 'problem' in looked.current && looked.current.problem.offers) || [];
  const forms = FORMS.filter((form) => (looked.current?.forms?.includes(form) ?? true) || form === inspection?.form);
  const close = (): void => {
    underReview.value = null;
  };

  const choice = (
    key: 'form' | 'encoding' | 'delimiter' | 'sheet',
    choices: readonly string[],
    names: Record<string, string> = {},
  ): JSX.Element => (
    <Choice
      label={t.files[key]}
      value={options[key] ?? inspection?.[key] ?? UNSET}
      choices={[UNSET, ...choices]}
      names={{ ...names, [UNSET]: t.files.automatic }}
      onChange={(value) =>
        setOptions({
          ...options,
          columns: undefined,
          noHeader: false,
          split: undefined,
          [key]: value || undefined,
        } satisfies ReadOptions)
      }
    />
  );
  const header = inspection?.header ?? [];
  const column = (role: ColumnRole): JSX.Element => (
    <Choice
      key={role}
      label={t.files.roles[role]}
      value={String(options.columns?.[role] ?? inspection?.columns?.[role] ?? UNSET)}
      choices={[UNSET, ...header.map((_, index) => String(index + 1))]}
      names={Object.fromEntries([
        [UNSET, t.files.none],
        ...header.map((name, index) => [String(index + 1), name || `#${index + 1}`] as const),
      ])}
      onChange={(value) =>
        setOptions({
          ...options,
          form: 'order-lines',
          columns: { ...options.columns, [role]: value === UNSET ? null : Number(value) },
        })
      }
    />
  );
  const use = (): void => {
    if (reading) adopt({ ...upload, options }, reading);
    close();
  };

  return (
    <Dialog title={t.files.dialogTitle(upload.name)} wide onClose={close}>
      <div class="review">
        <div class="stack">
          {inspection?.preview && (
            <ScrollArea label={t.files.preview}>
              <table class="data preview">
                <tbody>
                  {inspection.preview.map((cells, row) => (
                    <tr key={row}>
                      {cells.map((cell, place) => (
                        <td key={place}>{cell}</td>
                      ))}
                    </tr>
                  ))}
                </tbody>
              </table>
            </ScrollArea>
          )}
          <div
            class={inspection && 'problem' in inspection && !inspection.problem.offers ? 'notice error' : 'notice'}
            role="status"
          >
            <p>{outcomeOf(t, inspection)}</p>
          </div>
          {offers.length > 0 && (
            <Offers
              offers={offers}
              options={options}
              onPick={(picked) =>
                setOptions({ ...options, delimiter: undefined, noHeader: false, columns: undefined, ...picked })
              }
            />
          )}
        </div>
        <div class="stack">
          <div class="parameters pairs">
            {choice('form', forms, t.files.forms)}
            {inspection?.encoding !== undefined && choice('encoding', ENCODINGS)}
            {inspection?.delimiter !== undefined && choice('delimiter', DELIMITERS, t.files.delimiters)}
            {inspection?.sheets && choice('sheet', inspection.sheets)}
          </div>
          {header.length > 0 && (
            <div class="parameters pairs">
              {COLUMN_ROLES.filter((role) => role !== 'quantity' || countsUnits(options)).map(column)}
              <Choice
                label={t.files.split}
                value={options.split ?? inspection?.split ?? 'none'}
                choices={['none', ...LIST_SEPARATORS]}
                names={{ ...t.files.delimiters, ...t.files.splits }}
                onChange={(split) => setOptions({ ...options, split: split === 'none' ? null : split })}
              />
            </div>
          )}
          {header.length > 0 && (
            <div>
              <Toggle
                label={t.files.noHeader}
                value={options.noHeader === true}
                onChange={(noHeader) => setOptions({ ...options, form: 'order-lines', noHeader })}
              />
            </div>
          )}
          <Toggle
            label={t.files.swap}
            value={options.swap === true}
            onChange={(swap) => setOptions({ ...options, swap })}
          />
          {inspection?.notes.some(({ code }) => code === 'hiddenRows') && (
            <Toggle
              label={t.files.skipHidden}
              value={options.skipHidden === true}
              onChange={(skipHidden) => setOptions({ ...options, skipHidden })}
            />
          )}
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
          {t.files.use}
        </button>
      </div>
    </Dialog>
  );
}
