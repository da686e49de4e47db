// The planner's first question: is everything on time, and when are we done?
import type { JSX } from 'preact';
import { at, clockText } from '#wasm';
import { texts, type Texts } from '../../i18n';
import { isProved, type Optimum } from '../../solver/optimum';
import { proofText, spanText } from '../../times/delays';
import { SearchButton } from '../search-button';

const MOST_NAMED = 3;

export function answerText(t: Texts, { instance, schedule }: Pick<Optimum, 'instance' | 'schedule'>): string {
  const { late, worstDelay = 0, makespan } = schedule;
  const [orders, end, words] = [instance.outbound.length, clockText(instance.start, makespan), t.plan.answer];
  if (!late) return words.noneDue(orders, end);
  if (late.length === 0) return words.allOnTime(orders, end);
  if (late.length > MOST_NAMED) return words.manyLate(late.length, orders, spanText(t, instance, worstDelay), end);
  const named = late.map(({ order, delay }) =>
    words.lateBy(at(instance.outbound, order).name, spanText(t, instance, delay)),
  );
  return words.fewLate(named, orders, end);
}

export function Answer({ best }: { best: Optimum }): JSX.Element {
  const t = texts.value;
  const { instance, schedule, running, proof } = best;
  const { late = [], totalDelay = 0 } = schedule;
  const isOpen = proof !== null && !isProved(best);
  return (
    <div class="lead answer" aria-live="polite" aria-busy={running}>
      <h2>{answerText(t, best)}</h2>
      <p>
        {late.length > 1 && `${t.plan.total(spanText(t, instance, totalDelay))} `}
        {running && !isProved(best) ? t.plan.searching : proofText(t, best)}{' '}
        {isOpen && (
          <span class="chrome">
            <SearchButton search={best} />
          </span>
        )}
      </p>
    </div>
  );
}
