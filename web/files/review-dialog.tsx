// Shows how a file was read, and lets the user correct that.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { COLUMN_ROLES, DELIMITERS, ENCODINGS, FORMS, type ColumnRole, type ReadOptions } from '#wasm';
import { problemText, texts } from '../i18n';
import { useLatest } from '../solver/use-latest';
import { Dialog } from '../ui/dialog';
import { Choice, Toggle } from '../ui/fields';
import { ScrollArea } from '../ui/scroll-area';
import { adopt, describeReading, inspectUpload, underReview, type Upload } from './open';

const UNSET = '';

export function ReviewDialog({ upload }: { upload: Upload }): JSX.Element {
  const t = texts.value;
  const [options, setOptions] = useState(upload.options);
  const latest = useLatest(
    async () => ({ options, inspection: await inspectUpload({ ...upload, options }) }),
    [options],
  );
  const inspection = latest?.inspection;
  const reading = inspection && !('problem' in inspection) && latest.options === options ? inspection : undefined;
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
        setOptions({ ...options, columns: undefined, noHeader: false, [key]: value || undefined } satisfies ReadOptions)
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
    <Dialog title={t.files.dialogTitle(upload.name)} onClose={close}>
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
      <div class="parameters">
        {choice('form', FORMS, t.files.forms)}
        {inspection?.encoding !== undefined && choice('encoding', ENCODINGS)}
        {inspection?.delimiter !== undefined && choice('delimiter', DELIMITERS, t.files.delimiters)}
        {inspection?.sheets && choice('sheet', inspection.sheets)}
      </div>
      {header.length > 0 && <div class="parameters pairs">{COLUMN_ROLES.map(column)}</div>}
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
      <div class={inspection && 'problem' in inspection ? 'notice error' : 'notice'} role="status">
        <p>
          {!inspection
            ? t.page.working
            : 'problem' in inspection
              ? problemText(t, inspection.problem)
              : describeReading(t, inspection)}
        </p>
      </div>
      <div class="row end">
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
