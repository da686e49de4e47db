// Written by `npm run bindings` from wasm/bindings. Do not edit it; a test compares it with the C++.

export type Reply<Value> = { value: Value } | { error: Refusal | BadRule };

export interface Allocation {
  arcs: number[];
  shortage: number[];
}

export interface AssembleOrder {
  kind: 'assembleOrder';
  order: number;
}

export interface BadRule {
  code: 'badRule';
  fault:
    | 'tooLong'
    | 'tooDeep'
    | 'tooManyValues'
    | 'unknownCharacter'
    | 'unknownName'
    | 'missingValue'
    | 'missingOperator'
    | 'unclosed'
    | 'unopened'
    | 'needsTwoValues';
  position: number;
  text: string;
  suggestion: string;
  most: number;
}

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

export interface Bounds {
  lowerBound: number;
  inboundLoad: number;
  leastTail: number;
  outboundLoad: number;
  leastHead: number;
  printedBound: number;
  lemma1: number | null;
  unitDurations: boolean;
  inD2: boolean;
  outsideD2: OutsideD2;
}

export interface Branch {
  parent: number | null;
  order: number;
  ready: number;
  latest: number;
  outcome: 'tooLate' | 'seen' | 'deadEnd' | 'succeeds';
}

export interface Choice {
  algorithm: string;
  rule: string;
}

export interface ChooseOrder {
  kind: 'chooseOrder';
  order: number;
  missing: number;
  block: number;
  opensBlock: boolean;
  allowed: number[];
}

export interface CountDegrees {
  kind: 'countDegrees';
  degrees: number[];
  successorDegrees: number[];
}

export interface Doors {
  inbound: number;
  outbound: number;
}

export interface ExerciseProgress {
  state: 'searching' | 'complete' | 'noMoreExist' | 'gaveUp';
  instances: Packed[];
}

export interface ExerciseSearch {
  delete(): void;
  advance(...given: [number]): Reply<ExerciseProgress>;
}

export interface FindQ {
  kind: 'findQ';
  q: number;
  covered: number;
  threshold: number;
}

export interface FinishLine {
  order: number;
  lacked: number;
  unloaded: number;
  left: number;
  time: number;
}

export interface Goods {
  productCount: number;
  brought: Lots;
  wanted: Lots;
  hasQuantities: boolean;
}

export interface HeldBack {
  schedule: Schedule;
  arcsLeft: number[];
}

export interface IdleGap {
  start: number;
  end: number;
  order: number;
  truck: number;
  door?: number;
}

export interface Jobs {
  inboundSequence: ArrayLike<number>;
  outboundSequence: ArrayLike<number>;
  inboundStart: ArrayLike<number>;
  outboundStart: ArrayLike<number>;
  inboundDoor: ArrayLike<number>;
  outboundDoor: ArrayLike<number>;
}

export interface LateOrder {
  order: number;
  delay: number;
  leastDelay: number;
  truck: number | null;
  truckWait: number;
  orderWait: number;
}

export interface Limits {
  seconds: number | null;
  work: number | null;
}

export interface ListedAlgorithm {
  id: string;
  takesRule: boolean;
  hasSteps: boolean;
  theorem: number | null;
  isForTimes: boolean;
}

export interface Lots {
  owners: ArrayLike<number>;
  products: ArrayLike<number>;
  quantities: ArrayLike<number>;
}

export interface Module {
  algorithms(): Reply<ListedAlgorithm[]>;
  runAlgorithm(...given: [Choice, Packed]): Reply<Solved>;
  steps(
    ...given: [Choice, Packed]
  ): Reply<
    (
      | CountDegrees
      | RankTruck
      | FindQ
      | ReleaseOrders
      | PlaceOrder
      | TakeReadyOrder
      | ChooseOrder
      | UnloadTruck
      | AssembleOrder
    )[]
  >;
  bounds(...given: [Packed]): Reply<Bounds>;
  schedule(...given: [Packed, ArrayLike<number>, ArrayLike<number> | undefined]): Reply<Schedule>;
  check(...given: [Packed, Timetable]): Reply<Violation | null>;
  restore(...given: [Packed, Jobs]): Reply<Restored>;
  departureFromGreedy(...given: [Packed, ArrayLike<number>]): Reply<number | null>;
  departureFromPd2(...given: [Packed, ArrayLike<number>]): Reply<number | null>;
  allocate(...given: [Packed, Goods]): Reply<Allocation>;
  generate(...given: [Recipe]): Reply<Packed>;
  tightFamily(...given: [number, number, number]): Reply<Packed>;
  doublingFamily(...given: [number]): Reply<Packed>;
  cotaInstance(...given: [number, number, number, number]): Reply<Packed>;
  trial(...given: [Recipe, 'density' | 'ordersPerTruck', number, number, number]): Reply<TrialRun>;
  summarise(...given: [ArrayLike<Trial>]): Reply<Summary>;
  spread(...given: [ArrayLike<Trial>, ArrayLike<number>]): Reply<Spread | null>;
  startWorstCase(...given: [Choice, number, number, number]): Reply<WorstCaseSearch>;
  shrink(...given: [Choice, Packed]): Reply<WorstCase>;
  startExercises(
    ...given: ['d2' | 'greedyNotOptimal' | 'tieBreakMatters' | 'neitherOptimal', number, number, number, number]
  ): Reply<ExerciseSearch>;
  holdBack(...given: [Packed]): Reply<HeldBack | null>;
  finishLines(...given: [Packed]): Reply<FinishLine[] | null>;
  searchTree(...given: [Packed, number]): Reply<SearchTree>;
  startSearch(...given: [Packed, SearchOptions]): Reply<Search>;
  heapBytes(): number;
}

