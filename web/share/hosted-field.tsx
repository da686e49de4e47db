import type { JSX } from 'preact';
import { texts } from '../i18n';
import { hasOwnAddress, hostedAddress, isLocalPage, isWebAddress, setHostedAddress } from './links';

/** Warns that a link to a page on this computer goes nowhere else, and takes the page's public address. */
export function HostedField(): JSX.Element | null {
  const t = texts.value.share;
  if (!isLocalPage) return null;
  const isValid = isWebAddress(hostedAddress.value);
  const isBad = hostedAddress.value.trim() !== '' && !isValid;
  return (
    <div class="field hosted-field">
      <p>{isValid ? t.hosted : hasOwnAddress ? t.local : t.noAddress}</p>
      <input
        type="url"
        aria-label={t.hosted}
        aria-invalid={isBad}
        placeholder="https://"
        value={hostedAddress.value}
        onInput={(event) => setHostedAddress(event.currentTarget.value)}
      />
      {isBad && <p class="hint">{t.badHosted}</p>}
    </div>
  );
}
