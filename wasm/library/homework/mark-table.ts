// Marks as a table: which tasks need a column, what a row remarks on, and the CSV.
import { PROBLEM_TEXT } from '../errors/problems.js';
import { word } from '../errors/error.js';
import { writeCsv, type CsvDelimiter } from '../output/csv.js';
import { TASKS, type Task } from './tasks.js';
import type { Mark } from './marking.js';
import { HOMEWORK_WORDS, type HomeworkWords } from './words.js';

export interface MarkWording {
  homework: HomeworkWords;
  problems: typeof PROBLEM_TEXT;
}

const ENGLISH: MarkWording = { homework: HOMEWORK_WORDS, problems: PROBLEM_TEXT };

export const tasksIn = (marks: readonly Mark[]): Task[] =>
  TASKS.filter((task) => marks.some(({ answers }) => task in answers));

/** Null where no schedule was handed in, or the optimum is not proved. */
export const aboveOptimum = ({ answers: { shortest = 'blank' }, makespan, optimum }: Mark): number | null =>
  shortest === 'blank' || makespan === null || optimum === null ? null : makespan - optimum;

export function notesOn(mark: Mark, { homework: { notes }, problems }: MarkWording = ENGLISH): string {
  if (mark.problem) return notes.damaged(mark.line, mark.context, word(problems, mark.problem));
  if (mark.kind === 'sheet') return notes.sheet;
  return [
    mark.altered === true && notes.altered,
    mark.repeats !== null && notes.repeats(mark.repeats),
    mark.replaces !== null && notes.replaces(mark.replaces),
    mark.mode === 'practice' && notes.practice,
    mark.optimum === null && notes.unproved,
  ]
    .filter(Boolean)
    .join(' ');
}

export function writeMarksCsv(marks: readonly Mark[], delimiter: CsvDelimiter = ',', wording = ENGLISH): string {
  const { columns, names, verdicts } = wording.homework;
  const tasks = tasksIn(marks);
  const { row, student, title, score, outOf, makespan, optimum, above, notes } = columns;
  const rows = marks.map((mark) => [
    ...[mark.row, mark.student, mark.title],
    ...tasks.map((task) => (mark.answers[task] ? verdicts[mark.answers[task]] : '')),
    ...[mark.score, Object.keys(mark.answers).length || null],
    ...[
      (mark.answers.shortest ?? 'blank') === 'blank' ? null : mark.makespan,
      mark.optimum,
      aboveOptimum(mark),
      notesOn(mark, wording),
    ],
  ]);
  return writeCsv(
    [
      [row, student, title, ...tasks.map((task) => names[task]), score, outOf, makespan, optimum, above, notes],
      ...rows,
    ],
    delimiter,
  );
}
