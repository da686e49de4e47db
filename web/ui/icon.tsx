import type { JSX } from 'preact';

const PATHS = {
  undo: 'M6 3 2.5 6.5 6 10M3 6.5h6.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10 3 3.5 3.5L10 10m3-3.5H6.5a3.5 3.5 0 0 0 0 7H9',
  close: 'm4 4 8 8m0-8-8 8',
  down: 'm4.5 6.5 3.5 3.5 3.5-3.5',
  left: 'M10 3 5 8l5 5',
  right: 'm6 3 5 5-5 5',
  first: 'M12 3 7 8l5 5M4 3v10',
  play: 'M5 3v10l8-5z',
  pause: 'M5.5 3v10m5-10v10',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  theme: 'M13.5 9.5a5.75 5.75 0 1 1-7-7 5 5 0 0 0 7 7z',
  again: 'M13 8a5 5 0 1 1-1.6-3.7L13 6m0-3.5V6H9.5',
};

interface IconProps {
  name: keyof typeof PATHS;
}

export function Icon({ name }: IconProps): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

/** It stays focusable while unavailable, so that the keyboard does not lose its place. */
export function IconButton({
  name,
  label,
  disabled = false,
  onClick,
}: IconProps & { label: string; disabled?: boolean; onClick: () => void }): JSX.Element {
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={label}
      title={label}
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
    >
      <Icon name={name} />
    </button>
  );
}
