// One worker of the exact search.
import { isBetter, meritOf, pack, type Instance, type Merit, type Schedule, type SearchOptions } from '#wasm';
import { SolverClient, withRecovery } from './client';
import { sliceSeconds } from './spawn';
import type { Slice } from './worker';

export class Searcher {
  readonly #client = new SolverClient();
  /** What the worker is searching, and the best schedule that it knows of. */
  #holds: { instance: Instance; options: SearchOptions; known?: Merit } | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** Waits for the jobs before it, so that two runs never interleave on the worker. It runs again if the worker dies. */
  inTurn(job: () => Promise<void>): Promise<void> {
    const next = this.#queue.then(() => withRecovery(job));
    this.#queue = next.catch(() => undefined);
    return next;
  }

  /** The next slice begins a new search. */
  forget(): void {
    this.#holds = undefined;
  }

  /** With `isAlone` the worker is not told of `best`, and with `workLimit` it stops after so much more work. */
  async slice(
    instance: Instance,
    options: SearchOptions,
    best: Schedule,
    { isAlone = false, workLimit = Infinity } = {},
  ): Promise<Slice> {
    const held = this.#holds?.instance === instance && this.#holds.options === options ? this.#holds : undefined;
    // Until the calls succeed, so that a worker that dies is set up again.
    this.forget();
    if (!held) await this.#client.call('startSearch', pack(instance), options);
    const { inboundSequence, outboundSequence } = best;
    const isNews = !isAlone && (!held?.known || isBetter(best, held.known));
    const slice = await this.#client.call(
      'advanceSearch',
      { timeLimit: sliceSeconds(), workLimit },
      meritOf(best),
      isNews ? { inboundSequence, outboundSequence } : null,
    );
    this.#holds = { instance, options, known: slice.status };
    return slice;
  }
}
