// The package's public interface. Whatever is exported here keeps working in every later release.
export { loadCore, type Core } from './core-api/core.js';
export {
  DEFAULT_COMPARISON,
  type Comparison,
  type ExerciseProgress,
  type ExerciseSettings,
  type SteppedSearch,
  type Sweep,
  type WorstCaseSettings,
} from './core-api/experiments.js';
export type { Search, SearchLimits, SearchOptions } from './core-api/search.js';
export type { Solution, SolveOptions } from './core-api/solve.js';
export type * from './core-api/types.js';

export {
  createInstance,
  swapSides,
  withDoors,
  withoutTimes,
  type Instance,
  type InstanceDraft,
  type Operation,
  type Order,
  type Truck,
} from './model/instance.js';
export type { Doors } from './model/doors.js';
export { LIMITS } from './model/limits.js';
export { CrossdockError, type Note, type Problem } from './errors/error.js';
export type { Encoding, Form, Offer, ReadOptions, TimeRule } from './file-formats/options.js';
export type { Reading } from './file-formats/layout.js';

export { readInstance } from './file-formats/read.js';
export type { DayFile, DayOptions, DayReading, DayTable } from './day/tables/options.js';
export { readDay } from './day/tables/read-day.js';
export { writeInstance, type WrittenForm } from './file-formats/write.js';
export { decodeLink, encodeLink } from './link/codec.js';
export type { Shared } from './link/payload.js';

export { ganttFigure, type CaptionedGantt, type FigureOptions } from './chart/figure.js';
export type { Figure } from './chart/shapes.js';
export { writeSvg } from './chart/svg.js';
export { writeTikz } from './chart/tikz.js';
export { writeScheduleCsv } from './output/csv.js';
export { toReport, type Report } from './output/report.js';

export type { Task } from './homework/tasks.js';
export { writeGift, type GiftSet } from './homework/gift.js';
export { answerKey, type AnswerKey, type Verdict } from './homework/key.js';
export { writeMarksCsv } from './homework/mark-table.js';
export { markLinks, type Mark } from './homework/marking.js';
