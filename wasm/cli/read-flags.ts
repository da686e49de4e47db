// The flags that correct how a file is read, and the flags to suggest when the reader asks.
import { checkedChoice, type Note, type Problem } from '../library/errors/error.js';
import { checkOptions } from '../library/file-formats/check-options.js';
import {
  COLUMN_ROLES,
  FORMS,
  isTableForm,
  STEPS,
  type Offer,
  type ReadOptions,
  type TimeRule,
} from '../library/file-formats/options.js';
import { stepOf, type Reading } from '../library/file-formats/layout.js';
import { UsageError, type Arguments } from './arguments.js';
import { DAY_FLAGS, DAY_OVERRULING, dayHint } from './day-flags.js';

export const READ_FLAGS = [
  'doors',
  ...DAY_FLAGS,
  'form',
  'encoding',
  'delimiter',
  'sheet',
  'split',
  'skip-lines',
  'header-rows',
  'with',
  'without',
  'product-columns',
  'order-column',
  'truck-column',
  'unload-column',
  'assembly-column',
  'quantity-column',
  'unload-time',
  'unload-per-line',
  'unload-per-unit',
  'assembly-time',
  'assembly-per-line',
  'assembly-per-unit',
] as const;
export const READ_SWITCHES = ['swap', 'no-header', 'skip-hidden'] as const;
type ReadFlag = (typeof READ_FLAGS)[number] | (typeof READ_SWITCHES)[number];
export type ReadArguments = Arguments<ReadFlag>;

const SEPARATORS = new Map(
  Object.entries({
    comma: ',',
    semicolon: ';',
    tab: '\t',
    '\\t': '\t',
    space: ' ',
    pipe: '|',
    newline: '\n',
    plus: ' + ',
    slash: ' / ',
  }),
);
const HINTS: Partial<Record<Problem['code'], string>> = {
  ambiguousTable: '--order-column and --truck-column, --skip-lines, --header-rows, --delimiter, --form',
  missingColumn: '--order-column, --truck-column, --quantity-column',
  placeholderColumn: '--order-column, --truck-column',
  badEncoding: '--encoding',
  unknownEncoding: '--encoding',
};

/** How to overrule the notes that are not those of a step. */
const OVERRULING: Partial<Record<Note['code'], string>> = {
  splitCells: '--split none',
  skippedRows: '--skip-lines 0',
  secondHeaderRow: '--header-rows 1',
  maybeSecondHeaderRow: '--header-rows 2',
  assumedHeader: '--header-rows 0',
  mayBeHeading: '--header-rows 1',
  firstColumnNames: '--form baskets',
  readAsBaskets: '--form order-rows, or --no-header',
  guessedEncoding: '--encoding',
  guessedDelimiter: '--delimiter',
  ignoredSheets: '--sheet',
  hiddenRows: '--skip-hidden',
  looksSwapped: '--swap',
  passedLineNumbers: '--truck-column',
  oneProduct: '--truck-column',
  ...DAY_OVERRULING,
};
const MOST_COLUMNS = 2 ** 20;

/** "2,5-7" is 2, 5, 6 and 7. */
function columnsIn(text: string): number[] {
  return text.split(',').flatMap((part) => {
    const [, from, to = from] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(part) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(first >= 1 && first <= last && last <= MOST_COLUMNS))
      throw new UsageError(`--product-columns takes numbers from 1 and ranges, as in 2,5-7, not “${text}”.`);
    return Array.from({ length: last - first + 1 }, (_, place) => first + place);
  });
}

function stepsIn(args: ReadArguments): ReadOptions['steps'] {
  const [on = [], off = []] = (['with', 'without'] as const).map((flag) => args.text(flag)?.split(/\s*,\s*/));
  for (const step of [...on, ...off]) checkedChoice('A step', step, STEPS);
  const both = on.find((step) => off.includes(step));
  if (both !== undefined) throw new UsageError(`The step ${both} is given to both --with and --without.`);
  return Object.fromEntries([...on, ...off].map((step) => [step, on.includes(step)]));
}

