import { doorsOf, ONE_DOOR, ordersMatter, sameDoors, withDoors, type Doors } from '#wasm';
import type { Lab } from '../state/lab';
import { notices, notify } from '../state/notices';

/** An example stays one, with its sliders, and a file keeps the notice of how it was read. */
export function setDoors(lab: Lab, doors: Doors = ONE_DOOR): void {
  const { instance, source, ownOrder, ownOutbound } = lab.shown.peek();
  if (sameDoors(doors, doorsOf(instance))) return;
  const changed = withDoors(instance, doors);
  const ofFile = notices.peek().find(({ topic, tone }) => topic === 'file' && tone === 'info');
  if (source === null) lab.editInstance(changed, { burst: 'doors' });
  else
    lab.edit(
      { instance: changed, ownOrder, ownOutbound: ordersMatter(changed) ? ownOutbound : null },
      { burst: 'doors' },
    );
  if (ofFile) notify(ofFile);
}
