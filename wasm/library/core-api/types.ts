// What the core answers. Trucks and orders are indices into the instance's `inbound` and `outbound`.
import type { Doors } from '../model/doors.js';
import type { Instance } from '../model/instance.js';

/** The paper's two. `core.algorithms()` lists these and the rest. */
export const HEURISTICS = ['greedy', 'pd2'] as const;
export const ALGORITHMS = [...HEURISTICS, 'exact'] as const;
export type Heuristic = (typeof HEURISTICS)[number];
export type Algorithm = (typeof ALGORITHMS)[number];

export interface ListedAlgorithm {
  id: string;
  takesRule: boolean;
  hasSteps: boolean;
  /** Of the paper, which gives its guarantee. */
  theorem: 1 | 2 | null;
  /** Set for a rule that has nothing to go by without arrivals or due times. */
  isForTimes?: true;
}

export interface AlgorithmChoice {
  /** An id from `core.algorithms()`. */
  algorithm: string;
  /** The text, for an algorithm that takes one. */
  rule?: string;
}

/** M2 stands still from `start` to `end`, as `order` is waiting for `truck`. */
export interface IdleGap {
  start: number;
  end: number;
  order: number;
  truck: number;
  /** With several doors: which of M2's, from 0. */
  door?: number;
}

/** What held a late order up, in one schedule. */
export interface LateOrder {
  order: number;
  delay: number;
  /** Its delay in every schedule is at least this, through its own trucks and its own duration. */
  leastDelay: number;
  /** The last of its trucks to be unloaded, if that alone left it too little time. */
  truck: number | null;
  /** How long that truck waited for a door after its arrival. */
  truckWait: number;
  /** How long the order waited for a door after its release. */
  orderWait: number;
}

export interface Schedule {
  makespan: number;
  inboundSequence: number[];
  outboundSequence: number[];
  /** These three are in the instance's own order. */
  inboundStart: number[];
  outboundStart: number[];
  release: number[];
  gaps: IdleGap[];
  /** Each operation's door, from 0. Absent with one door a side. */
  inboundDoor?: number[];
  outboundDoor?: number[];
  /** These three are absent unless some order is due. The latest order comes first. */
  worstDelay?: number;
  totalDelay?: number;
  late?: LateOrder[];
}

export interface GreedyResult {
  schedule: Schedule;
  lowerBound: number;
  /** Null when a side is empty, or has several doors, or there are times. */
  q: number | null;
  /** Theorem 1's max{q + m, n}; null unless every duration is 1. */
  upperBound: number | null;
}

/** BL_level, as a run of each machine's sequence. Head, tail and length are those of the block drawn on its own. */
export interface Block {
  level: number;
  firstTruck: number;
  truckCount: number;
  firstOrder: number;
  orderCount: number;
  head: number;
  tail: number;
  length: number;
}

export interface Pd2Result {
  schedule: Schedule;
  lowerBound: number;
  blocks: Block[];
  /** Each order's start, with its block drawn on its own. */
  startInBlock: number[];
}

/** What does not apply to the algorithm is null or empty. */
export interface Solved extends GreedyResult, Pd2Result {
  algorithm: string;
  /** A rule's values for each truck in turn, at the moment when it was chosen. */
  values: number[];
  /** Only if some order is due. */
  worstDelayBound?: number;
}

export interface Bounds {
  /** max{inboundLoad + leastTail, outboundLoad + leastHead}; with several doors, Chen and Song's bound. */
  lowerBound: number;
  inboundLoad: number;
  leastTail: number;
  outboundLoad: number;
  leastHead: number;
  /** With the two minima swapped, as the paper prints it. It is not a valid bound. */
  printedBound: number;
  lemma1: number | null;
  unitDurations: boolean;
  inD2: boolean;
  /** The trucks without exactly two successors, and how many each has. */
  outsideD2: { trucks: number[]; degrees: number[] };
}

export const VIOLATIONS = [
  'wrongSize',
  'negativeStart',
  'overlap',
  'precedence',
  'wrongMakespan',
  'noSuchDoor',
  'beforeArrival',
] as const;
export interface Violation {
  kind: (typeof VIOLATIONS)[number];
  /** 1 or 2; 0 when no single operation is at fault. */
  machine: number;
  operation: number;
}

