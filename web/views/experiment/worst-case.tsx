import type { JSX } from 'preact';
import { arcCount, HEURISTICS } from '#wasm';
import { algorithmName } from '../../charts/series';
import { texts } from '../../i18n';
import { runnable } from '../../solver/analysis';
import { useLab } from '../../state/lab';
import { MOST, type Settings } from '../../state/settings';
import { Choice, SeedField } from '../../ui/fields';
import { RuleInUse } from './rule-in-use';
import { runWorstCase, type Finding } from './run-worst-case';
import { SizeFields, ToolLayout } from './tool-layout';
import { useJob } from '../../solver/use-job';
import { WorstFound } from './worst-found';

export function WorstCaseTool(): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const { worst, rule, added, runs } = lab.shown.value;
  const ids = runnable(lab.shown.value).map(({ id }) => id);
  const needsRule = runnable(lab.shown.value).some(({ id, takesRule }) => id === worst.algorithm && takesRule);
  const settings = { ...worst, rule: needsRule ? rule : '' };
  const withThis = [...HEURISTICS, ...added].includes(worst.algorithm) ? added : [...added, worst.algorithm];
  const { result, isRunning, status, goOn } = useJob<Finding>(
    'worst',
    (context) => runWorstCase(settings, context),
    settings,
  );
  const name = algorithmName(t, settings.algorithm);
  const adjust = (patch: Partial<Settings['worst']>): void =>
    lab.change({ worst: { ...lab.shown.peek().worst, rounds: 1, ...patch } });
  // Until the longer search ends, the address holds what has been found so far.
  const searchLonger = ({ slices, instance }: Finding): void => {
    goOn();
    lab.change({
      worst: { ...worst, rounds: Math.min(MOST.rounds, worst.rounds * 3) },
      runs: { ...runs, worst: { stoppedAt: slices, found: instance } },
    });
  };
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
        {!isRunning && result && settings.rounds < MOST.rounds && (
          <button type="button" class="chrome" onClick={() => searchLonger(result)}>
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
