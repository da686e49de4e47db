// The page's one door into the package: the public interface, and the inner parts that the page shares with it.
// Unlike index.ts it promises nothing, and changes with the page.
export * from './index.js';

export { ALGORITHM_NAMES, nameOf, type AlgorithmNames } from './algorithm-names.js';
export { fromBase64Url } from './base64.js';
export {
  layoutComparison,
  PARAMETER_WORDS,
  PLOT_WORDS,
  type ComparisonPoint,
  type Dot,
  type PlotWords,
} from './chart/comparison-plot.js';
export { paragraph } from './chart/figure.js';
export { CHART_WORDS, layoutGantt, plotRange, type Bracket, type Gantt, type Viewport } from './chart/gantt.js';
export { graphColumns, layoutGraph, type Graph } from './chart/graph.js';
export { clipApart, ownPartStarts } from './chart/names.js';
export type { Ruler } from './chart/rulers.js';
export type { DrawnOperation, Picture, Shape, Subject } from './chart/shapes.js';
export { makespanIn, seriesOf, spreadIn, type Series } from './chart/series.js';
export { shapesMarkup } from './chart/svg.js';
export { clip, FONT_FAMILY, textWidth } from './chart/text-fit.js';
export { EXERCISE_KINDS, MAX_SAMPLES, SWEEP_VALUES, SWEEPS } from './core-api/experiments.js';
export { restore, type Jobs } from './core-api/inner.js';
export { isBetter, isOptimal, meritOf, type Limit, type Merit } from './core-api/merit.js';
export { isSameProblem, pack, unpack, type Packed } from './core-api/packed.js';
export { DURATIONS, FAMILIES, HEURISTICS } from './core-api/types.js';
export { clockText, DAY, momentText, parseClockText, parseMoment, parseStart, type Moment } from './model/clock.js';
export { allocateDay } from './day/tables/allocate.js';
export { inspectDay, type DayInspection } from './day/tables/inspect.js';
export { DATE_ORDERS, DATE_ROLES, type DayColumn } from './day/tables/options.js';
export { checkedDoors, doorsOf, ONE_DOOR, sameDoors } from './model/doors.js';
export { excerpt, FORM_NAMES, placeText, REASON_TEXT, type Reason } from './errors/phrases.js';
export { NOTE_TEXT } from './errors/notes.js';
export { PROBLEM_TEXT } from './errors/problems.js';
export { attempt, fail, word } from './errors/error.js';
export {
  countsUnits,
  DELIMITERS,
  FORMS,
  isTableForm,
  LIST_SEPARATORS,
  STEPS,
  TABLE_FORMS,
  type ColumnRole,
  type Step as ReadStep,
} from './file-formats/options.js';
export { stepOf } from './file-formats/layout.js';
export { extensionOf, type ExtensionName } from './model/extensions.js';
export { SIDES, type Side } from './model/sides.js';
export { decodeAnyText } from './file-formats/decode.js';
export { inspectFile } from './file-formats/read.js';
export type { Inspection } from './file-formats/reading.js';
export { looksTyped, readTyped, writeTyped } from './file-formats/typed.js';
export { ENCODINGS } from './file-formats/words/encodings.js';
export { WRITTEN_FORMS } from './file-formats/write.js';
export {
  answerFragment,
  checkWork,
  DEFAULT_SHEET,
  exerciseFragment,
  fitsSheet,
  setExercises,
  SHEET_LIMITS,
  SheetSchema,
  whole,
  WORK_FIELDS,
  type SetExercise,
  type Sheet,
} from './homework/assignment.js';
export { hasUnitDurations } from './homework/gift.js';
export { checkAnswers, type Checked } from './homework/key.js';
export { aboveOptimum, notesOn, tasksIn } from './homework/mark-table.js';
export { markingSteps } from './homework/marking.js';
export { HOMEWORK_MODES, TASKS, type Exercise, type StudentWork } from './homework/tasks.js';
export { HOMEWORK_WORDS, type HomeworkWords } from './homework/words.js';
export {
  arcCount,
  at,
  cleanName,
  defaultName,
  hasDueTimes,
  hasTimes,
  ordersMatter,
  successorLists,
} from './model/instance.js';
export { checkFileSize } from './model/limits.js';
export { linkTo, LONG_LINK, looksLikeLink, readLink, splitLink, writeLink } from './link/codec.js';
export type { ViewState } from './link/parts.js';
export { TITLED_LINKS } from './link/titled.js';
export type { Run } from './link/payload.js';
export { writeBeamer } from './output/beamer.js';
export { writeComparisonCsv, type CsvDelimiter } from './output/csv.js';
export { writePresentation, type Slide } from './output/presentation.js';
export type { NamedSchedule } from './output/report.js';
export { WORK_LIST_WORDS, type WorkListWords } from './output/work-list-words.js';
export { workLists, writeWorkListsCsv } from './output/work-lists.js';
export { workListsMarkup, writeWorkListsHtml } from './output/work-lists-html.js';
export { writeWorkbook } from './output/workbook.js';
export { VERSION } from './version.js';
