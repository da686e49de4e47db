import type { JSX } from 'preact';
import { texts } from '../i18n';
import { analyseAgain, analysis, type Analysis } from '../solver/analysis';
import { outage } from '../solver/client';

/** Shows `children` once there are results, and otherwise why there are none. */
export function WithAnalysis({ children }: { children: (analysis: Analysis) => JSX.Element }): JSX.Element {
  const t = texts.value.page;
  if (analysis.value) return children(analysis.value);
  if (outage.value === null) return <p class="hint">{t.working}</p>;
  return (
    <div class="notice error" role="alert">
      <p>{t[outage.value]}</p>
      {outage.value === 'solverDown' && (
        <button type="button" onClick={analyseAgain}>
          {t.tryAgain}
        </button>
      )}
    </div>
  );
}
