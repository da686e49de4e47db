import type { en } from '../en';
import { dock } from './dock';
import { experiment } from './experiment';
import { editor, examples, files, page, share } from './page';
import { notes, place, problems } from './problems';
import { results, step, tryIt } from './teaching';
import { theory } from './theory';

export const ru: typeof en = {
  page,
  examples,
  editor,
  files,
  share,
  dock,
  results,
  step,
  tryIt,
  experiment,
  theory,
  place,
  problems,
  notes,
};
