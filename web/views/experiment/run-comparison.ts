import { at, type Comparison, type ComparisonPoint, type Run, type Trial } from '#wasm';
import type { JobContext } from '../../solver/use-job';

const REDRAW_MS = 300;

/**
 * Goes round the points, so that the whole plot fills in evenly. A trial is the same on every machine, and one that has
 * begun is finished, so a stopped run is known by its number of trials.
 */
export async function runComparison(
  comparison: Comparison,
  { workers, report, isStopped, earlier }: JobContext<ComparisonPoint[]>,
): Promise<Run | undefined> {
  const { values, samples } = comparison;
  const total = values.length * samples;
  const grid = values.map((_, point): (Trial | undefined)[] => [...(earlier?.[point]?.trials ?? [])]);
  let started = grid.flat().length;
  let redrawAt = 0;
  const redraw = async (): Promise<void> => {
    redrawAt = Infinity;
    const points = values.map(async (value, point) => {
      const trials = at(grid, point).filter((trial) => trial !== undefined);
      return { value, trials, summary: await workers[0].call('summarise', trials) };
    });
    report(await Promise.all(points), started / total);
    redrawAt = performance.now() + REDRAW_MS;
  };
  await Promise.all(
    workers.map(async (worker) => {
      while (started < total && !isStopped(started)) {
        const [point, sample] = [started % values.length, Math.floor(started++ / values.length)];
        at(grid, point)[sample] = await worker.call('trial', comparison, at(values, point), sample);
        if (worker === workers[0] && performance.now() > redrawAt) await redraw();
      }
    }),
  );
  await redraw();
  return started < total ? { stoppedAt: started } : undefined;
}
