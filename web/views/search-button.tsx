import type { JSX } from 'preact';
import { texts } from '../i18n';
import { useLab } from '../state/lab';

const MORE_SECONDS = 30;

export function SearchButton({ running }: { running: boolean }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  return (
    <button type="button" onClick={running ? lab.stopSearch : () => lab.searchLonger(MORE_SECONDS)}>
      {running ? t.page.stop : t.results.moreTime(MORE_SECONDS)}
    </button>
  );
}
