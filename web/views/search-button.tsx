import type { JSX } from 'preact';
import { clockText } from '#wasm';
import { texts } from '../i18n';
import { isFinished, type Optimum } from '../solver/optimum';
import { useLab } from '../state/lab';
import { delayText, spanText } from '../times/delays';

const MORE_SECONDS = 30;

export function SearchButton({ search }: { search: Optimum }): JSX.Element | null {
  const t = texts.value;
  const lab = useLab();
  if (isFinished(search)) return null;
  return (
    <button type="button" onClick={search.running ? lab.stopSearch : () => lab.searchLonger(MORE_SECONDS)}>
      {search.running ? t.page.stop : t.results.moreTime(MORE_SECONDS)}
    </button>
  );
}

/** What the search has found since the schedule on show was fixed. Taking it is an edit, which Undo takes back. */
export function BetterOffer({ search: { instance, offer } }: { search: Optimum }): JSX.Element | null {
  const t = texts.value;
  const lab = useLab();
  if (!offer) return null;
  const { late = [], totalDelay = 0, makespan } = offer;
  const found = t.results.betterFound(clockText(instance.start, makespan), offer.late && delayText(t, instance, offer));
  return (
    <div class="notice chrome better-offer">
      <p role="status">
        {found} {late.length > 1 && t.plan.total(spanText(t, instance, totalDelay))}
      </p>
      <button type="button" onClick={() => lab.edit({ jobs: offer })}>
        {t.results.takeBetter}
      </button>
    </div>
  );
}
