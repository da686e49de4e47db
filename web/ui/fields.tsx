import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { texts } from '../i18n';
import { IconButton } from './icon';

interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}

interface RangeProps extends FieldProps<number> {
  least: number;
  most: number;
}

interface ChoiceProps<Value extends string> extends FieldProps<Value> {
  choices: readonly Value[];
  names?: Partial<Record<Value, string>>;
}

export function Slider({
  label,
  value,
  least,
  most,
  step = 1,
  disabled,
  onChange,
}: RangeProps & { step?: number; disabled?: boolean }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <span>
        <label for={id}>{label}</label>{' '}
        {disabled !== true && <b>{texts.value.page.decimal(value, step < 1 ? 2 : 0)}</b>}
      </span>
      <input
        id={id}
        type="range"
        min={least}
        max={Math.max(most, value)}
        step={step}
        value={value}
        disabled={disabled}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
    </div>
  );
}

interface CheckedProps extends FieldProps<string> {
  /** What is wrong with the text, if anything. */
  check: (text: string) => string | undefined;
  numeric?: boolean;
  placeholder?: string;
}

/** Passes on each valid text at once. An invalid one stays in the field, with the reason, until the focus leaves and the old value returns. */
export function CheckedField({ label, value, check, numeric, placeholder, onChange }: CheckedProps): JSX.Element {
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; problem?: string } | null>(null);
  useLayoutEffect(() => {
    if (document.activeElement?.id !== id) setDraft(null);
  }, [value]);
  const valueOnEntry = useRef(value);
  const onBlur = (): void => {
    // "2.5" passed through "2" on the way, which was never meant.
    if (draft?.problem !== undefined && value !== valueOnEntry.current) onChange(valueOnEntry.current);
    setDraft(null);
  };
  const onInput = (text: string): void => {
    const problem = check(text);
    setDraft({ text, problem });
    if (problem === undefined) onChange(text);
  };
  return (
    <div class={numeric === true ? 'field narrow' : 'field'}>
      <label for={id}>{label}</label>
      <input
        id={id}
        type="text"
        inputMode={numeric === true ? 'numeric' : undefined}
        autocomplete="off"
        placeholder={placeholder}
        value={draft?.text ?? value}
        aria-invalid={draft?.problem !== undefined}
        aria-describedby={draft?.problem === undefined ? undefined : `${id}-problem`}
        onInput={(event) => onInput(event.currentTarget.value)}
        onFocus={() => (valueOnEntry.current = value)}
        onKeyDown={({ key }) => key === 'Enter' && draft?.problem === undefined && (valueOnEntry.current = value)}
        onBlur={onBlur}
      />
      {draft?.problem !== undefined && (
        <span id={`${id}-problem`} class="field-problem" role="alert">
          {draft.problem}
        </span>
      )}
    </div>
  );
}

export function NumberField({ label, value, least, most, onChange }: RangeProps): JSX.Element {
  const check = (text: string): string | undefined =>
    /^\s*\d+\s*$/.test(text) && Number(text) >= least && Number(text) <= most
      ? undefined
      : texts.value.page.range(least, most);
  return (
    <CheckedField
      label={label}
      value={String(value)}
      numeric
      check={check}
      onChange={(text) => onChange(Number(text))}
    />
  );
}

export function SeedField({ value, onChange }: Omit<FieldProps<number>, 'label'>): JSX.Element {
  const t = texts.value.examples;
  return (
    <div class="seed">
      <NumberField label={t.seed} value={value} least={0} most={2 ** 32 - 1} onChange={onChange} />
      <IconButton name="again" label={t.another} onClick={() => onChange((value + 1) % 2 ** 32)} />
    </div>
  );
}

export function Choice<Value extends string>({
  label,
  value,
  choices,
  names,
  onChange,
}: ChoiceProps<Value>): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
        {choices.map((choice) => (
          <option key={choice} value={choice}>
            {names?.[choice] ?? choice}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Segmented<Value extends string>({
  label,
  value,
  choices,
  names,
  onChange,
}: ChoiceProps<Value>): JSX.Element {
  return (
    <div class="segmented" role="group" aria-label={label}>
      {choices.map((choice) => (
        <button key={choice} type="button" aria-pressed={choice === value} onClick={() => onChange(choice)}>
          {names?.[choice] ?? choice}
        </button>
      ))}
    </div>
  );
}

export function Toggle({ label, value, onChange }: FieldProps<boolean>): JSX.Element {
  return (
    <label class="toggle">
      <input
        type="checkbox"
        role="switch"
        checked={value}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}
