import type { ComponentChildren, JSX } from 'preact';

/** Scrolls a wide or long table by itself, by keyboard too, so that the page never scrolls sideways. */
export function ScrollArea({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="scroll-area" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}
