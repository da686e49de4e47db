import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { texts } from '../i18n';
import { copyText } from './copy';

interface CopyButtonProps {
  label: string;
  text: string;
  primary?: boolean;
  disabled?: boolean;
}

/** Where the clipboard is out of reach, it shows the text to copy by hand. */
export function CopyButton({ label, text, primary, disabled }: CopyButtonProps): JSX.Element {
  const t = texts.value;
  const [last, setLast] = useState<{ text: string; isCopied: boolean }>();
  const isCopied = last?.text === text ? last.isCopied : undefined;
  return (
    <div class="row copy-button">
      <button
        type="button"
        class={primary === true ? 'primary' : undefined}
        disabled={disabled}
        onClick={() => void copyText(text).then((done) => setLast({ text, isCopied: done }))}
      >
        {label}
      </button>
      <span role="status">{isCopied !== undefined && (isCopied ? t.share.done : t.share.copyByHand)}</span>
      {isCopied === false && (
        <textarea readOnly aria-label={label} value={text} onFocus={(event) => event.currentTarget.select()} />
      )}
    </div>
  );
}
