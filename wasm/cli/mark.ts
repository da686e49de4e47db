import { existsSync } from 'node:fs';
import { loadCore } from '../library/core-api/core.js';
import { CrossdockError } from '../library/errors/error.js';
import { decodeAnyText } from '../library/file-formats/decode.js';
import { TASKS } from '../library/homework/tasks.js';
import { aboveOptimum, notesOn, writeMarksCsv } from '../library/homework/mark-table.js';
import { markingSteps, type Mark } from '../library/homework/marking.js';
import { HOMEWORK_WORDS } from '../library/homework/words.js';
import { findLinks } from '../library/link/find.js';
import { BAD_INPUT, parseArguments, UsageError } from './arguments.js';
import { describeError, print, readBytes, warn, writeOutput } from './files.js';
import { isInterrupted } from './interrupt.js';

const holdsLink = (text: string): boolean => findLinks(text).next().done !== true;

async function textOf(input: string): Promise<string> {
  const text = !existsSync(input) && holdsLink(input) ? input : decodeAnyText(await readBytes(input));
  if (!holdsLink(text)) throw new UsageError('There is no share link in it.');
  return text;
}

function describe(mark: Mark): string {
  const { names, verdicts } = HOMEWORK_WORDS;
  const answers = TASKS.flatMap((task) => (mark.answers[task] ? `${names[task]} ${verdicts[mark.answers[task]]}` : []));
  const above = aboveOptimum(mark);
  const parts = [
    mark.student,
    mark.title,
    answers.length > 0 && `${mark.score ?? 0}/${answers.length}: ${answers.join(', ')}`,
    above !== null && above > 0 && `${above} above the optimum`,
    notesOn(mark),
  ];
  return `${mark.row}. ${parts.filter(Boolean).join(' | ')}`;
}

function toJson({ problem, ...mark }: Mark): string {
  return JSON.stringify(problem ? { ...mark, error: new CrossdockError(problem).message } : mark);
}

export async function mark(words: string[]): Promise<number> {
  const args = parseArguments(words, ['csv'], ['json']);
  if (args.inputs.length === 0) throw new UsageError('Give at least one input: a file, - or text with links in it.');
  const texts: string[] = [];
  for (const input of args.inputs) {
    try {
      texts.push(await textOf(input));
    } catch (error) {
      warn(input, describeError(error));
    }
  }
  const marks: Mark[] = [];
  for (const each of markingSteps(await loadCore(), texts)) {
    if (each) marks.push(each);
    if (await isInterrupted()) break;
  }
  print(marks.map((each) => `${args.has('json') ? toJson(each) : describe(each)}\n`).join(''));
  const csv = args.text('csv');
  if (csv !== undefined && marks.length > 0) writeOutput(csv, writeMarksCsv(marks));
  return texts.length < args.inputs.length ? BAD_INPUT : 0;
}
