// The first Ctrl-C asks a command to stop and hand over what it has. The second ends it at once.
import { setImmediate } from 'node:timers/promises';

export const INTERRUPTED = 130;

let hasHeard = false;

/** Only once there is something to lose. Until then, as while input is awaited, one Ctrl-C is enough. */
function catchInterrupt(): void {
  if (hasHeard || process.listenerCount('SIGINT') > 0) return;
  process.once('SIGINT', () => {
    hasHeard = true;
  });
}

/** Node hears a signal only between tasks, so a long job must ask this between its slices. */
export async function isInterrupted(): Promise<boolean> {
  catchInterrupt();
  await setImmediate();
  return hasHeard;
}

export const wasInterrupted = (): boolean => hasHeard;
