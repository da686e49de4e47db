// One small day on which Gr ends as late as Theorem 1 allows, and the ratio that measures its miss.
import type { JSX } from 'preact';
import { at } from '#wasm';
import { ChartCard } from '../../../charts/chart-card';
import { qBracket } from '../../../charts/q-bracket';
import { Graph } from '../../../editor/graph';
import { texts } from '../../../i18n';
import { lessonTexts } from '../../../i18n/lesson';
import { useBeat } from '../beats';
import { Plate } from '../plate';
import { namesIn, withStudy } from '../study';
import { NEEDS, unit } from './examples';

export function ratioFormula(makespan: number, optimum: number): string {
  const sign = (100 * makespan) % optimum === 0 ? '=' : '≈';
  return `$${makespan} / ${optimum} ${sign} ${texts.value.page.decimal(makespan / optimum, 2)}$`;
}

export const Tight = withStudy(
  () => unit(NEEDS.tight),
  ({ study }): JSX.Element => {
    const t = texts.value;
    const words = lessonTexts.value.scenes.tight;
    const { instance, greedy, best, bounds } = study;
    const beat = useBeat(4);
    const horizon = greedy.schedule.makespan;
    const opening = (beat === 0 ? greedy.schedule : best).inboundSequence.slice(0, 2);
    const names = opening.map(namesIn(instance, 'inbound'));
    const captions = [
      words.fooled(names, greedy.q ?? 0, instance.outbound.length),
      words.better(names, best.makespan),
      words.ratio(ratioFormula(horizon, best.makespan), Math.round((100 * horizon) / best.makespan - 100)),
      words.guarantee(greedy.upperBound ?? 0, bounds.lowerBound, bounds.outboundLoad),
    ];
    const shared = { instance, horizon, lowerBound: beat === 3 ? bounds.lowerBound : undefined };
    return (
      <Plate instance={instance} layout="graph-beside" caption={at(captions, beat)}>
        <Graph
          instance={instance}
          lookOf={({ side, index }) =>
            beat < 2 && side === 'inbound' && opening.includes(index) ? { state: 'current' } : {}
          }
          compact
        />
        <div class="scene-charts" data-first-only={beat === 0 ? '' : undefined}>
          <ChartCard
            chart={{
              ...shared,
              algorithm: 'greedy',
              name: t.algorithms.greedy.name,
              schedule: greedy.schedule,
              brackets: qBracket(study),
            }}
            offersTable={false}
          />
          <ChartCard
            chart={{ ...shared, algorithm: 'exact', name: t.results.optimum, schedule: best }}
            offersTable={false}
          />
        </div>
      </Plate>
    );
  },
);
