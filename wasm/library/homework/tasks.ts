// What an exercise can ask, and what a student answers.
export const TASKS = ['greedy', 'q', 'bound', 'pd2', 'shortest'] as const;
export const HOMEWORK_MODES = ['practice', 'handIn'] as const;

export type Task = (typeof TASKS)[number];

export interface Exercise {
  /** On its sheet, from 1. */
  number: number;
  tasks: Task[];
  mode: (typeof HOMEWORK_MODES)[number];
}

export interface StudentWork {
  exercise: Exercise | null;
  student: string;
  /** A sequence may be unfinished. */
  answers: { greedy?: number[]; q?: number; bound?: number; pd2?: number[] };
  /** The answer to `shortest`, as in Try it. */
  ownOrder: number[] | null;
  ownOutbound?: number[] | null;
}
