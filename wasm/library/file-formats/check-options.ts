import { checkedChoice, fail, wholeNumber } from '../errors/error.js';
import { DELIMITERS, FORMS, LIST_SEPARATORS, STEPS, type ReadOptions } from './options.js';
import { ENCODINGS } from './words/encodings.js';

const MOST_HEADER_ROWS = 3;
const MOST_SKIPPED = 1_000_000;

export function checkOptions(options: ReadOptions): void {
  const { form, encoding, delimiter, split, skipLines, headerRows, steps = {} } = options;
  if (form !== undefined) checkedChoice('form', form, FORMS);
  try {
    new TextDecoder(encoding);
  } catch {
    fail({ code: 'unknownChoice', subject: 'encoding', value: String(encoding), choices: ENCODINGS });
  }
  if (delimiter !== undefined) checkedChoice('delimiter', delimiter, DELIMITERS);
  if (typeof split === 'string') checkedChoice('split', split, LIST_SEPARATORS);
  if (skipLines !== undefined) wholeNumber('lines to skip', skipLines, 0, MOST_SKIPPED);
  if (headerRows !== undefined) wholeNumber('header rows', headerRows, 0, MOST_HEADER_ROWS);
  for (const step of Object.keys(steps)) checkedChoice('step', step, STEPS);
}
