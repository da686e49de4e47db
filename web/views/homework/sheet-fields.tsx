// What a lecturer chooses for a sheet.
import type { JSX } from 'preact';
import { EXERCISE_KINDS, fitsSheet, HOMEWORK_MODES, SHEET_LIMITS, TASKS, type Sheet } from '#wasm';
import { BackToPaper } from '../../extensions/back-to-paper';
import { extensionOf } from '../../extensions/extensions';
import { texts } from '../../i18n';
import { useLab } from '../../state/lab';
import { CheckedField, Choice, NumberField, SeedField, Toggle } from '../../ui/fields';
import { SizeFields } from '../experiment/tool-layout';

export function SheetFields({ sheet }: { sheet: Sheet }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const { instance } = lab.shown.value;
  const extension = extensionOf(instance);
  const adjust = (patch: Partial<Sheet>): void => lab.change({ exercises: { ...sheet, ...patch } });
  return (
    <>
      <div class="whole-row chrome">
        <CheckedField
          label={t.sheet.title}
          value={sheet.title}
          check={(title) =>
            title.length > SHEET_LIMITS.text ? t.problems.longName({ most: SHEET_LIMITS.text }) : undefined
          }
          onChange={(title) => adjust({ title })}
        />
      </div>
      <div class="whole-row">
        <Choice
          label={t.experiment.kind}
          value={sheet.kind}
          choices={EXERCISE_KINDS}
          names={t.experiment.kinds}
          onChange={(kind) => adjust({ kind })}
        />
      </div>
      <NumberField
        label={t.experiment.count}
        value={sheet.count}
        least={1}
        most={SHEET_LIMITS.count}
        onChange={(count) => adjust({ count })}
      />
      <SizeFields size={sheet} most={SHEET_LIMITS.side} onChange={adjust} />
      <SeedField value={sheet.seed} onChange={(seed) => adjust({ seed })} />
      {fitsSheet(instance) && (
        <div class="whole-row chrome">
          <Toggle label={t.sheet.withOwn} value={sheet.withOwn} onChange={(withOwn) => adjust({ withOwn })} />
        </div>
      )}
      {extension && (
        <div class="whole-row chrome stack beyond-paper">
          <p class="hint">{extension.words(t).noExercise}</p>
          <BackToPaper instance={instance} />
        </div>
      )}
      <fieldset class="row snug whole-row chrome task-choice">
        <legend>{t.sheet.tasks}</legend>
        {TASKS.map((task) => {
          const isSet = sheet.tasks.includes(task);
          const toggled = TASKS.filter((other) => (other === task) !== sheet.tasks.includes(other));
          return (
            <button
              key={task}
              type="button"
              aria-pressed={isSet}
              aria-disabled={toggled.length === 0}
              onClick={() => toggled.length > 0 && adjust({ tasks: toggled })}
            >
              {t.homework.names[task]}
            </button>
          );
        })}
      </fieldset>
      <div class="whole-row chrome">
        <Choice
          label={t.sheet.mode}
          value={sheet.mode}
          choices={HOMEWORK_MODES}
          names={t.sheet.modes}
          onChange={(mode) => adjust({ mode })}
        />
        {sheet.mode === 'handIn' && <p class="hint">{t.sheet.notSecure}</p>}
      </div>
    </>
  );
}
