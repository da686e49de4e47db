import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Icon } from './icon';

/** A button that opens a panel. `children` gets the function that closes it. */
export function Menu({
  label,
  quiet = false,
  isCurrent = false,
  children,
}: {
  label: string;
  quiet?: boolean;
  /** It holds the view that is on show. */
  isCurrent?: boolean;
  children: (close: () => void) => ComponentChildren;
}): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const close = (): void => {
    setOpen(false);
    root.current?.querySelector('button')?.focus();
  };

  useLayoutEffect(() => {
    if (!isOpen) return undefined;
    const closeIfOutside = ({ target }: Event): void => {
      if (root.current?.contains(target as Node) !== true) setOpen(false);
    };
    const listening = new AbortController();
    for (const name of ['pointerdown', 'focusin'])
      document.addEventListener(name, closeIfOutside, { signal: listening.signal });
    return () => listening.abort();
  }, [isOpen]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isOpen || event.target instanceof HTMLSelectElement) return;
    const buttons = [...(root.current?.querySelectorAll('button') ?? [])];
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Escape') close();
    else if (move === undefined) return;
    else buttons.at((buttons.indexOf(event.target as HTMLButtonElement) + move) % buttons.length)?.focus();
    event.preventDefault();
  };

  return (
    <div class="menu" ref={root} onKeyDown={onKeyDown}>
      <button
        type="button"
        class={quiet ? 'quiet' : undefined}
        aria-expanded={isOpen}
        aria-current={isCurrent ? 'page' : undefined}
        onClick={() => setOpen(!isOpen)}
      >
        {label}
        <Icon name="down" />
      </button>
      {isOpen && <div class="menu-panel">{children(close)}</div>}
    </div>
  );
}

export function MenuItem({
  title,
  hint,
  close,
  onClick,
}: {
  title: string;
  hint?: string;
  close: () => void;
  onClick: () => void;
}): JSX.Element {
  const choose = (): void => {
    close();
    onClick();
  };
  return (
    <button type="button" class="menu-item" onClick={choose}>
      <b>{title}</b> {hint !== undefined && <span>{hint}</span>}
    </button>
  );
}
