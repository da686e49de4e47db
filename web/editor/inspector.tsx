import type { JSX } from 'preact';
import { at, cleanName, LIMITS } from '#wasm';
import { problemText, texts } from '../i18n';
import { namedEn } from '../i18n/grammar';
import { useLab } from '../state/lab';
import type { OperationId } from '../state/pointer';
import { CheckedField, NumberField } from '../ui/fields';
import { changeOperation } from './edits';

/** The name and duration of the selected operation. */
export function Inspector({
  operation,
  onRemove,
  onDone,
}: {
  operation: OperationId;
  onRemove: () => void;
  onDone: () => void;
}): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const { side, index } = operation;
  const { name, duration } = at(lab.instance.value[side], index);
  const checkName = (text: string): string | undefined => {
    const clean = cleanName(text);
    if (clean === '') return problemText(t, { code: 'emptyName' });
    if (clean.length > LIMITS.nameLength) return problemText(t, { code: 'longName', most: LIMITS.nameLength });
    const isTaken = lab.instance.value[side].some((other, otherIndex) => other.name === clean && otherIndex !== index);
    return isTaken ? problemText(t, { code: 'duplicateName', name: clean }) : undefined;
  };
  const edit = (patch: { name: string } | { duration: number }): void => {
    lab.editInstance(changeOperation(lab.instance.peek(), operation, patch), {
      burst: `${side} ${index} ${Object.keys(patch).join()}`,
    });
  };
  return (
    <div
      class="inspector"
      role="group"
      aria-label={namedEn(t.editor.kinds[side], name)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement) || event.target.ariaInvalid === 'true')
          return;
        event.preventDefault();
        onDone();
      }}
    >
      <CheckedField label={t.editor.name} value={name} check={checkName} onChange={(text) => edit({ name: text })} />
      <NumberField
        label={t.editor.duration}
        value={duration}
        least={1}
        most={LIMITS.duration}
        onChange={(value) => edit({ duration: value })}
      />
      <button type="button" onClick={onRemove}>
        {t.editor.remove}
      </button>
      <button type="button" onClick={onDone}>
        {t.editor.done}
      </button>
    </div>
  );
}
