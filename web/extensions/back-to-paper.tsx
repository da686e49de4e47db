import type { JSX } from 'preact';
import type { Instance } from '#wasm';
import { texts } from '../i18n';
import { useLab } from '../state/lab';
import { extensionOf } from './extensions';

/** Goes with whatever says that it is only for the paper's problem. An instance of that problem gets no button. */
export function BackToPaper({
  instance,
  inline = false,
}: {
  instance: Instance;
  inline?: boolean;
}): JSX.Element | null {
  const lab = useLab();
  const extension = extensionOf(instance);
  if (!extension) return null;
  return (
    <button
      type="button"
      class={inline ? 'quiet link chrome' : undefined}
      onClick={() => extension.remove(lab, instance)}
    >
      {extension.words(texts.value).backToPaper}
    </button>
  );
}
