// The English of homework, which the page, the marks and the Moodle questions share. The page has the Russian.
import type { Task } from './tasks.js';
import type { Verdict } from './key.js';

export const HOMEWORK_WORDS = {
  exercise: (number: number): string => `Exercise ${number}`,
  story:
    'One crew unloads the trucks, one at a time. Another assembles the orders, one at a time, each as soon as the crew is free and all the trucks that it needs are unloaded. The makespan is the time at which all work ends.',
  unitDurations: 'Every truck and every order takes 1.',
  durations: 'Each duration stands in brackets after its name.',
  trucks: 'Trucks',
  needs: (order: string, trucks: string): string => `${order} needs ${trucks === '' ? 'no truck' : trucks}`,
  ties: 'Where a rule leaves a tie, take the truck or order that is listed first.',
  names: { greedy: 'Gr', q: 'q', bound: 'Lower bound', pd2: 'PD2', shortest: 'Shortest' } satisfies Record<
    Task,
    string
  >,
  /** Enough to do each task without the paper. */
  rules: {
    greedy:
      'Gr unloads the trucks by the number of orders that need them, largest first. On a tie it takes the truck whose orders need fewer trucks, added up over those orders.',
    q: 'An arc is a truck together with an order that needs it. q is the least number, from 1, of Gr’s first trucks after which the other trucks have fewer arcs than there are orders.',
    bound:
      'The lower bound is the larger of two sums: all unloading plus the least assembly that waits for any one truck, and all assembly plus the least unloading that any one order needs.',
    pd2: 'PD2 takes an order that lacks the fewest trucks, unloads those trucks as they are listed, and repeats. Trucks that no order needs go last.',
    shortest: 'The trucks may be unloaded in any sequence.',
  } satisfies Record<Task, string>,
  /** Each has a number for its answer. */
  questions: {
    greedy: 'What is the makespan of Gr’s schedule?',
    q: 'What is q?',
    bound: 'What is the lower bound?',
    pd2: 'What is the makespan of PD2’s schedule?',
    shortest: 'What is the least possible makespan?',
  } satisfies Record<Task, string>,
  sequenceIs: (trucks: string): string => `The trucks go ${trucks}.`,
  verdicts: { right: 'right', wrong: 'wrong', blank: 'no answer', unknown: 'not proved' } satisfies Record<
    Verdict,
    string
  >,
  columns: {
    row: 'Row',
    student: 'Name',
    title: 'Exercise',
    score: 'Right',
    outOf: 'Out of',
    makespan: 'Makespan',
    optimum: 'Optimum',
    above: 'Above the optimum',
    notes: 'Notes',
  },
  notes: {
    sheet: 'The sheet’s own link.',
    damaged: (line: number, context: string, cause: string): string =>
      `Line ${line}${context && `, after “${context}”`}: ${cause}`,
    altered: 'Altered: the sheet did not set this.',
    repeats: (row: number): string => `Repeats row ${row}.`,
    replaces: (row: number): string => `Another answer under the same name as row ${row}.`,
    practice: 'Done in practice mode, with checks.',
    unproved: 'The optimum is not proved.',
  },
};

export type HomeworkWords = typeof HOMEWORK_WORDS;
