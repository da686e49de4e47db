import type { JSX } from 'preact';
import type { Instance } from '#wasm';
import { openExample } from '../examples/gallery';
import { texts } from '../i18n';
import { useLab } from '../state/lab';

export const isEmpty = ({ inbound, outbound }: Instance): boolean => inbound.length + outbound.length === 0;

/** Stands in for the schedules of an empty instance. */
export function NothingYet(): JSX.Element {
  const lab = useLab();
  const t = texts.value.results.nothingYet;
  return (
    <div class="card stack nothing-yet">
      <h2>{t.title}</h2>
      <p>{t.how}</p>
      <button type="button" onClick={() => openExample(lab, 'morning')}>
        {t.example}
      </button>
    </div>
  );
}
