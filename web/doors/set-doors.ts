import { withDoors, type Doors } from '#wasm';
import { change, editInstance, session } from '../state/store';

/** Without `doors`, one a side. An example's lesson holds for its own doors alone; a random one keeps its sliders. */
export function setDoors(doors?: Doors): void {
  const { instance, source, ownOrder } = session.peek();
  const changed = withDoors(instance, doors);
  if (source !== null && typeof source === 'object' && 'family' in source)
    change({ instance: changed, ownOrder }, { burst: 'doors' });
  else editInstance(changed, 'doors');
}
