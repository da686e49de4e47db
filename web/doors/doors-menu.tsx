// The control beside the instance that sets its doors.
import type { JSX } from 'preact';
import { doorsOf, LIMITS, SIDES, type Doors } from '#wasm';
import { texts } from '../i18n';
import { useLab } from '../state/lab';
import { NumberField } from '../ui/fields';
import { IconButton } from '../ui/icon';
import { Menu } from '../ui/menu';
import { setDoors } from './set-doors';

export function DoorFields({ doors, onChange }: { doors: Doors; onChange: (doors: Doors) => void }): JSX.Element {
  const t = texts.value.doors;
  return (
    <div class="columns door-fields">
      {SIDES.map((side) => {
        const set = (count: number): void => onChange({ ...doors, [side]: count });
        return (
          <div key={side} class="door-count">
            <NumberField label={t.count[side]} value={doors[side]} least={1} most={LIMITS.doors} onChange={set} />
            <IconButton
              name="minus"
              label={t.fewer[side]}
              disabled={doors[side] === 1}
              onClick={() => set(doors[side] - 1)}
            />
            <IconButton
              name="plus"
              label={t.more[side]}
              disabled={doors[side] === LIMITS.doors}
              onClick={() => set(doors[side] + 1)}
            />
          </div>
        );
      })}
    </div>
  );
}

export function DoorsMenu(): JSX.Element {
  const lab = useLab();
  const { instance, view } = lab.shown.value;
  const doors = doorsOf(instance);
  return (
    <Menu label={texts.value.doors.menu(doors.inbound, doors.outbound)} quiet>
      {() => (
        <div class="stack doors-panel">
          <DoorFields doors={doors} onChange={(chosen) => setDoors(lab, chosen)} />
          {view === 'solve' && (
            <button type="button" class="link" onClick={() => lab.change({ view: 'plan' })}>
              {texts.value.doors.toSavings}
            </button>
          )}
        </div>
      )}
    </Menu>
  );
}
