// A lab is a shown value at work: it can be changed, it is solved, and its pictures light up together. A view gets its
// lab from above and knows no other, so a second one can be drawn beside the page's own.
import { computed, useComputed } from '@preact/signals';
import { createContext, type ComponentChildren, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { createSolving, type Solving } from '../solver/analysis';
import { createPointer, PointerContext, type Pointer } from './pointer';
import type { Shown } from './shown';
import { createStore, type Store } from './store';

export interface Lab extends Store, Solving {
  pointer: Pointer;
}

export function createLab(first: Shown): Lab {
  const store = createStore(first);
  const pointer = createPointer(store.instance);
  const place = computed(() => `${store.shown.value.work.id} ${store.shown.value.view}`);
  // An element that goes away under the pointer sends no event.
  computed(() => `${place.value} ${store.shown.value.editor}`).subscribe(() => (pointer.hovered.value = null));
  place.subscribe(() => (pointer.found.value = null));
  return { ...store, ...createSolving(store), pointer };
}

const LabContext = createContext<Lab | null>(null);

export function InLab({ lab, children }: { lab: Lab; children: ComponentChildren }): JSX.Element {
  return (
    <LabContext.Provider value={lab}>
      <PointerContext.Provider value={lab.pointer}>{children}</PointerContext.Provider>
    </LabContext.Provider>
  );
}

export function useLab(): Lab {
  const lab = useContext(LabContext);
  if (!lab) throw new Error('A view must stand inside <InLab>.');
  return lab;
}

/** The component is drawn again only when this part of what is shown changes. `select` may depend on nothing else. */
export function useShown<Part>(select: (shown: Shown) => Part): Part {
  const { shown } = useLab();
  return useComputed(() => select(shown.value)).value;
}
