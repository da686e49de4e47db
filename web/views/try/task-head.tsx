// What the two ways of trying share: the task with the switch between them, and how a schedule stands.
import type { JSX } from 'preact';
import { isBetter, isOptimal } from '#wasm';
import type { Standing } from '../../charts/chart-card';
import type { Run } from '../../dock/timeline';
import { texts, type Texts } from '../../i18n';
import { bestOf, type Optimum } from '../../solver/optimum';
import { useLab } from '../../state/lab';
import { TRY_MODES } from '../../state/settings';
import { delayText } from '../../times/delays';
import { Segmented } from '../../ui/fields';

/** `ifOptimal` is the caller's, as only the student's own work deserves praise. */
export function standingOf(
  t: Texts,
  search: Optimum | null,
  { instance, schedule }: Run,
  ifOptimal: string,
): Standing | undefined {
  if (search?.instance !== instance) return undefined;
  const delays = schedule.late ? `${delayText(t, instance, schedule)} · ` : '';
  if (isOptimal(schedule, search)) return { text: delays + ifOptimal, tone: 'good' };
  return { text: delays + (isBetter(bestOf(search), schedule) ? t.tryIt.canImprove : t.tryIt.unknown), tone: 'plain' };
}

export function TaskHead({ title, story }: { title: string; story: string }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const { tryMode } = lab.shown.value;
  return (
    <div class="task-head">
      <h2>{title}</h2>
      <Segmented
        label={t.tryIt.modeLabel}
        value={tryMode}
        choices={TRY_MODES}
        names={t.tryIt.modes}
        onChange={(mode) => lab.change({ tryMode: mode })}
      />
      <p class="story">{story}</p>
    </div>
  );
}
