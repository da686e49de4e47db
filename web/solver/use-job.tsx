// A long job on the experiment workers. It starts by itself, and can be stopped and run again.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { texts } from '../i18n';
import { SolverClient, withRecovery } from './client';
import { hasSecondCore } from './spawn';
import { errorText } from '../state/notices';

export interface JobContext<Result> {
  workers: readonly [SolverClient, ...SolverClient[]];
  /** `share` is how much is done, from 0 to 1. */
  report: (result: Result, share: number) => void;
  /** The job checks this between its pieces, and may tidy up before it returns. */
  isStopped: () => boolean;
}

interface JobState<Result> {
  phase: 'running' | 'done' | 'stopped';
  share: number;
  result?: Result;
  error?: unknown;
}

const workers: JobContext<never>['workers'] = hasSecondCore()
  ? [new SolverClient(), new SolverClient()]
  : [new SolverClient()];
/** Typing a number passes through others on the way. */
const SETTLE_MS = 250;

/** Each tool's last finished job, so that coming back to it does not run it again. */
const finished = new Map<string, { settings: string; result: unknown }>();

export function useJob<Result>(
  tool: string,
  job: (context: JobContext<Result>) => Promise<void>,
  settings: object,
): { result: Result | undefined; isRunning: boolean; status: JSX.Element } {
  const t = texts.value;
  const key = JSON.stringify(settings);
  const opening = (): JobState<Result> => {
    const last = finished.get(tool);
    return last?.settings === key
      ? { phase: 'done', share: 1, result: last.result as Result }
      : { phase: 'running', share: 0 };
  };
  const [state, setState] = useState(opening);
  const [runs, setRuns] = useState(0);
  const stop = useRef<() => void>(undefined);
  const isFirst = useRef(true);

  useEffect(() => {
    setState(opening);
    if (opening().phase === 'done') return undefined;
    let latest: Result | undefined;
    let isCurrent = true;
    let isStopped = false;
    const update = (patch: Partial<JobState<Result>>): void => {
      if (isCurrent) setState((before) => ({ ...before, ...patch }));
    };
    stop.current = () => {
      isStopped = true;
    };
    const context: JobContext<Result> = {
      workers,
      report: (result, share) => update({ result: (latest = result), share }),
      isStopped: () => isStopped || !isCurrent,
    };
    const start = (): void => {
      withRecovery(
        () => job(context),
        () => isCurrent,
      ).then(
        () => {
          if (!context.isStopped()) finished.set(tool, { settings: key, result: latest });
          update({ phase: isStopped ? 'stopped' : 'done' });
        },
        (error: unknown) => update({ phase: 'stopped', error }),
      );
    };
    const timer = setTimeout(start, isFirst.current ? 0 : SETTLE_MS);
    isFirst.current = false;
    return () => {
      isCurrent = false;
      clearTimeout(timer);
      for (const worker of workers) worker.reset();
    };
  }, [key, runs]);

  const isRunning = state.phase === 'running';
  const status = (
    <div class="row job chrome" data-phase={state.phase}>
      {isRunning && <progress aria-label={t.experiment.progress} value={state.share} />}
      {state.phase === 'stopped' && (
        <p role="status">{state.error === undefined ? t.experiment.stopped : errorText(t, state.error)}</p>
      )}
      {state.phase !== 'done' && (
        <button type="button" onClick={isRunning ? () => stop.current?.() : () => setRuns(runs + 1)}>
          {isRunning ? t.page.stop : t.experiment.again}
        </button>
      )}
    </div>
  );
  return { result: state.result, isRunning, status };
}
