// The lesson's end, which hands the reader on to the puzzles and to a rule of their own.
import type { JSX } from 'preact';
import { ChartCard } from '../../../charts/chart-card';
import { Graph } from '../../../editor/graph';
import { texts } from '../../../i18n';
import { lessonTexts } from '../../../i18n/lesson';
import { useLab } from '../../../state/lab';
import { useBeat } from '../beats';
import { Plate } from '../plate';
import { withStudy } from '../study';
import { NEEDS, unit } from './examples';

export const Onward = withStudy(
  () => unit(NEEDS.search),
  ({ study: { instance, greedy, pd2, best } }): JSX.Element => {
    const lab = useLab();
    const t = texts.value;
    const words = lessonTexts.value.scenes.onward;
    useBeat(1);
    const horizon = Math.max(greedy.schedule.makespan, pd2.schedule.makespan);
    const charts = [
      { algorithm: 'greedy', name: t.algorithms.greedy.name, schedule: greedy.schedule },
      { algorithm: 'pd2', name: t.algorithms.pd2.name, schedule: pd2.schedule },
      { algorithm: 'exact', name: t.results.optimum, schedule: best },
    ];
    const controls = (
      <>
        <button type="button" class="primary" onClick={() => lab.change({ view: 'try', tryMode: 'puzzles' })}>
          {t.results.tryPuzzles}
        </button>
        <button type="button" onClick={() => lab.change({ view: 'try', tryMode: 'rule' })}>
          {words.writeRule(t.rule.breakIt)}
        </button>
      </>
    );
    return (
      <Plate instance={instance} layout="graph-beside" caption={words.recap} controls={controls}>
        <Graph instance={instance} compact />
        <div class="scene-charts">
          {charts.map((chart) => (
            <ChartCard key={chart.algorithm} chart={{ ...chart, instance, horizon }} offersTable={false} />
          ))}
        </div>
      </Plate>
    );
  },
);
