// How much of the paper's theory the pictures show. A newcomer gets none of it until they ask.
import { origin } from '../files/upload';
import type { Source } from './settings';
import type { Shown } from './shown';

/** Opening one of these is asking, as they are examples of the theory. */
const isAboutTheory = (source: Source): boolean =>
  source === 'worked' || source === 'misprint' || (typeof source === 'object' && source !== null && 'k' in source);

export const showsTheory = ({ view, theory, source }: Shown): boolean =>
  view === 'solve' && (theory ?? isAboutTheory(source));

/** Blocks, and the trucks that keep an instance out of D2, mean nothing in a planner's export. */
export const showsD2Marks = (shown: Shown): boolean => showsTheory(shown) && origin.value?.work !== shown.work.id;

/** M1 and M2, by which the steps' sentences call the crews. */
export const namesMachines = (shown: Shown): boolean => showsTheory(shown) || shown.view === 'step';