export interface OutsideD2 {
  trucks: number[];
  degrees: number[];
}

export interface Packed {
  inbound: ArrayLike<number>;
  outbound: ArrayLike<number>;
  arcs: ArrayLike<number>;
  doors?: Doors;
  times?: PackedTimes;
}

export interface PackedTimes {
  arrivals: ArrayLike<number>;
  due: ArrayLike<number>;
}

export interface PlaceOrder {
  kind: 'placeOrder';
  order: number;
  machineFree: number;
  allowed: number[];
}

export interface RankTruck {
  kind: 'rankTruck';
  truck: number;
  reason: 'degree' | 'fraction' | 'index' | 'last';
  rival: number | null;
  allowed: number[];
}

export interface Recipe {
  family: 'random' | 'd2' | 'mixed' | 'half' | 'tenth' | 'sparse' | 'fanout3' | 'fanout5';
  trucks: number;
  orders: number;
  density: number;
  durations: 'unit' | 'short' | 'long';
  seed: number;
  doors: Doors;
}

export interface Refusal {
  code: 'outOfRange' | 'notAnOrdering' | 'ruleTooSlow' | 'needsOneDoor' | 'needsNoTimes' | 'outOfMemory';
  subject: string;
  value: number;
  least: number;
  most: number;
}

export interface ReleaseOrders {
  kind: 'releaseOrders';
}

export interface Restored {
  schedule?: Schedule;
  violation?: Violation;
}

export interface Schedule {
  makespan: number;
  inboundSequence: number[];
  outboundSequence: number[];
  inboundStart: number[];
  outboundStart: number[];
  release: number[];
  gaps: IdleGap[];
  inboundDoor?: number[];
  outboundDoor?: number[];
  worstDelay?: number;
  totalDelay?: number;
  late?: LateOrder[];
}

export interface Search {
  delete(): void;
  run(...given: [Limits]): Reply<SearchStatus>;
  offer(...given: [ArrayLike<number>, ArrayLike<number> | undefined]): Reply<undefined>;
  schedule(): Reply<Schedule>;
}

export interface SearchOptions {
  memoryBytes: number;
  seed: number;
  focus: 'balanced' | 'proof' | 'schedule';
}

export interface SearchStatus {
  makespan: number;
  lowerBound: number;
  optimal: boolean;
  proof: 'inboundLoad' | 'outboundLoad' | 'johnson' | 'search';
  byParts: boolean;
  work: number;
  worstDelay?: number;
  worstDelayBound?: number;
  totalDelay?: number;
  polishing?: boolean;
}

export interface SearchTree {
  branches: Branch[];
  meetsDeadline: boolean;
}

export interface Solved {
  schedule: Schedule;
  lowerBound: number;
  q: number | null;
  upperBound: number | null;
  blocks: Block[];
  startInBlock: number[];
  values: number[];
  worstDelayBound?: number;
}

export interface Spread {
  mean: number;
  least: number;
  lowerQuartile: number;
  median: number;
  upperQuartile: number;
  most: number;
  optimal: number;
}

export interface Summary {
  count: number;
  proved: number;
  greedy: Spread | null;
  pd2: Spread | null;
  meanGuarantee: number | null;
}

export interface TakeReadyOrder {
  kind: 'takeReadyOrder';
  order: number;
  allowed: number[];
}

export interface Timetable {
  makespan: number;
  inboundStart: ArrayLike<number>;
  outboundStart: ArrayLike<number>;
  inboundDoor: ArrayLike<number>;
  outboundDoor: ArrayLike<number>;
}

export interface Trial {
  greedy: number;
  pd2: number;
  best: number;
  lowerBound: number;
  guarantee: number | null;
}

export interface TrialRun {
  recipe: Recipe;
  trial: Trial;
  proved: boolean;
}

export interface UnloadTruck {
  kind: 'unloadTruck';
  truck: number;
  order: number | null;
  remaining: number[];
}

export interface Violation {
  kind: 'wrongSize' | 'negativeStart' | 'overlap' | 'precedence' | 'wrongMakespan' | 'noSuchDoor' | 'beforeArrival';
  machine: number;
  operation: number;
}

export interface WorstCase {
  instance: Packed;
  makespan: number;
  optimum: number;
}

export interface WorstCaseSearch {
  delete(): void;
  advance(...given: [number]): Reply<WorstCase>;
}
