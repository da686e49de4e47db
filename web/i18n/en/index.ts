import { ALGORITHM_NAMES, NOTE_TEXT, placeText, PROBLEM_TEXT } from '#wasm';
import { dock } from './dock';
import { experiment } from './experiment';
import { figures } from './figures';
import { learn } from './learn';
import { editor, examples, files, page, share } from './page';
import { rule } from './rule';
import { results, step, tryIt } from './teaching';

export const en = {
  algorithms: ALGORITHM_NAMES,
  page,
  examples,
  editor,
  files,
  share,
  dock,
  results,
  step,
  tryIt,
  rule,
  experiment,
  learn,
  figures,
  place: placeText,
  problems: PROBLEM_TEXT,
  notes: NOTE_TEXT,
};
