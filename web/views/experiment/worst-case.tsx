import type { JSX } from 'preact';
import { arcCount, HEURISTICS, type WorstCase } from '#wasm';
import { algorithmName } from '../../charts/series';
import { texts } from '../../i18n';
import { runnable } from '../../solver/analysis';
import { useLab } from '../../state/lab';
import { MOST, type Settings } from '../../state/settings';
import { Choice, SeedField } from '../../ui/fields';
import { RuleInUse } from './rule-in-use';
import { SizeFields, ToolLayout } from './tool-layout';
import { useJob, type JobContext } from '../../solver/use-job';
import { WorstFound } from './worst-found';

interface Finding extends WorstCase {
  tries: number;
  isShrunk: boolean;
}

const SLICES_A_ROUND = 50;

/** A round is a count of tries, not a time, so that a link gives the same result on every machine. */
async function search(
  settings: Settings['worst'] & { rule: string },
  { workers: [worker], report, isStopped }: JobContext<Finding>,
): Promise<void> {
  const triesASlice = Math.round(3_000_000 / (settings.trucks * settings.orders + 80));
  const slices = SLICES_A_ROUND * settings.rounds;
  await worker.call('startWorstCase', settings);
  for (let slice = 1; ; slice++) {
    const worst = await worker.call('advanceWorstCase', triesASlice);
    const tries = slice * triesASlice;
    report({ ...worst, tries, isShrunk: false }, slice / slices);
    if (slice < slices && !isStopped()) continue;
    report(
      { ...(await worker.call('shrink', settings.algorithm, worst.instance, settings.rule)), tries, isShrunk: true },
      1,
    );
    return;
  }
}

export function WorstCaseTool(): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const { worst, rule, added } = lab.shown.value;
  const ids = runnable(lab.shown.value).map(({ id }) => id);
  const needsRule = runnable(lab.shown.value).some(({ id, takesRule }) => id === worst.algorithm && takesRule);
  const settings = { ...worst, rule: needsRule ? rule : '' };
  const withThis = [...HEURISTICS, ...added].includes(worst.algorithm) ? added : [...added, worst.algorithm];
  const { result, isRunning, status } = useJob<Finding>('worst', (context) => search(settings, context), settings);
  const name = algorithmName(t, settings.algorithm);
  const adjust = (patch: Partial<Settings['worst']>): void =>
    lab.change({ worst: { ...lab.shown.peek().worst, rounds: 1, ...patch } });
  const fields = (
    <>
      <SizeFields size={settings} most={MOST.worstSide} onChange={adjust} />
      <Choice
        label={t.experiment.algorithm}
        value={settings.algorithm}
        choices={ids}
        names={Object.fromEntries(ids.map((id) => [id, algorithmName(t, id)]))}
        onChange={(algorithm) => adjust({ algorithm })}
      />
      <SeedField value={settings.seed} onChange={(seed) => adjust({ seed })} />
      {needsRule && <RuleInUse rule={rule} />}
    </>
  );
  return (
    <ToolLayout
      fields={fields}
      below={settings.algorithm === 'greedy' && <p class="hint">{t.experiment.tightFamily}</p>}
    >
      <div class="row spread job-line">
        <p>{result && t.experiment.tried(result.tries)}</p>
        {status}
        {!isRunning && settings.rounds < MOST.rounds && (
          <button
            type="button"
            class="chrome"
            onClick={() => adjust({ rounds: Math.min(MOST.rounds, settings.rounds * 3) })}
          >
            {t.experiment.longer}
          </button>
        )}
      </div>
      {result && result.makespan === result.optimum && <p class="sentence">{t.experiment.alwaysOptimal(name)}</p>}
      {result && result.makespan > result.optimum && (
        <>
          <div class="row spread">
            <div role="status">
              <p class="sentence">
                {t.experiment.ratio(
                  name,
                  result.makespan,
                  result.optimum,
                  t.page.decimal(result.makespan / result.optimum, 3),
                )}
              </p>
              <p class="hint">
                {result.isShrunk ? t.experiment.shrunk : t.experiment.worstSoFar}:{' '}
                {t.page.size(
                  result.instance.inbound.length,
                  result.instance.outbound.length,
                  arcCount(result.instance),
                )}
                .
              </p>
            </div>
            <button
              type="button"
              class="primary"
              onClick={() => lab.openInstance(result.instance, null, { view: 'solve', added: withThis })}
            >
              {t.experiment.openInstance}
            </button>
          </div>
          <WorstFound found={result.instance} choice={settings} />
        </>
      )}
    </ToolLayout>
  );
}
