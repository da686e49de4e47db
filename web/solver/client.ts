// A worker that is started on first use, and started again if it dies.
import { signal } from '@preact/signals';
import { wrap } from 'comlink';
import { CrossdockError } from '#wasm';
import { notify } from '../state/notices';
import { keepErrorCauses } from './errors';
import { hasWorkers, start, type Program, type Running } from './spawn';
import type { WorkerApi } from './worker';

type Api = Record<string, (...args: never[]) => unknown>;
type Result<Job extends Api[string]> = Awaited<ReturnType<Job>>;

interface Connection<Jobs> extends Running {
  api: Record<keyof Jobs, (...args: unknown[]) => Promise<unknown>>;
  /** Of the calls in flight. */
  rejecters: Set<(reason: Error) => void>;
}

/** The worker died or was reset. Whatever search it held is gone. */
class WorkerLost extends Error {}

/** Why nothing can be solved, if that is so. */
export const outage = signal<'noWebAssembly' | 'webAssemblyForbidden' | 'solverDown' | null>(null);

/** A worker that is killed sends no event, so silence for this long counts as death. It doubles each time. */
const FIRST_PATIENCE_MS = 4000;

keepErrorCauses();

/** The extra milliseconds that a job this large may fairly take. */
function patienceFor(args: unknown[]): number {
  const weight = (value: unknown): number => {
    if (value instanceof Uint8Array) return value.length / 1000;
    if (Array.isArray(value) && value.length <= 2) return patienceFor(value);
    if (typeof value !== 'object' || value === null) return typeof value === 'string' ? value.length / 1000 : 0;
    if ('content' in value) return weight(value.content);
    if ('arcs' in value && value.arcs instanceof Uint32Array) return value.arcs.length / 100;
    return 'workLimit' in value && !('timeLimit' in value) ? Number(value.workLimit) / 50_000 : 0;
  };
  return args.reduce<number>((sum, value) => sum + weight(value), 0);
}

export class WorkerClient<Jobs extends Api> {
  readonly #program: Program;
  #connection: Connection<Jobs> | null = null;
  #patience = FIRST_PATIENCE_MS;

  constructor(program: Program) {
    this.#program = program;
  }

  /** Ends whatever the worker is doing. */
  reset(): void {
    const connection = this.#connection;
    this.#connection = null;
    connection?.stop();
    connection?.rejecters.forEach((reject) => reject(new WorkerLost()));
  }

  /** Throws `CrossdockError` for bad input, and `WorkerLost` for anything else. */
  async call<Name extends keyof Jobs>(name: Name, ...args: Parameters<Jobs[Name]>): Promise<Result<Jobs[Name]>> {
    let connection: Connection<Jobs> | undefined;
    let timer: number | undefined;
    let rejecter: ((reason: Error) => void) | undefined;
    try {
      const { api, rejecters, isWorker } = (connection = this.#connection ??= this.#connect());
      return (await new Promise<unknown>((resolve, reject) => {
        rejecters.add((rejecter = reject));
        const giveUp = (): void => {
          this.#patience *= 2;
          reject(new WorkerLost());
        };
        if (isWorker) timer = window.setTimeout(giveUp, this.#patience + patienceFor(args));
        api[name](...args).then(resolve, reject);
      })) as Result<Jobs[Name]>;
    } catch (error) {
      if (error instanceof CrossdockError) throw error;
      if (this.#connection === connection) this.reset();
      // A browser says that it refuses workers only after the first has been asked for.
      if (connection?.isWorker === true && !hasWorkers()) return await this.call(name, ...args);
      throw new WorkerLost(undefined, { cause: error });
    } finally {
      clearTimeout(timer);
      if (rejecter) connection?.rejecters.delete(rejecter);
    }
  }

  #connect(): Connection<Jobs> {
    const running = start(this.#program, () => {
      if (this.#connection?.endpoint === running.endpoint) this.reset();
    });
    return { ...running, api: wrap(running.endpoint) as unknown as Connection<Jobs>['api'], rejecters: new Set() };
  }
}

export class SolverClient extends WorkerClient<WorkerApi> {
  constructor() {
    super('solver');
  }
}

/** Runs `job` again if its worker dies, and says so. `isWanted` tells a death from a deliberate reset. */
export async function withRecovery<Value>(job: () => Promise<Value>, isWanted = (): boolean => true): Promise<Value> {
  const ATTEMPTS = 3;
  for (let attempt = 1; ; attempt++) {
    try {
      const value = await job();
      if (attempt > 1) notify({ topic: 'solver', tone: 'info', text: (t) => t.page.solverRestarted });
      return value;
    } catch (error) {
      const isLost =
        error instanceof WorkerLost || (error instanceof CrossdockError && error.cause.code === 'searchClosed');
      if (!isLost || attempt === ATTEMPTS || !isWanted()) throw error;
    }
  }
}

/** For the quick jobs, which a long search must never hold up. */
const quickSolver = new SolverClient();

export const ask = async <Name extends keyof WorkerApi>(
  name: Name,
  ...args: Parameters<WorkerApi[Name]>
): Promise<Result<WorkerApi[Name]>> => withRecovery(() => quickSolver.call(name, ...args));
