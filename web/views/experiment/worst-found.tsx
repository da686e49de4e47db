// A worst case as its graph, with the algorithm's schedule over the optimum's, so that the fault can be seen.
import type { JSX } from 'preact';
import { pack, type AlgorithmChoice, type Instance } from '#wasm';
import { ChartCard } from '../../charts/chart-card';
import { algorithmName } from '../../charts/series';
import { Graph } from '../../editor/graph';
import { texts } from '../../i18n';
import { ask } from '../../solver/client';
import { useLatest } from '../../solver/use-latest';
import { fitsScreen } from '../../state/display';
import { PointerScope } from '../../ui/pointer-scope';

/** Past this many trucks or orders, a projector has no room for readable charts beside the graph. */
const MOST_PROJECTED = 8;

export function WorstFound({ found, choice }: { found: Instance; choice: AlgorithmChoice }): JSX.Element | null {
  const t = texts.value;
  const shown = useLatest(async () => {
    const [{ algorithm, schedule }, { best }] = await Promise.all([
      ask('run', pack(found), choice),
      ask('answers', found),
    ]);
    return {
      instance: found,
      horizon: schedule.makespan,
      charts: [
        { algorithm, schedule },
        { algorithm: 'exact', schedule: best },
      ],
    };
  }, [found]);
  if (!shown) return null;
  const { instance, horizon, charts } = shown;
  const hasRoom = !fitsScreen.value || Math.max(instance.inbound.length, instance.outbound.length) <= MOST_PROJECTED;
  return (
    <PointerScope instance={instance}>
      <div class={`scene-figure worst-found ${hasRoom ? 'graph-beside' : 'column'}`}>
        <Graph instance={instance} />
        {hasRoom && (
          <div class="scene-charts stack">
            {charts.map((chart) => (
              <ChartCard
                key={chart.algorithm}
                chart={{ ...chart, name: algorithmName(t, chart.algorithm), instance, horizon }}
              />
            ))}
          </div>
        )}
      </div>
    </PointerScope>
  );
}
