import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DEFAULT_COMPARISON, HEURISTICS, type ComparisonPoint, type Summary } from '#wasm';
import { seriesFor } from '../../../charts/series';
import { texts } from '../../../i18n';
import { lessonTexts } from '../../../i18n/lesson';
import { Slider } from '../../../ui/fields';
import { ComparisonPlot } from '../../experiment/comparison-plot';
import { runComparison } from '../../experiment/run-comparison';
import { useJob } from '../../../solver/use-job';
import { useBeat } from '../beats';
import { Plate } from '../plate';

const SAMPLES = 20;

export function Practice(): JSX.Element {
  const t = texts.value;
  const words = lessonTexts.value.scenes.practice;
  const beat = useBeat(2);
  const [size, setSize] = useState(20);
  const comparison = { ...DEFAULT_COMPARISON, trucks: size, orders: size, samples: SAMPLES };
  const { result: points = [], isRunning } = useJob<ComparisonPoint[]>(
    'lesson',
    (job) => runComparison(comparison, job),
    comparison,
  );
  const highest = (of: (summary: Summary) => number | null | undefined): string =>
    t.page.decimal(Math.max(...points.map(({ summary }) => of(summary) ?? 1)), 2);
  const outcome =
    isRunning || points.length === 0
      ? t.page.working
      : words.means(
          highest(({ meanGuarantee }) => meanGuarantee),
          highest(({ greedy }) => greedy?.mean),
          highest(({ pd2 }) => pd2?.mean),
        );
  return (
    <Plate
      layout="column"
      caption={beat === 0 ? words.axes : outcome}
      controls={<Slider label={words.size} value={size} least={8} most={40} onChange={setSize} />}
    >
      <ComparisonPlot
        points={points}
        series={seriesFor(t, HEURISTICS)}
        words={{ ...t.experiment.plot, parameter: t.experiment.parameters.density }}
      />
    </Plate>
  );
}
