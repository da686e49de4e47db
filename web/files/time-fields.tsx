// Durations for a file that has none.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LIMITS, type ReadOptions, type TimeRule } from '#wasm';
import { texts } from '../i18n';
import { CheckedField, Choice } from '../ui/fields';
import { reviewWords } from './words';

type TimeRules = NonNullable<ReadOptions['times']>;

const CREWS = ['unload', 'assembly'] as const;
const COUNTED = ['perLine', 'perUnit'] as const;

const numberIn = (text: string): number => (/^\s*\d+([.,]\d*)?\s*$/.test(text) ? Number(text.replace(',', '.')) : NaN);

export function TimeFields({
  times,
  canCountUnits,
  onChange,
}: {
  times: TimeRules;
  canCountUnits: boolean;
  onChange: (times: TimeRules) => void;
}): JSX.Element {
  const [t, words] = [texts.value, reviewWords()];
  const [counted, setCounted] = useState<(typeof COUNTED)[number]>(
    CREWS.some((crew) => times[crew]?.perUnit !== undefined) ? 'perUnit' : 'perLine',
  );
  const extraOf = (time: TimeRule | undefined): number => time?.perUnit ?? time?.perLine ?? 0;
  const field = (label: string, value: number, set: (value: number) => void): JSX.Element => (
    <CheckedField
      label={label}
      value={String(value).replace('.', t.page.decimal(0.5, 1).charAt(1))}
      check={(text) => (numberIn(text) <= LIMITS.duration ? undefined : words.times.notATime)}
      onChange={(text) => set(numberIn(text))}
    />
  );
  const count = (what: (typeof COUNTED)[number]): void => {
    setCounted(what);
    onChange(
      Object.fromEntries(
        CREWS.map((crew) => [crew, times[crew] && { each: times[crew].each, [what]: extraOf(times[crew]) }]),
      ),
    );
  };
  return (
    <fieldset class="time-fields">
      <legend>{words.times.legend}</legend>
      <div class="parameters pairs">
        {CREWS.flatMap((crew) => {
          const [each, extra] = [times[crew]?.each ?? 1, extraOf(times[crew])];
          return [
            field(words.times.each[crew], each, (value) =>
              onChange({ ...times, [crew]: { each: value, [counted]: extra } }),
            ),
            field(words.times[counted][crew], extra, (value) =>
              onChange({ ...times, [crew]: { each, [counted]: value } }),
            ),
          ];
        })}
        {(canCountUnits || counted === 'perUnit') && (
          <Choice
            label={words.times.countLabel}
            value={counted}
            choices={COUNTED}
            names={words.times.counts}
            onChange={count}
          />
        )}
      </div>
    </fieldset>
  );
}
