import type { JSX } from 'preact';
import { texts } from '../i18n';
import type { FigureChoice } from './figure';
import { MOST_IN_GRAPH, partsOf, type Still } from './still';

interface PartPickerProps {
  still: Still;
  choice: FigureChoice;
  /** Step through has sentences where other views have verdicts. */
  isStep: boolean;
  onChange: (choice: FigureChoice) => void;
}

function Tick({
  label,
  isOn,
  onChange,
}: {
  label: string;
  isOn: boolean;
  onChange: (on: boolean) => void;
}): JSX.Element {
  return (
    <label class="row snug">
      <input type="checkbox" checked={isOn} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

/** A tick for each part of a still, and for the words around them. */
export function PartPicker({ still, choice, isStep, onChange }: PartPickerProps): JSX.Element {
  const t = texts.value;
  const all = partsOf(still);
  const tick = (part: string, on: boolean): void =>
    onChange({ ...choice, parts: all.filter((each) => (each === part ? on : choice.parts.includes(each))) });
  return (
    <div role="group" aria-label={t.files.exportParts}>
      <p class="menu-heading">{t.files.exportParts}</p>
      <div class="row loose menu-row">
        {all.map((part) => (
          <Tick
            key={part}
            label={still.charts.find(({ algorithm }) => algorithm === part)?.name ?? t.editor.tabs.graph}
            isOn={choice.parts.includes(part)}
            onChange={(on) => tick(part, on)}
          />
        ))}
      </div>
      <div class="row loose menu-row">
        <Tick label={t.files.titles} isOn={choice.titles} onChange={(titles) => onChange({ ...choice, titles })} />
        <Tick
          label={isStep ? t.files.explanations : t.files.verdicts}
          isOn={choice.verdicts}
          onChange={(verdicts) => onChange({ ...choice, verdicts })}
        />
      </div>
      {!still.graph && <p class="hint menu-row">{t.files.noGraph(MOST_IN_GRAPH)}</p>}
    </div>
  );
}
