import type { PuzzleId } from '../../state/settings';

/** `lesson` shows once the puzzle is solved. */
const each: Record<PuzzleId, { title: string; hint: string; lesson: string }> = {
  start: {
    title: 'A quick start',
    hint: 'Which truck completes an order all by itself?',
    lesson: 'When assembly has plenty to do, every unit that it waits at the start is lost for good.',
  },
  last: {
    title: 'The last truck',
    hint: 'Count the orders that each truck would leave to be assembled after it.',
    lesson: 'The last truck’s orders come after all the unloading, so end with a truck that few orders need.',
  },
  cover: {
    title: 'One long order',
    hint: 'What can the unloading crew do while B4 is being assembled?',
    lesson: 'A long order, started early, covers the unloading of everything else.',
  },
  quick: {
    title: 'Slow trucks and quick ones',
    hint: 'The orders all take 3. Which trucks give assembly more work than they cost in waiting?',
    lesson: 'Quick trucks first build up a stock of work, which lasts through the slow ones.',
  },
  finish: {
    title: 'Finish what you begin',
    hint: 'After A1, which truck would complete an order?',
    lesson: 'A half-supplied order gives assembly nothing. Completing one at a time is the idea of PD2.',
  },
  popular: {
    title: 'The popular trucks',
    hint: 'A1 and A2 are the most needed. How many orders are ready after both?',
    lesson: 'Being needed is not the same as completing orders. Gr falls into this trap.',
  },
  invest: {
    title: 'A wait that pays',
    hint: 'Two trucks give one order. What do three give?',
    lesson: 'The nearest order is not always the best one: a longer wait can free much more work. PD2 misses that.',
  },
  johnson: {
    title: 'Five pairs',
    hint: 'Part the trucks into those that are quicker than their order and those that are slower.',
    lesson:
      'First the trucks that are quicker than their orders, quickest first; then the rest, longest order first. That is Johnson’s rule.',
  },
  beyond: {
    title: 'Out of the bound’s reach',
    hint: 'One easy order must start things off, and the other can fill a gap later.',
    lesson: 'The lower bound is 7, yet nothing ends before 8. A search proves that.',
  },
  day: {
    title: 'A whole day',
    hint: 'Work from both ends: a long order to start on, and a last truck with little behind it.',
    lesson: 'Gr, PD2 and Johnson’s rule all miss this one. You have beaten all three.',
  },
};

export const puzzles = {
  each,
  ladder: 'Puzzles, easiest first',
  count: (solved: number, all: number): string => `${solved} of ${all} solved`,
  rung: (number: number, title: string, isSolved: boolean): string =>
    `${number}. ${title}${isSolved ? ', solved' : ''}`,
  goal: (time: number): string => `End by time ${time}.`,
  solved: 'Solved!',
  next: 'Next puzzle',
};
