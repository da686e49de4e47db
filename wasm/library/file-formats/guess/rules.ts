// The rules that choose a file's form.
import type { Reason } from '../../errors/phrases.js';
import { looksLikeArrows } from '../arrows.js';
import { benchmarkStart } from '../benchmark.js';
import { areDistinct, isMark, isNumber, shareOf, spreadOf } from '../cells.js';
import { fitsRole, simplify } from '../headings.js';
import { looksLikeJson } from '../json.js';
import type { Form } from '../options.js';
import { isComment, type Row } from '../table.js';
import { looksTyped, typedLines } from '../typed.js';
import { basketsVerdict, firstColumnNames } from './basket-doubts.js';
import { findHeader, hasPlainHeadings, rowsBelow } from './header.js';
import { holdsMarks, holdsQuantities } from './matrix-doubts.js';
import { basketFrame, numberedColumns, numberedHeader, spillsOver } from './order-rows.js';
import { SHARE, type Verdict } from './rule.js';

interface Evidence {
  text: string;
  sample: readonly Row[];
  isSpaced: boolean;
  header: 'plain' | 'export' | 'spilt' | undefined;
}

type Rule = [form: Form, why: Reason, test: (evidence: Evidence) => Verdict];

const MOST_JUDGED = 100;

/** What the header says, if there is one. A title such as "Report: Monday" is none, whatever words it has. */
export function headerKind(sample: readonly Row[]): Evidence['header'] {
  const header = findHeader(sample.filter(({ cells }) => !looksTyped(cells[0] ?? '')));
  return header && (spillsOver(sample, header) ? 'spilt' : hasPlainHeadings(header) ? 'plain' : 'export');
}

/** The rows with only these of their cells, if those can be products. */
function productsOf(rows: readonly Row[], isProduct: (column: number) => boolean): Row[] | undefined {
  const kept = rows.map((row) => ({ ...row, cells: row.cells.slice(0, MOST_JUDGED).filter((_, at) => isProduct(at)) }));
  const lists = kept.map(({ cells }) => cells);
  return shareOf(lists.flat(), isMark) < SHARE.threeInFour && lists.some(({ length }) => length > 1) ? kept : undefined;
}

function hasNumberedColumns({ sample }: Evidence): Verdict {
  const header = numberedHeader(sample);
  const columns = numberedColumns(header?.cells ?? []);
  const rows = header && productsOf(rowsBelow(sample, header), (column) => columns.includes(column));
  if (!rows) return false;
  const lists = rows.map(({ cells }) => cells);
  const namesProducts = header.cells.some((cell) => fitsRole(simplify(cell).replace(/\d/g, ''), 'truck'));
  const areBaskets = spreadOf(lists).recurs && basketsVerdict(rows) === true;
  if (shareOf(lists.flat(), isNumber) < 0.5) return namesProducts || areBaskets || { why: 'numberedColumns' };
  // Numbers that fill each row from the left may be codes. If they pass for quantities too, both rules hold.
  const isPacked = lists.every((cells) => areDistinct(['', '0', ...cells]));
  const isClear = namesProducts && isPacked && (areBaskets || holdsQuantities(sample) === true);
  return isClear || { why: 'numberedColumns' };
}

function hasNamesFirst({ sample }: Evidence): Verdict {
  const names = firstColumnNames(sample.map(({ cells }) => cells));
  const rows = productsOf(sample, (column) => column > 0);
  if (!names || !rows || numberedHeader(sample) || findHeader(sample)) return false;
  const { recurs, wanders } = spreadOf(rows.map(({ cells }) => cells));
  const isRagged = new Set(rows.map(({ cells }) => cells.length)).size > 1;
  const areBaskets = (wanders || (recurs && isRagged)) && basketsVerdict(rows) === true;
  return (names === 'sure' && areBaskets) || { why: 'keyColumn' };
}

const hasColons = ({ text }: Evidence): Verdict =>
  typedLines(text) === 'either' ? { why: 'colons', isMild: true } : looksTyped(text);
const areBaskets = ({ sample, isSpaced }: Evidence): Verdict =>
  sample.some((row) => !isComment(row)) && basketsVerdict(basketFrame(sample, {}).body, isSpaced);

/** By their kind of evidence, strongest first. A form is chosen if it alone has the strongest that there is. */
export const RULES: Record<'signature' | 'headings' | 'syntax' | 'shape' | 'statistics', Record<string, Rule>> = {
  signature: {
    braces: ['json', 'braces', ({ text }) => looksLikeJson(text)],
    'two counts': ['benchmark', 'startsWithCounts', ({ text }) => benchmarkStart(text) === 'sure'],
  },
  headings: { 'plain headings': ['order-lines', 'knownHeadings', ({ header }) => header === 'plain'] },
  syntax: { colons: ['typed', 'colons', hasColons], arrows: ['arrows', 'arrows', ({ text }) => looksLikeArrows(text)] },
  shape: {
    'headings of an export': ['order-lines', 'knownHeadings', ({ header }) => header === 'export'],
    quantities: ['matrix', 'quantities', ({ sample }) => holdsQuantities(sample)],
    'numbered columns': ['order-rows', 'numberedColumns', hasNumberedColumns],
    'products past the header': ['order-rows', 'rowsPassHeader', ({ header }) => header === 'spilt'],
    marks: ['matrix', 'marks', ({ sample }) => holdsMarks(sample)],
  },
  statistics: {
    'counts that do not add up': ['benchmark', 'startsWithCounts', ({ text }) => benchmarkStart(text) === 'damaged'],
    'codes first': ['order-rows', 'keyColumn', hasNamesFirst],
    baskets: ['baskets', 'productsRecur', areBaskets],
  },
};
