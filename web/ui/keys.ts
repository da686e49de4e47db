import { useLayoutEffect, useRef } from 'preact/hooks';

export const isTextField = (target: EventTarget | null): boolean =>
  target instanceof HTMLTextAreaElement ||
  (target instanceof HTMLInputElement && !['checkbox', 'range'].includes(target.type));

/** Page-wide keys. `handle` returns whether it used the key. Typing, dialogs and widgets with keys of their own come first. */
export function usePageKeys(handle: (event: KeyboardEvent) => boolean): void {
  const latest = useRef(handle);
  latest.current = handle;
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      // A clicker must work even after something was typed in a field of one line.
      const isTyping =
        isTextField(event.target) && !(event.target instanceof HTMLInputElement && event.key.startsWith('Page'));
      if (event.defaultPrevented || isTyping || document.querySelector('dialog[open]')) return;
      if (latest.current(event)) event.preventDefault();
    };
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);
}

export const ARROWS: Record<string, [across: number, down: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Moves the focus by arrow keys among the elements that carry `data-cell="column,row"`. */
export function moveAmongCells(event: KeyboardEvent): void {
  const move = ARROWS[event.key];
  const [column, row] = (event.target as HTMLElement).dataset.cell?.split(',').map(Number) ?? [];
  if (!move || column === undefined || row === undefined) return;
  const find = (selector: string): HTMLElement | undefined =>
    [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>(selector)].at(-1);
  const across = column + move[0];
  (
    find(`[data-cell="${across},${row + move[1]}"]`) ?? (move[0] === 0 ? undefined : find(`[data-cell^="${across},"]`))
  )?.focus();
  event.preventDefault();
}
