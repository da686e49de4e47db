// A switch for each step of a table's reading. Those that did nothing to this file are folded away.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { stepOf, STEPS, type ReadStep } from '#wasm';
import { Toggle } from '../ui/fields';
import type { TableProps } from './pointing';
import { reviewWords } from './words';

const ONLY_OF_TEXT: ReadStep[] = ['equals-quotes', 'quotes'];
const NOT_OF_MATRIX: ReadStep[] = ['as-above', 'no-product', 'counts', 'fillers', 'same-number'];

export function StepSwitches({
  inspection: { notes, reading, form, sheet },
  options,
  onChange,
}: TableProps): JSX.Element {
  const t = reviewWords();
  const taken = notes.map(stepOf);
  const isOn = (step: ReadStep): boolean =>
    options.steps?.[step] ?? (step === 'quotes' || taken.includes(step) || reading?.steps.includes(step) === true);
  // A switch stays where it first stood, so that it does not move away under the pointer.
  const { current: isInView } = useRef(new Map<ReadStep, boolean>());
  const steps = STEPS.filter(
    (step) =>
      (form === 'matrix' ? !NOT_OF_MATRIX.includes(step) : step !== 'any-mark') &&
      (sheet === undefined || !ONLY_OF_TEXT.includes(step)),
  );
  for (const step of steps)
    if (!isInView.has(step) && (taken.includes(step) || options.steps?.[step] !== undefined)) isInView.set(step, true);
  const toggle = (step: ReadStep): JSX.Element => (
    <Toggle
      key={step}
      label={t.steps[step]}
      value={isOn(step)}
      onChange={(value) => {
        if (!isInView.has(step)) isInView.set(step, false);
        onChange({ ...options, steps: { ...options.steps, [step]: value } });
      }}
    />
  );
  return (
    <>
      {steps.filter((step) => isInView.get(step)).map(toggle)}
      <details>
        <summary>{t.moreSteps}</summary>
        <div class="stack snug switches">{steps.filter((step) => !isInView.get(step)).map(toggle)}</div>
      </details>
    </>
  );
}
