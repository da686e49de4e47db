import {
  layoutComparison,
  PARAMETER_WORDS,
  PLOT_WORDS,
  type ComparisonPoint,
} from '../library/chart/comparison-plot.js';
import { seriesOf, spreadIn, type Series } from '../library/chart/series.js';
import { writeSvg } from '../library/chart/svg.js';
import { loadCore, type Core } from '../library/core-api/core.js';
import {
  DEFAULT_COMPARISON,
  MAX_SAMPLES,
  SWEEP_VALUES,
  SWEEPS,
  type Comparison,
} from '../library/core-api/experiments.js';
import { DURATIONS, FAMILIES, HEURISTICS, type Spread, type Trial } from '../library/core-api/types.js';
import { checkedDoors } from '../library/model/doors.js';
import { writeComparisonCsv } from '../library/output/csv.js';
import { wholeNumber } from '../library/errors/error.js';
import { chosenAlgorithms } from './algorithms.js';
import { doorsFrom, expectNoInputs, parseArguments, toNumber, warnOfIdleFlags } from './arguments.js';
import { print, showProgress, writeOutput } from './files.js';
import { isInterrupted } from './interrupt.js';

function table({ sweep }: Comparison, series: readonly Series[], points: readonly ComparisonPoint[]): string {
  const ratio = (value: number | null | undefined): string => value?.toFixed(3) ?? '-';
  const cells = (spread: Spread | null): string[] => [
    ratio(spread?.mean),
    ratio(spread?.most),
    String(spread?.optimal ?? 0),
  ];
  const rows = [
    [
      sweep,
      'proved',
      ...series.flatMap(({ name }) => [`${name} mean`, `${name} worst`, `${name} optimal`]),
      'guarantee',
    ],
    ...points.map(({ value, summary }) => [
      String(value),
      `${summary.proved}/${summary.count}`,
      ...series.flatMap(({ id }) => cells(spreadIn(summary, id))),
      ratio(summary.meanGuarantee),
    ]),
  ];
  return rows
    .map((row) => `${row.map((cell, column) => cell.padStart((rows[0]?.[column]?.length ?? 0) + 2)).join('')}\n`)
    .join('');
}

async function runPoints(core: Core, comparison: Comparison): Promise<ComparisonPoint[]> {
  const { values, samples } = comparison;
  const points: ComparisonPoint[] = [];
  for (const value of values) {
    const trials: Trial[] = [];
    while (trials.length < samples && !(await isInterrupted())) {
      showProgress(`Instance ${points.length * samples + trials.length + 1} of ${values.length * samples}`);
      trials.push(core.trial(comparison, value, trials.length));
    }
    if (trials.length > 0) points.push({ value, trials, summary: core.summarise(trials) });
  }
  showProgress('');
  return points;
}

export async function experiment(words: string[]): Promise<number> {
  const flags = [
    'algorithm',
    'rule',
    'family',
    'trucks',
    'orders',
    'density',
    'durations',
    'seed',
    'doors',
    'sweep',
    'values',
    'samples',
    'work-limit',
    'csv',
    'svg',
  ] as const;
  const args = parseArguments(words, flags, ['json']);
  expectNoInputs(args);
  const core = await loadCore();
  const series = seriesOf(core.algorithms(), [...HEURISTICS, ...chosenAlgorithms(args, core.algorithms())]);
  const others = series.slice(HEURISTICS.length).map(({ id }) => id);
  const usual = DEFAULT_COMPARISON;
  const family = args.choice('family', FAMILIES) ?? usual.family;
  const sweep = args.choice('sweep', SWEEPS) ?? (family === 'random' ? 'density' : 'ratio');
  warnOfIdleFlags(args, [sweep === 'density' ? 'density' : 'orders'], `with --sweep ${sweep}, whose --values set it`);
  if (family !== 'random') warnOfIdleFlags(args, ['density'], `with --family ${family}`);
  const doors = checkedDoors(doorsFrom(args));
  const comparison: Comparison = {
    family,
    sweep,
    trucks: args.number('trucks') ?? usual.trucks,
    orders: args.number('orders') ?? usual.orders,
    density: args.number('density'),
    durations: args.choice('durations', DURATIONS) ?? usual.durations,
    seed: args.number('seed') ?? usual.seed,
    values:
      args
        .text('values')
        ?.split(',')
        .map((text) => toNumber('values', text)) ?? SWEEP_VALUES[sweep],
    samples: wholeNumber('samples', args.number('samples') ?? usual.samples, 1, MAX_SAMPLES),
    workLimit: args.number('work-limit') ?? usual.workLimit,
    ...(doors && { doors }),
    ...(others.length > 0 && { others, rule: args.text('rule') }),
  };

  const points = await runPoints(core, comparison);

  print(args.has('json') ? `${JSON.stringify({ comparison, points })}\n` : table(comparison, series, points));
  const [csv, svg] = [args.text('csv'), args.text('svg')];
  if (csv !== undefined) writeOutput(csv, writeComparisonCsv(points));
  if (svg !== undefined && points.length > 0)
    writeOutput(
      svg,
      writeSvg([layoutComparison(points, series, 900, { ...PLOT_WORDS, parameter: PARAMETER_WORDS[sweep] })]),
    );
  return 0;
}
