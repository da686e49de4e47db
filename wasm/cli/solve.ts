import { ganttFigure, type CaptionedGantt } from '../library/chart/figure.js';
import { writeSvg } from '../library/chart/svg.js';
import { writeTikz } from '../library/chart/tikz.js';
import { loadCore, type Core } from '../library/core-api/core.js';
import { solveInSlices, type Solution, type SolveOptions } from '../library/core-api/solve.js';
import type { Instance } from '../library/model/instance.js';
import { writeScheduleCsv } from '../library/output/csv.js';
import { toReport } from '../library/output/report.js';
import { writeWorkListsCsv } from '../library/output/work-lists.js';
import { writeWorkListsHtml } from '../library/output/work-lists-html.js';
import { chosenAlgorithms } from './algorithms.js';
import { BAD_INPUT, parseArguments, UsageError, warnOfIdleFlags } from './arguments.js';
import { describe, progressText, verdict } from './describe.js';
import {
  checkReadFlags,
  describeError,
  loadInput,
  print,
  shortName,
  showProgress,
  warn,
  writeOutput,
} from './files.js';
import { isInterrupted } from './interrupt.js';
import { READ_FLAGS, READ_SWITCHES } from './read-flags.js';

async function solveUntilInterrupted(
  core: Core,
  instance: Instance,
  options: SolveOptions<string>,
): Promise<Solution<string>> {
  const slices = solveInSlices(core, instance, options);
  for (;;) {
    const step = slices.next(await isInterrupted());
    if (step.done === true) return step.value;
  }
}

export async function solve(words: string[]): Promise<number> {
  const flags = [
    'algorithm',
    'rule',
    'time-limit',
    'work-limit',
    'memory-limit',
    'seed',
    'svg',
    'tikz',
    'csv',
    'work-lists',
    'work-lists-csv',
  ] as const;
  const args = parseArguments(words, [...flags, ...READ_FLAGS], ['json', ...READ_SWITCHES]);
  if (args.inputs.length === 0) throw new UsageError('Give at least one input: a file, - or a share link.');
  for (const flag of ['csv', 'work-lists', 'work-lists-csv'] as const)
    if (args.has(flag) && args.inputs.length > 1) throw new UsageError(`--${flag} takes a single input.`);
  checkReadFlags(args);
  const core = await loadCore();
  const [algorithm = 'exact', another] = chosenAlgorithms(args, core.algorithms(), ['exact']);
  if (another !== undefined) throw new UsageError('solve takes one --algorithm at a time.');
  if (algorithm !== 'exact')
    warnOfIdleFlags(args, ['time-limit', 'work-limit', 'memory-limit', 'seed'], `with --algorithm ${algorithm}`);
  const rule = args.text('rule');
  const options: SolveOptions<string> = {
    algorithm,
    rule,
    timeLimit: args.number('time-limit'),
    workLimit: args.number('work-limit'),
    memoryLimit: args.number('memory-limit'),
    seed: args.number('seed'),
    onProgress: (status, seconds) => showProgress(`${seconds.toFixed(1)} s: ${progressText(status)}`),
  };
  // A mistake in a flag is no fault of any input, and would otherwise be reported for each.
  core.solve({ inbound: [], outbound: [] }, options);
  const [svg, tikz, csv] = [args.text('svg'), args.text('tikz'), args.text('csv')];

  const [lists, listsCsv] = [args.text('work-lists'), args.text('work-lists-csv')];
  if (lists !== undefined && /\.csv$/i.test(lists))
    throw new UsageError('--work-lists writes HTML, for print. For CSV, use --work-lists-csv.');

  const charts: CaptionedGantt[] = [];
  let status = 0;
  for (const input of args.inputs) {
    let instance: Instance;
    let solution: Solution<string>;
    try {
      ({ instance } = await loadInput(input, args));
      solution = await solveUntilInterrupted(core, instance, options).finally(() => showProgress(''));
    } catch (error) {
      warn(input, describeError(error));
      status = BAD_INPUT;
      continue;
    }
    print(
      args.has('json')
        ? `${JSON.stringify({ input, ...toReport(instance, solution) })}\n`
        : describe(input, instance, solution),
    );
    if (csv !== undefined) writeOutput(csv, writeScheduleCsv(instance, [solution]));
    if (lists !== undefined) writeOutput(lists, writeWorkListsHtml(instance, solution.schedule));
    if (listsCsv !== undefined) writeOutput(listsCsv, writeWorkListsCsv(instance, solution.schedule));
    if (svg !== undefined || tikz !== undefined) {
      const blocks = algorithm === 'exact' ? [] : core.run(instance, { algorithm, rule }).blocks;
      charts.push({
        ...solution,
        instance,
        blocks: blocks.length > 0 ? blocks : undefined,
        heading: instance.title || shortName(input),
        caption: verdict(instance, solution),
      });
    }
    if (await isInterrupted()) break;
  }
  if (svg !== undefined && charts.length > 0) writeOutput(svg, writeSvg(ganttFigure(charts)));
  if (tikz !== undefined && charts.length > 0) writeOutput(tikz, writeTikz(ganttFigure(charts, { width: 640 })));
  return status;
}