/** core/include/crossdock/steps.hpp explains each. `allowed` lists every choice that the paper's rule permits. */
export type Step =
  | { kind: 'countDegrees'; degrees: number[]; successorDegrees: number[] }
  | {
      kind: 'rankTruck';
      truck: number;
      reason: 'degree' | 'fraction' | 'index' | 'last';
      rival: number | null;
      allowed: number[];
    }
  | { kind: 'findQ'; q: number; covered: number; threshold: number }
  | { kind: 'releaseOrders' }
  | { kind: 'placeOrder'; order: number; machineFree: number; allowed: number[] }
  | { kind: 'takeReadyOrder'; order: number; allowed: number[] }
  | { kind: 'chooseOrder'; order: number; missing: number; block: number; opensBlock: boolean; allowed: number[] }
  | { kind: 'unloadTruck'; truck: number; order: number | null; remaining: number[] }
  | { kind: 'assembleOrder'; order: number };

export const PROOFS = ['inboundLoad', 'outboundLoad', 'johnson', 'search'] as const;
export type Proof = (typeof PROOFS)[number];

/** Absent unless some order is due. An order's delay is how long after its due time it ends, or 0. */
export interface DelayFigures {
  worstDelay?: number;
  /** No schedule has a smaller worst delay. */
  worstDelayBound?: number;
  totalDelay?: number;
}

export interface SearchStatus extends DelayFigures {
  makespan: number;
  /** If the worst delay is 0 it holds for the on-time schedules, and otherwise for all. */
  lowerBound: number;
  /** True only when the worst delay is proved least and, if no order is late, the makespan too. */
  optimal: boolean;
  /** What the lower bound rests on. */
  proof: Proof;
  /** With a `search`: whether it took the instance's parts one at a time. */
  byParts: boolean;
  work: number;
  /** With due times: the schedule is optimal, and running on may still lower its total delay. */
  polishing?: boolean;
}

export const FAMILIES = ['random', 'd2', 'mixed', 'half', 'tenth', 'sparse', 'fanout3', 'fanout5'] as const;
export const DURATIONS = ['unit', 'short', 'long'] as const;
export type Family = (typeof FAMILIES)[number];
export type Durations = (typeof DURATIONS)[number];

export interface Recipe {
  family: Family;
  trucks: number;
  orders: number;
  /** Of the `random` family; 0.3 by default. */
  density?: number;
  durations?: Durations;
  seed?: number;
  doors?: Doors;
}

export interface Trial {
  /** Generates the trial's instance. */
  recipe: Required<Omit<Recipe, 'doors'>> & Pick<Recipe, 'doors'>;
  greedy: number;
  pd2: number;
  best: number;
  lowerBound: number;
  proved: boolean;
  /** Theorem 1's ratio; null unless every duration is 1. */
  guarantee: number | null;
  /** The makespans of the comparison's further algorithms, by id. */
  others?: Record<string, number>;
}

/** Of an algorithm's ratios to the optimum. `optimal` counts the ratios that are 1. */
export interface Spread {
  mean: number;
  least: number;
  lowerQuartile: number;
  median: number;
  upperQuartile: number;
  most: number;
  optimal: number;
}

/** Trials whose optimum was not proved are in `count` and nowhere else. */
export interface Summary {
  count: number;
  proved: number;
  greedy: Spread | null;
  pd2: Spread | null;
  meanGuarantee: number | null;
  others?: Record<string, Spread | null>;
}

export interface WorstCase {
  instance: Instance;
  makespan: number;
  optimum: number;
}

/** Theorem 1's proof: Gr's trucks, with M2 held back until q. */
export interface HeldBack {
  schedule: Schedule;
  /** Once 0, 1, … n trucks are unloaded. */
  arcsLeft: number[];
}

/** Where the day would end if assembly ran without a pause from this order on. See core/include/crossdock/proofs.hpp. */
export interface FinishLine {
  order: number;
  /** The trucks that are unloaded for it. */
  lacked: number;
  /** Trucks so far, those included. */
  unloaded: number;
  /** Orders left, itself included. */
  left: number;
  time: number;
}

/** One choice in a search: the trucks that `order` lacks go next. core/include/crossdock/proofs.hpp explains it. */
export interface Branch {
  parent: number | null;
  order: number;
  ready: number;
  latest: number;
  outcome: 'tooLate' | 'seen' | 'deadEnd' | 'succeeds';
}

export interface SearchTree {
  branches: Branch[];
  meetsDeadline: boolean;
}
