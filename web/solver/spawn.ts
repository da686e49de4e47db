// Where the solver and the reader run: in workers, or on this thread if the host's policy refuses workers.
import type { Endpoint } from 'comlink';
import { packedCode, runScript } from '../chunks';

declare global {
  interface Window {
    /** launch.js provides these two, and starts the first worker before the page's own script runs. */
    spawnSolver: () => Worker;
    firstSolver?: Worker;
    /** Set by launch.js if that worker failed before it had run a line. */
    refusesWorkers?: boolean;
    /** Where a program that is being started on this thread is to listen. */
    programPort?: MessagePort;
  }
}

export type Program = 'solver' | 'reader';

export interface Running {
  endpoint: Endpoint;
  isWorker: boolean;
  stop: () => void;
}

export const hasWorkers = (): boolean => window.refusesWorkers !== true;
export const hasSecondCore = (): boolean => hasWorkers() && navigator.hardwareConcurrency > 1;
/** How long a search runs before it reports. On this thread the page waits for that long. */
export const sliceSeconds = (): number => (hasWorkers() ? 0.08 : 0.025);

const codeOf = (program: Program): string =>
  program === 'solver' ? (document.getElementById('solver')?.textContent ?? '') : packedCode(program);

function newWorker(program: Program): Worker {
  if (import.meta.env.DEV)
    return new Worker(program === 'solver' ? '/web/solver/worker.ts' : '/web/files/reader-worker.ts', {
      type: 'module',
    });
  if (program === 'reader')
    return new Worker(URL.createObjectURL(new Blob([codeOf(program)], { type: 'text/javascript' })));
  const worker = window.firstSolver ?? window.spawnSolver();
  delete window.firstSolver;
  return worker;
}

/** Each request is then a task of its own, so the page is drawn and answers between a search's slices. */
function startOnThisThread(program: Program): Running {
  const { port1, port2 } = new MessageChannel();
  window.programPort = port2;
  runScript(codeOf(program));
  return { endpoint: port1, isWorker: false, stop: () => port1.close() };
}

export function start(program: Program, onError: () => void): Running {
  if (!hasWorkers()) return startOnThisThread(program);
  const worker = newWorker(program);
  worker.addEventListener('error', onError);
  return { endpoint: worker, isWorker: true, stop: () => worker.terminate() };
}
