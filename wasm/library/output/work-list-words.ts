// The wording of the work lists. The page has the same in Russian.
import type { Side } from '../model/sides.js';

export const WORK_LIST_WORDS = {
  language: 'en',
  title: 'Work lists',
  sides: { inbound: 'Unloading', outbound: 'Assembly' },
  door: (side: Side, door: number): string => `${side === 'inbound' ? 'Unloading' : 'Assembly'} door ${door}`,
  summary: (jobs: number, from: string, to: string): string =>
    `${jobs} ${jobs === 1 ? 'job' : 'jobs'}, from ${from} to ${to}`,
  nothing: 'This door has no jobs.',
  columns: {
    side: 'Crew',
    door: 'Door',
    place: 'No.',
    start: 'Start',
    end: 'End',
    name: 'Job',
    truck: 'Truck',
    order: 'Order',
    arrival: 'Arrives',
    due: 'Due',
    delay: 'Late by',
    waitsFor: 'Waits for trucks',
    serves: 'For orders',
    done: 'Done',
  },
  nextDay: '“+1” means the next day',
  unloadedAt: 'In brackets: when the truck is unloaded',
  minutes: (count: number): string => `${count} min`,
};

export type WorkListWords = typeof WORK_LIST_WORDS;
