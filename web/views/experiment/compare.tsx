import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  checkedDoors,
  doorsOf,
  DURATIONS,
  FAMILIES,
  HEURISTICS,
  layoutComparison,
  MAX_SAMPLES,
  SWEEP_VALUES,
  SWEEPS,
  writeComparisonCsv,
  writeSvg,
  type ComparisonPoint,
  type Trial,
} from '#wasm';
import { algorithmName, seriesFor } from '../../charts/series';
import { DoorFields } from '../../doors/doors-menu';
import { openExample } from '../../examples/gallery';
import { csvDelimiter, download } from '../../files/download';
import { texts } from '../../i18n';
import { runnable } from '../../solver/analysis';
import { useLab } from '../../state/lab';
import { MOST, type Settings } from '../../state/settings';
import { Choice, NumberField, SeedField, Slider, Toggle } from '../../ui/fields';
import { ComparisonPlot } from './comparison-plot';
import { ComparisonTable } from './comparison-table';
import { RuleInUse } from './rule-in-use';
import { runComparison } from './run-comparison';
import { SizeFields, ToolLayout } from './tool-layout';
import { useJob } from '../../solver/use-job';

export function Compare(): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const { compare, rule } = lab.shown.value;
  const offered = runnable(lab.shown.value).slice(HEURISTICS.length);
  const chosen = offered.filter(({ id }) => compare.others?.includes(id));
  const others = chosen.map(({ id }) => id);
  const needsRule = chosen.some(({ takesRule }) => takesRule);
  const settings = { ...compare, others, rule: needsRule ? rule : undefined };
  const adjust = (patch: Partial<Settings['compare']>): void => {
    const before = lab.shown.peek().compare;
    const next = { ...before, ...patch };
    // Only random arcs have a density to sweep.
    if (next.family !== 'random') next.sweep = 'ratio';
    lab.change({ compare: next.sweep === before.sweep ? next : { ...next, values: [...SWEEP_VALUES[next.sweep]] } });
  };
  const open = ({ recipe }: Trial): void => openExample(lab, recipe, { view: 'solve' });
  const series = seriesFor(t, [...HEURISTICS, ...others]);
  const { family, sweep, durations, samples, seed, density = 0.3 } = settings;
  const { result, status } = useJob<ComparisonPoint[]>(
    'compare',
    (context) => runComparison(settings, context),
    settings,
  );
  // For a moment after a switch, the result is still that of other algorithms.
  const isCurrent = Object.keys(result?.[0]?.trials[0]?.others ?? {}).join() === others.join();
  const points = useMemo(() => (isCurrent ? (result ?? []) : []), [result, isCurrent]);
  const words = { ...t.experiment.plot, parameter: t.experiment.parameters[sweep] };
  const total = (key: 'count' | 'proved'): number => points.reduce((sum, { summary }) => sum + summary[key], 0);

  const fields = (
    <>
      <Choice
        label={t.examples.family}
        value={family}
        choices={FAMILIES}
        names={t.examples.families}
        onChange={(value) => adjust({ family: value })}
      />
      <Choice
        label={t.experiment.sweep}
        value={sweep}
        choices={family === 'random' ? SWEEPS : ['ratio']}
        names={t.experiment.sweeps}
        onChange={(value) => adjust({ sweep: value })}
      />
      <SizeFields size={settings} most={MOST.compareSide} withoutOrders={sweep === 'ratio'} onChange={adjust} />
      {family === 'random' && sweep === 'ratio' && (
        <Slider
          label={t.examples.density}
          value={density}
          least={0}
          most={1}
          step={0.01}
          onChange={(value) => adjust({ density: value })}
        />
      )}
      <Choice
        label={t.examples.durationsLabel}
        value={durations}
        choices={DURATIONS}
        names={t.examples.durations}
        onChange={(value) => adjust({ durations: value })}
      />
      <NumberField
        label={t.experiment.samples}
        value={samples}
        least={1}
        most={MAX_SAMPLES}
        onChange={(count) => adjust({ samples: count })}
      />
      <SeedField value={seed} onChange={(value) => adjust({ seed: value })} />
      <DoorFields doors={doorsOf(settings)} onChange={(doors) => adjust({ doors: checkedDoors(doors) })} />
      <div class="row whole-row" role="group" aria-label={t.experiment.alsoRun}>
        {offered.map(({ id }) => (
          <Toggle
            key={id}
            label={algorithmName(t, id)}
            value={others.includes(id)}
            onChange={(on) => adjust({ others: on ? [...others, id] : others.filter((other) => other !== id) })}
          />
        ))}
      </div>
      {needsRule && <RuleInUse rule={rule} />}
    </>
  );
  const exports = (
    <div class="row chrome" role="group" aria-label={t.files.export}>
      {t.files.export}:
      <button type="button" onClick={() => download('experiment', 'csv', writeComparisonCsv(points, csvDelimiter()))}>
        CSV
      </button>
      <button
        type="button"
        onClick={() => download('experiment', 'svg', writeSvg([layoutComparison(points, series, 900, words)]))}
      >
        SVG
      </button>
    </div>
  );
  return (
    <ToolLayout fields={fields} below={points.length > 0 && exports}>
      <div class="row spread job-line">
        <p>{points.length > 0 && t.experiment.solved(total('proved'), total('count'))}</p>
        {status}
      </div>
      <ComparisonPlot points={points} series={series} words={words} onOpen={open} />
      {points.length > 0 && (
        <ComparisonTable points={points} series={series} parameter={t.experiment.sweeps[sweep]} onOpen={open} />
      )}
    </ToolLayout>
  );
}
