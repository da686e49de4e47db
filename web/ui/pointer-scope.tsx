import { signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Instance } from '#wasm';
import { createPointer, PointerContext } from '../state/pointer';

/** For pictures of an instance other than the current one: pointing in them lights only each other. */
export function PointerScope({ instance, children }: { instance: Instance; children: ComponentChildren }): JSX.Element {
  const pointer = useMemo(() => createPointer(signal(instance)), [instance]);
  return <PointerContext.Provider value={pointer}>{children}</PointerContext.Provider>;
}
