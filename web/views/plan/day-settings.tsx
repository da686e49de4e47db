// What the planner chooses: when the day starts, and how many doors are open.
import type { JSX } from 'preact';
import { doorsOf, parseMoment } from '#wasm';
import { DoorFields } from '../../doors/doors-menu';
import { setDoors } from '../../doors/set-doors';
import { texts } from '../../i18n';
import type { Optimum } from '../../solver/optimum';
import { useLab } from '../../state/lab';
import { CheckedField } from '../../ui/fields';
import { keepStart } from './day-files/earlier-day';
import { Savings } from './savings';
import { setStart } from './set-start';

export function DaySettings({ best }: { best: Optimum }): JSX.Element {
  const lab = useLab();
  const t = texts.value.plan;
  const { start = '' } = lab.instance.value;
  return (
    <section class="row bottom loose day-settings" aria-label={t.settings}>
      <div class="chrome">
        <CheckedField
          label={t.start}
          value={start}
          placeholder={t.noStart}
          check={(text) => (text.trim() === '' || parseMoment(text) ? undefined : t.badStart)}
          onChange={(text) => {
            setStart(lab, parseMoment(text));
            keepStart(lab.shown.peek(), text);
          }}
        />
      </div>
      <DoorFields doors={doorsOf(lab.instance.value)} onChange={(doors) => setDoors(lab, doors)} />
      <Savings now={best} />
    </section>
  );
}
