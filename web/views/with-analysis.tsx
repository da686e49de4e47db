import type { JSX } from 'preact';
import { texts } from '../i18n';
import type { Analysis } from '../solver/analysis';
import { outage } from '../solver/client';
import { useLab } from '../state/lab';

/** Shows `children` once there are results, and otherwise why there are none. */
export function WithAnalysis({ children }: { children: (analysis: Analysis) => JSX.Element }): JSX.Element {
  const lab = useLab();
  const t = texts.value.page;
  if (lab.analysis.value) return children(lab.analysis.value);
  if (outage.value === null) return <p class="hint">{t.working}</p>;
  return (
    <div class="notice error" role="alert">
      <p>{t[outage.value]}</p>
      {outage.value === 'solverDown' && (
        <button type="button" onClick={lab.analyseAgain}>
          {t.tryAgain}
        </button>
      )}
    </div>
  );
}
