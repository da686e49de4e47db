// A long job on the experiment workers. It starts by itself, and can be stopped and told to go on.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Run } from '#wasm';
import { texts } from '../i18n';
import { useLab, useShown } from '../state/lab';
import { errorText } from '../state/notices';
import { RUN_IDS, type RunId } from '../state/shown';
import { SolverClient, withRecovery } from './client';
import { hasSecondCore } from './spawn';

export interface JobContext<Result> {
  workers: readonly [SolverClient, ...SolverClient[]];
  /** `share` is how much is done, from 0 to 1. */
  report: (result: Result, share: number) => void;
  /** The job asks this before each piece, with how many it has done, and may tidy up before it returns. */
  isStopped: (pieces?: number) => boolean;
  /** How the job is to end, as it ended for the sender of a link or before a reload. */
  run?: Run;
  /** What is on the screen, for a job that is told to go on. */
  earlier?: Result;
}

/** It gives how it ended, unless its settings alone say that. */
export type Job<Result> = (context: JobContext<Result>) => Promise<Run | undefined>;

interface JobState<Result> {
  phase: 'running' | 'done' | 'stopped';
  share: number;
  goesOn?: boolean;
  result?: Result;
  error?: unknown;
}

interface JobControls<Result> {
  result: Result | undefined;
  isRunning: boolean;
  status: JSX.Element;
  /** Runs on from the result on the screen, to the end of the settings as they then are. */
  goOn: () => void;
}

const workers: JobContext<never>['workers'] = hasSecondCore()
  ? [new SolverClient(), new SolverClient()]
  : [new SolverClient()];
/** Typing a number passes through others on the way. */
const SETTLE_MS = 250;

/** Each tool's last job that has ended, so that coming back to it does not run it again. */
const ended = new Map<string, { key: string; result: unknown }>();

const phaseAfter = (run: Run | undefined): JobState<never>['phase'] =>
  run?.stoppedAt === undefined ? 'done' : 'stopped';

/** Where `tool` is an experiment of the shown value, that keeps how the job ended. */
export function useJob<Result>(
  tool: RunId | 'mark' | 'lesson',
  job: Job<Result>,
  settings: object,
): JobControls<Result> {
  const t = texts.value;
  const lab = useLab();
  const id = RUN_IDS.find((each) => each === tool);
  const run = useShown(({ runs }) => id && runs[id]);
  const keyOf = (ending: Run | undefined): string => JSON.stringify([settings, ending?.stoppedAt, ending?.found]);
  const key = keyOf(run);
  const opening = (): JobState<Result> => {
    const last = ended.get(tool);
    return last?.key === key
      ? { phase: phaseAfter(run), share: 1, result: last.result as Result }
      : { phase: 'running', share: 0 };
  };
  const [state, setState] = useState(opening);
  const [goes, setGoes] = useState(0);
  const wantsMore = useRef(false);
  const stop = useRef<() => void>(undefined);
  const isFirst = useRef(true);

  useEffect(() => {
    const goesOn = wantsMore.current;
    wantsMore.current = false;
    const earlier = goesOn ? state.result : undefined;
    const first: JobState<Result> = goesOn ? { phase: 'running', share: 0, goesOn, result: earlier } : opening();
    setState(first);
    if (first.phase !== 'running') return undefined;
    let latest = earlier;
    let [isCurrent, isBusy, isStopped] = [true, true, false];
    const update = (patch: Partial<JobState<Result>>): void => {
      if (isCurrent) setState((before) => ({ ...before, ...patch }));
    };
    stop.current = () => {
      isStopped = true;
    };
    const given = goesOn ? undefined : run;
    const context: JobContext<Result> = {
      workers,
      report: (result, share) => update({ result: (latest = result), share }),
      isStopped: (pieces = 0) => isStopped || !isCurrent || pieces >= (given?.stoppedAt ?? Infinity),
      run: given,
      earlier,
    };
    const end = (ending: Run | undefined): void => {
      if (!isCurrent) return;
      isBusy = false;
      update({ phase: phaseAfter(ending) });
      if (id !== undefined || !ending) ended.set(tool, { key: keyOf(ending), result: latest });
      if (id !== undefined && keyOf(ending) !== key) lab.change({ runs: { ...lab.shown.peek().runs, [id]: ending } });
    };
    const start = (): void => {
      withRecovery(
        () => job(context),
        () => isCurrent,
      ).then(end, (error: unknown) => update({ phase: 'stopped', error }));
    };
    const timer = setTimeout(start, isFirst.current || goesOn ? 0 : SETTLE_MS);
    isFirst.current = false;
    return () => {
      isCurrent = false;
      clearTimeout(timer);
      // An idle worker keeps its search, which may be told to go on.
      if (isBusy) for (const worker of workers) worker.reset();
    };
  }, [key, goes]);

  const goOn = (): void => {
    wantsMore.current = true;
    setGoes(goes + 1);
  };
  const isRunning = state.phase === 'running';
  // Stopping it early would put a shorter run in place of the one that is kept.
  const isReplay = isRunning && !state.goesOn && run?.stoppedAt !== undefined;
  const status = (
    <div class="row job chrome" data-phase={state.phase}>
      {isRunning && <progress aria-label={t.experiment.progress} value={state.share} />}
      {state.phase === 'stopped' && (
        <p role="status">{state.error === undefined ? t.experiment.stopped : errorText(t, state.error)}</p>
      )}
      {isReplay && <p role="status">{t.experiment.replaying}</p>}
      {state.phase !== 'done' && !isReplay && (
        <button type="button" onClick={isRunning ? () => stop.current?.() : goOn}>
          {isRunning ? t.page.stop : t.experiment.again}
        </button>
      )}
    </div>
  );
  return { result: state.result, isRunning, status, goOn };
}
