// The flags that correct how a file is read, and the flags to suggest when the reader asks.
import type { Offer, Problem } from '../src/errors/facts.js';
import { COLUMN_ROLES, FORMS, type Reading, type ReadOptions, type TimeRule } from '../src/file-formats/options.js';
import type { Arguments } from './arguments.js';

export const READ_FLAGS = [
  'doors',
  'form',
  'encoding',
  'delimiter',
  'sheet',
  'split',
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
  ambiguousTable: '--order-column and --truck-column, --no-header, --delimiter, --form',
  missingColumn: '--order-column, --truck-column, --quantity-column',
  badEncoding: '--encoding',
  unknownEncoding: '--encoding',
};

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
  return {
    form: args.choice('form', FORMS),
    encoding: args.text('encoding'),
    delimiter: separator('delimiter'),
    split: args.text('split') === 'none' ? null : separator('split'),
    sheet: args.text('sheet'),
    columns: Object.fromEntries(columns),
    noHeader: args.has('no-header'),
    skipHidden: args.has('skip-hidden'),
    swap: args.has('swap'),
    times: { unload: timeOf('unload'), assembly: timeOf('assembly') },
  };
}

/** The flags that could not apply to a file that was read so, or to a link. */
export function idleReadFlags(reading?: Reading): ReadFlag[] {
  if (!reading) return [...READ_FLAGS, ...READ_SWITCHES].filter((flag) => flag !== 'doors');
  const idle: ReadFlag[] = reading.sheet === undefined ? ['sheet', 'skip-hidden'] : ['encoding', 'delimiter'];
  if (reading.preview === undefined) idle.push('delimiter');
  if (reading.form !== 'order-lines')
    idle.push('split', 'no-header', ...COLUMN_ROLES.map((role) => `${role}-column` as const));
  return idle;
}

function flagsFor({ options: { form, encoding, delimiter, noHeader, columns }, trucks, orders }: Offer): string {
  const flags = [
    encoding !== undefined && `--encoding ${encoding}`,
    delimiter !== undefined && `--delimiter ${[...SEPARATORS].find(([, mark]) => mark === delimiter)?.[0] ?? ''}`,
    noHeader === true && '--no-header',
    columns ? `--order-column ${columns.order ?? ''} --truck-column ${columns.truck ?? ''}` : `--form ${form}`,
  ];
  return `${flags.filter(Boolean).join(' ')} (n = ${trucks}, m = ${orders})`;
}

/** To follow the problem's message. */
export function hintFor({ code, offers = [] }: Problem): string {
  if (offers.length > 0) return ` These work: ${offers.map(flagsFor).join('; ')}.`;
  return HINTS[code] === undefined ? '' : ` (${HINTS[code]})`;
}
