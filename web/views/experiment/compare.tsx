import type { JSX } from 'preact';
import {
  DURATIONS,
  FAMILIES,
  layoutComparison,
  MAX_SAMPLES,
  SWEEP_VALUES,
  SWEEPS,
  writeComparisonCsv,
  writeSvg,
  type ComparisonPoint,
  type Trial,
} from '#wasm';
import { openExample } from '../../examples/gallery';
import { csvDelimiter, download } from '../../files/download';
import { texts } from '../../i18n';
import { MOST, type Settings } from '../../state/session';
import { change, session } from '../../state/store';
import { Choice, NumberField, SeedField, Slider } from '../../ui/fields';
import { ComparisonPlot } from './comparison-plot';
import { ComparisonTable } from './comparison-table';
import { runComparison } from './run-comparison';
import { SizeFields, ToolLayout } from './tool-layout';
import { useJob } from './use-job';

function adjust(patch: Partial<Settings['compare']>): void {
  const before = session.peek().compare;
  const next = { ...before, ...patch };
  // Only random arcs have a density to sweep.
  if (next.family !== 'random') next.sweep = 'ratio';
  change({ compare: next.sweep === before.sweep ? next : { ...next, values: [...SWEEP_VALUES[next.sweep]] } });
}

const open = ({ recipe }: Trial): void => openExample(recipe, { view: 'solve' });

export function Compare(): JSX.Element {
  const t = texts.value;
  const settings = session.value.compare;
  const { family, sweep, durations, samples, seed, density = 0.3 } = settings;
  const { result: points = [], status } = useJob<ComparisonPoint[]>(
    'compare',
    (context) => runComparison(settings, context),
    settings,
  );
  const words = { ...t.experiment.plot, parameter: t.experiment.parameters[sweep] };
  const total = (key: 'count' | 'proved'): number => points.reduce((sum, { summary }) => sum + summary[key], 0);

  const fields = (
    <>
      <Choice
        label={t.examples.family}
        value={family}
        choices={FAMILIES}
        names={t.examples.families}
        onChange={(chosen) => adjust({ family: chosen })}
      />
      <Choice
        label={t.experiment.sweep}
        value={sweep}
        choices={family === 'random' ? SWEEPS : ['ratio']}
        names={t.experiment.sweeps}
        onChange={(chosen) => adjust({ sweep: chosen })}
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
        onChange={(chosen) => adjust({ durations: chosen })}
      />
      <NumberField
        label={t.experiment.samples}
        value={samples}
        least={1}
        most={MAX_SAMPLES}
        onChange={(count) => adjust({ samples: count })}
      />
      <SeedField value={seed} onChange={(value) => adjust({ seed: value })} />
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
        onClick={() => download('experiment', 'svg', writeSvg([layoutComparison(points, 900, words)]))}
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
      <ComparisonPlot points={points} words={words} onOpen={open} />
      {points.length > 0 && <ComparisonTable points={points} parameter={t.experiment.sweeps[sweep]} onOpen={open} />}
    </ToolLayout>
  );
}
