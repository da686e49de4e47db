import deflatedBinary from 'crossdock:binary';
import createModule from 'crossdock:glue';
import { fromBase64Url } from '../base64.js';
import type { Instance, InstanceDraft } from '../model/instance.js';
import { wholeNumber } from '../errors/error.js';
import { LIMITS } from '../model/limits.js';
import { algorithmsOn, type Algorithms } from './algorithms.js';
import { enableInnerCalls } from './inner.js';
import { experimentsOn, type Experiments } from './experiments.js';
import { checkedRecipe, checkedSeed, checkedSequence, checkedSize, unwrap } from './arguments.js';
import { toArray, toRecords } from './copiers.js';
import { pack, unpack } from './packed.js';
import { startSearch, type Search, type SearchOptions } from './search.js';
import { solveInSlices, toTheEnd, type Solution, type SolveOptions } from './solve.js';
import type { Algorithm, Bounds, FinishLine, HeldBack, Recipe, Schedule, SearchTree, Violation } from './types.js';

/** What the checker reads of a schedule. */
export type Timetable = Pick<Schedule, 'makespan' | 'inboundStart' | 'outboundStart' | 'inboundDoor' | 'outboundDoor'>;

/** The C++ core. Every call is synchronous, takes and gives plain values, and throws `CrossdockError` on bad input. */
export interface Core extends Algorithms, Experiments {
  solve<Id extends string = Algorithm>(instance: InstanceDraft, options?: SolveOptions<Id>): Solution<Id | Algorithm>;
  search(instance: InstanceDraft, options?: SearchOptions): Search;
  bounds(instance: InstanceDraft): Bounds;
  /**
   * The schedule with the trucks in this order, which is the best such with one outbound door.
   * With several, only an order of the orders too can reach every optimum.
   */
  schedule(instance: InstanceDraft, inboundSequence: readonly number[], outboundSequence?: readonly number[]): Schedule;
  /** Null when the times are feasible and the makespan is theirs. */
  check(instance: InstanceDraft, times: Timetable): Violation | null;
  generate(recipe: Recipe): Instance;
  tightFamily(k: number, l: number, s: number): Instance;
  /** The family on which Gr's ratio tends to 2. */
  doublingFamily(d: number): Instance;
  /** Of the benchmark of Cota et al. Each side's doors are drawn from the range. */
  cotaInstance(trucks: number, doors: readonly [fewest: number, most: number], seed: number): Instance;
  /** Null unless Theorem 1 applies. */
  holdBack(instance: InstanceDraft): HeldBack | null;
  /** One for each order, as PD2 takes them. Null unless they prove Theorem 2, as they do on every instance in D2. */
  finishLines(instance: InstanceDraft): FinishLine[] | null;
  /** Every branch of a plain search for a schedule that ends by `deadline`, for up to 12 operations a side. */
  searchTree(instance: InstanceDraft, deadline: number): SearchTree;
  /** The size of the WebAssembly memory, which grows to the peak use and stays there. */
  heapBytes(): number;
}

/** The platform's own inflater starts several times faster than one in JavaScript. */
async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const { readable, writable } = new DecompressionStream('deflate');
  const writer = writable.getWriter();
  const [whole] = await Promise.all([new Response(readable).arrayBuffer(), writer.write(bytes), writer.close()]);
  return new Uint8Array(whole);
}

const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

/** Each call gives a core with a memory of its own. */
export async function loadCore(): Promise<Core> {
  // Where WebAssembly is forbidden, Emscripten 4 also rejects a promise of its own that nobody can catch.
  await WebAssembly.compile(EMPTY_MODULE);
  const module = await createModule({ toArray, toRecords, wasmBinary: await inflate(fromBase64Url(deflatedBinary)) });
  const core: Core = {
    ...algorithmsOn(module),
    ...experimentsOn(module),
    solve: (instance, options = {}) => toTheEnd(solveInSlices(core, instance, options)),
    search: (instance, options = {}) => startSearch(module, instance, options),
    bounds: (instance) => unwrap(module.bounds(pack(instance))),
    schedule: (instance, trucks, orders) =>
      unwrap(module.schedule(pack(instance), checkedSequence(trucks), orders && checkedSequence(orders, 'orders'))),
    check(instance, times) {
      for (const time of [times.makespan, ...times.inboundStart, ...times.outboundStart]) {
        wholeNumber('time', time, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
      }
      const { makespan, inboundStart, outboundStart, inboundDoor = [], outboundDoor = [] } = times;
      for (const door of [...inboundDoor, ...outboundDoor]) wholeNumber('door', door, 0, 2 ** 32 - 1);
      return unwrap(module.check(pack(instance), { makespan, inboundStart, outboundStart, inboundDoor, outboundDoor }));
    },
    generate: (recipe) => unpack(unwrap(module.generate(checkedRecipe(recipe)))),
    tightFamily: (k, l, s) =>
      unpack(unwrap(module.tightFamily(checkedSize('k', k), checkedSize('l', l), checkedSize('s', s)))),
    doublingFamily: (d) => unpack(unwrap(module.doublingFamily(checkedSize('d', d)))),
    cotaInstance(trucks, [fewest, most], seed) {
      for (const doors of [fewest, most]) wholeNumber('doors', doors, 1, LIMITS.doors);
      return unpack(unwrap(module.cotaInstance(checkedSize('trucks', trucks), fewest, most, checkedSeed(seed))));
    },
    holdBack: (instance) => unwrap(module.holdBack(pack(instance))),
    finishLines: (instance) => unwrap(module.finishLines(pack(instance))),
    searchTree: (instance, deadline) =>
      unwrap(module.searchTree(pack(instance), wholeNumber('deadline', deadline, 0, Number.MAX_SAFE_INTEGER))),
    heapBytes: () => module.heapBytes(),
  };
  enableInnerCalls(core, module);
  return core;
}
