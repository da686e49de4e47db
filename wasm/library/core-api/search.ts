import type { InstanceDraft } from '../model/instance.js';
import { checkedChoice, fail, wholeNumber } from '../errors/error.js';
import { Handle } from './handle.js';
import { checkedSeed, checkedSequence, unwrap } from './arguments.js';
import type { Module } from './bindings.js';
import { pack } from './packed.js';
import type { Schedule, SearchStatus } from './types.js';

const FOCUSES = ['balanced', 'proof', 'schedule'] as const;

export interface SearchOptions {
  /** Caps the search's tables, in MB; 256 by default. At the cap the search goes on, more slowly. */
  memoryLimit?: number;
  seed?: number;
  /** Two searches that trade schedules do best with one on `proof` and one on `schedule`. */
  focus?: (typeof FOCUSES)[number];
}

export interface SearchLimits {
  /** In seconds. */
  timeLimit?: number;
  /** In elementary steps, about 10^9 a second. Without a time limit, the result is the same on every machine. */
  workLimit?: number;
}

/** The exact solver, a slice at a time. */
export interface Search {
  /** Goes on until a limit or the optimum. */
  run(limits: SearchLimits): SearchStatus;
  /** The best so far. */
  schedule(): Schedule;
  /** Takes another search's order of the trucks, if it is better. Several outbound doors need both orders. */
  offer(inboundSequence: readonly number[], outboundSequence?: readonly number[]): void;
  /** Optional: frees the memory now, not when the search is collected. */
  close(): void;
}

export function checkedLimit(subject: string, limit: number | undefined): number | null {
  if (limit === undefined || limit === Infinity) return null;
  const most = Number.MAX_SAFE_INTEGER;
  return limit >= 0 && limit <= most ? limit : fail({ code: 'outOfRange', subject, value: limit, least: 0, most });
}

export function startSearch(module: Module, instance: InstanceDraft, options: SearchOptions): Search {
  const settings = {
    memoryBytes: wholeNumber('memoryLimit', options.memoryLimit ?? 256, 1, 1536) * 2 ** 20,
    seed: checkedSeed(options.seed),
    focus: checkedChoice('focus', options.focus ?? 'balanced', FOCUSES),
  };
  const handle = new Handle(unwrap(module.startSearch(pack(instance), settings)));
  return {
    run: ({ timeLimit, workLimit }) =>
      unwrap(
        handle.object.run({
          seconds: checkedLimit('timeLimit', timeLimit),
          work: checkedLimit('workLimit', workLimit),
        }),
      ),
    schedule: () => unwrap(handle.object.schedule()),
    offer(trucks, orders) {
      unwrap(handle.object.offer(checkedSequence(trucks), orders && checkedSequence(orders, 'orders')));
    },
    close() {
      handle.close();
    },
  };
}