export function readOptions(args: ReadArguments): ReadOptions {
  const separator = (flag: 'delimiter' | 'split'): string | undefined =>
    SEPARATORS.get(args.text(flag) ?? '') ?? args.text(flag);
  const timeOf = (crew: 'unload' | 'assembly'): TimeRule | undefined => {
    const time = {
      each: args.number(`${crew}-time`),
      perLine: args.number(`${crew}-per-line`),
      perUnit: args.number(`${crew}-per-unit`),
    };
    return Object.values(time).some((value) => value !== undefined) ? time : undefined;
  };
  const columns = COLUMN_ROLES.map(
    (role) => [role, args.text(`${role}-column`) === 'none' ? null : args.text(`${role}-column`)] as const,
  );
  const products = args.text('product-columns');
  const options = {
    form: args.choice('form', FORMS),
    encoding: args.text('encoding'),
    delimiter: separator('delimiter'),
    split: args.text('split') === 'none' ? null : separator('split'),
    sheet: args.text('sheet'),
    skipLines: args.number('skip-lines'),
    headerRows: args.number('header-rows'),
    steps: stepsIn(args),
    productColumns: products === undefined ? undefined : columnsIn(products),
    columns: Object.fromEntries(columns),
    noHeader: args.has('no-header'),
    skipHidden: args.has('skip-hidden'),
    swap: args.has('swap'),
    times: { unload: timeOf('unload'), assembly: timeOf('assembly') },
  };
  checkOptions(options);
  return options;
}

/** The flags that could not apply to a file that was read so, or to a link. */
export function idleReadFlags(args: ReadArguments, reading?: Reading): ReadFlag[] {
  if (!reading) return [...READ_FLAGS, ...READ_SWITCHES].filter((flag) => flag !== 'doors' && flag !== 'start');
  const { form, sheet } = reading;
  const idle: ReadFlag[] = sheet === undefined ? ['sheet', 'skip-hidden'] : ['encoding', 'delimiter'];
  if (!isTableForm(form)) idle.push('delimiter', 'skip-lines', 'header-rows', 'with', 'without');
  if (form === 'order-lines') return args.has('product-columns') ? [...idle, 'truck-column'] : idle;
  const pointed = form === 'matrix' && args.has('header-rows') ? ['order', 'assembly'] : [];
  const columns = COLUMN_ROLES.filter((role) => !pointed.includes(role)).map((role) => `${role}-column` as const);
  return [...idle, 'split', 'no-header', ...columns, ...(form === 'matrix' ? [] : (['product-columns'] as const))];
}

/** In a form that any shell takes as one word. */
const quoted = (text: string): string => (/^[\w.,-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`);

/** The flags that give these options. */
function flagsOf(options: ReadOptions): string[] {
  const { form, columns = {}, productColumns, steps = {}, times = {} } = options;
  const separator = (mark: string | null | undefined): string | null | undefined =>
    [...SEPARATORS].find(([, each]) => each === mark)?.[0] ?? mark;
  const stepsThat = (areOn: boolean): string | undefined =>
    STEPS.filter((step) => steps[step] === areOn).join() || undefined;
  const namesColumns = productColumns ?? columns.order ?? columns.truck;
  const values: Partial<Record<ReadFlag, string | number | boolean | null>> = {
    encoding: options.encoding,
    delimiter: separator(options.delimiter),
    sheet: options.sheet,
    'skip-hidden': options.skipHidden,
    // With a delimiter, the form also says that rows in one cell stay whole, so it is never left out there.
    form: form === 'order-lines' && namesColumns && options.delimiter === undefined ? undefined : form,
    'skip-lines': options.skipLines,
    'header-rows': options.headerRows,
    'no-header': options.noHeader,
    ...Object.fromEntries(COLUMN_ROLES.map((role) => [`${role}-column`, columns[role]])),
    'product-columns': productColumns?.join(),
    split: separator(options.split),
    with: stepsThat(true),
    without: stepsThat(false),
    swap: options.swap,
    ...Object.fromEntries(
      (['unload', 'assembly'] as const).flatMap(
        (crew) =>
          [
            [`${crew}-time`, times[crew]?.each],
            [`${crew}-per-line`, times[crew]?.perLine],
            [`${crew}-per-unit`, times[crew]?.perUnit],
          ] as const,
      ),
    ),
  };
  return Object.entries<unknown>(values).flatMap(([flag, value]) => {
    if (value === undefined || value === false) return [];
    return value === true ? `--${flag}` : `--${flag} ${quoted(String((value as string | number | null) ?? 'none'))}`;
  });
}

const flagsFor = ({ options, trucks, orders }: Offer): string =>
  `${flagsOf(options).join(' ')} (n = ${trucks}, m = ${orders})`;

/** To follow a note: how to overrule what it reports. */
export function overrulingOf(note: Note): string {
  // A day's tables have no steps to switch off.
  const step = note.file === undefined ? stepOf(note) : undefined;
  if (step) return ` To switch that off: --without ${step}.`;
  return OVERRULING[note.code] === undefined ? '' : ` To change that: ${OVERRULING[note.code]}.`;
}

/** To follow the problem's message. */
export function hintFor(problem: Problem): string {
  const { code, offers = [] } = problem;
  if (offers.length > 0) return ` These work: ${offers.map(flagsFor).join('; ')}.`;
  const hint = dayHint(problem) ?? HINTS[code];
  return hint === undefined ? '' : ` (${hint})`;
}
