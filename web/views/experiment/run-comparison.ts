import { at, type Comparison, type ComparisonPoint, type Trial } from '#wasm';
import type { JobContext } from '../../solver/use-job';

const REDRAW_MS = 300;

/** Goes round the points, so that the whole plot fills in evenly. */
export async function runComparison(
  comparison: Comparison,
  { workers, report, isStopped }: JobContext<ComparisonPoint[]>,
): Promise<void> {
  const { values, samples } = comparison;
  const total = values.length * samples;
  const grid = values.map(() => new Array<Trial | undefined>(samples));
  let started = 0;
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
      while (started < total && !isStopped()) {
        const [point, sample] = [started % values.length, Math.floor(started++ / values.length)];
        at(grid, point)[sample] = await worker.call('trial', comparison, at(values, point), sample);
        if (worker === workers[0] && performance.now() > redrawAt) await redraw();
      }
    }),
  );
  await redraw();
}
