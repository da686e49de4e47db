import type { Run, WorstCase } from '#wasm';
import type { JobContext } from '../../solver/use-job';
import type { Settings } from '../../state/settings';

export interface Finding extends WorstCase {
  /** How many slices of the search it is the worst of, and how many instances those tried. */
  slices: number;
  tries: number;
  isShrunk: boolean;
}

const SLICES_A_ROUND = 50;

const isWorse = (one: WorstCase, other: WorstCase): boolean =>
  one.makespan * other.optimum > other.makespan * one.optimum;

/** A round is a count of tries, not a time, so that a link gives the same result on every machine. */
export async function runWorstCase(
  { rounds, ...settings }: Settings['worst'] & { rule: string },
  { workers: [worker], report, isStopped, run, earlier }: JobContext<Finding>,
): Promise<Run | undefined> {
  const triesASlice = Math.round(3_000_000 / (settings.trucks * settings.orders + 80));
  const total = SLICES_A_ROUND * rounds;
  const tell = (worst: WorstCase, slices: number, isShrunk: boolean): void =>
    report({ ...worst, slices, tries: slices * triesASlice, isShrunk }, slices / total);
  const shrunk = (worst: Pick<WorstCase, 'instance'>): Promise<WorstCase> =>
    worker.call('shrink', settings.algorithm, worst.instance, settings.rule);

  // A link gives only the instance. Shrinking leaves it as it is, and proves its optimum again.
  if (run?.found) {
    tell(await shrunk({ instance: run.found }), Math.min(run.stoppedAt ?? total, total), true);
    return run;
  }

  // After a reload the worker has to catch up first. The earlier finding stays on show until a worse one comes.
  const slicesShown = (done: number): number => Math.max(done, earlier?.slices ?? 0);
  let done = (await worker.call('resumeWorstCase', settings, slicesShown(0) * triesASlice)) / triesASlice;
  let worst: WorstCase;
  do {
    worst = await worker.call('advanceWorstCase', done < total ? triesASlice : 0);
    done = Math.min(done + 1, total);
    if (earlier && !isWorse(worst, earlier)) tell(earlier, slicesShown(done), true);
    else tell(worst, slicesShown(done), false);
  } while (done < total && !isStopped());

  // Shrinking can raise a ratio, so the shorter search may have ended with the worse case.
  const own = await shrunk(worst);
  const last = earlier && isWorse(earlier, own) ? earlier : own;
  tell(last, slicesShown(done), true);
  if (done < total) return { stoppedAt: slicesShown(done), found: last.instance };
  return last === own ? undefined : { found: last.instance };
}
