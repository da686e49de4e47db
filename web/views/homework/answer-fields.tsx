// The ways to give an answer. None of them knows what is right.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { at, type Instance } from '#wasm';
import { ChartCard, type Standing } from '../../charts/chart-card';
import { texts } from '../../i18n';
import { tileNames } from '../../ui/tile-names';
import { TruckList } from '../try/truck-list';
import type { Attempt } from '../try/use-attempt';

interface SequenceProps {
  instance: Instance;
  label: string;
  sequence: readonly number[];
  onChange: (sequence: number[]) => void;
}

export const sequenceText = ({ inbound }: Instance, sequence: readonly number[]): string =>
  sequence.map((truck) => at(inbound, truck).name).join(' → ');

/** The trucks keep their places and take numbers as they are picked, as one would number them on paper. */
export function SequencePicker({ instance, label, sequence, onChange }: SequenceProps): JSX.Element {
  const t = texts.value.student;
  const all = instance.inbound.map((_, truck) => truck);
  const nameOf = tileNames(instance.inbound, all);
  return (
    <>
      <div class="tiles truck-list picker inbound" role="group" aria-label={label}>
        {all.map((truck) => {
          const place = sequence.indexOf(truck);
          return (
            <button
              key={truck}
              type="button"
              class="node"
              aria-pressed={place >= 0}
              onClick={() => onChange(place < 0 ? [...sequence, truck] : sequence.filter((other) => other !== truck))}
            >
              {nameOf(truck)} {place >= 0 && <span class="badge">{place + 1}</span>}
            </button>
          );
        })}
      </div>
      <p class={sequence.length === 0 ? 'hint picked' : 'picked'} aria-live="polite">
        {sequence.length === 0 ? t.pick : sequenceText(instance, sequence)}
      </p>
    </>
  );
}

interface NumberProps {
  label: string;
  value: number | undefined;
  onChange: (value: number | undefined) => void;
}

export function NumberAnswer({ label, value, onChange }: NumberProps): JSX.Element {
  const [faulty, setFaulty] = useState<string>();
  const onInput = (text: string): void => {
    const isNumber = /^\s*\d{1,12}\s*$/.test(text);
    setFaulty(isNumber || text.trim() === '' ? undefined : text);
    onChange(isNumber ? Number(text) : undefined);
  };
  const fault = value === undefined ? faulty : undefined;
  return (
    <label class="row number-answer">
      {label} =
      <input
        type="text"
        inputMode="numeric"
        autocomplete="off"
        aria-label={label}
        aria-invalid={fault !== undefined}
        value={fault ?? value ?? ''}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
      <span class="feedback wrong" role="status">
        {fault !== undefined && texts.value.student.wholeNumber}
      </span>
    </label>
  );
}

export function OwnSchedule({
  instance,
  attempt,
  standing,
}: {
  instance: Instance;
  attempt: Attempt;
  standing?: Standing;
}): JSX.Element {
  const { reordering, run, longest } = attempt;
  return (
    <>
      <TruckList instance={instance} reordering={reordering} />
      {run && (
        <ChartCard
          chart={{ ...run, algorithm: 'own', name: texts.value.tryIt.yours, horizon: longest, reordering }}
          standing={standing}
        />
      )}
    </>
  );
}
