import type { JSX } from 'preact';
import { texts } from '../i18n';
import { setDoors } from './set-doors';

/** Goes with whatever says that it is for one door a side. */
export function OneDoorOffer({ inline = false }: { inline?: boolean }): JSX.Element {
  return (
    <button type="button" class={inline ? 'quiet link chrome' : undefined} onClick={() => setDoors()}>
      {texts.value.doors.useOne}
    </button>
  );
}
