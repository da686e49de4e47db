import { nameOf } from '../src/algorithm-names.js';
import { ganttFigure, type CaptionedGantt } from '../src/chart/figure.js';
import { writeSvg } from '../src/chart/svg.js';
import { writeTikz } from '../src/chart/tikz.js';
import { loadCore, type Core } from '../src/core-api/core.js';
import { solveInSlices, type Solution, type SolveOptions } from '../src/core-api/solve.js';
import { doorsOf } from '../src/doors.js';
import { at, type Instance } from '../src/instance.js';
import { writeScheduleCsv } from '../src/output/csv.js';
import { toReport } from '../src/output/report.js';
import type { Side } from '../src/errors/facts.js';
import { chosenAlgorithms } from './algorithms.js';
import { BAD_INPUT, parseArguments, UsageError, warnOfIdleFlags } from './arguments.js';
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

const LISTED = 40;

function verdict({ algorithm, makespan, lowerBound, optimal }: Solution<string>): string {
  const gap = ((100 * (makespan - lowerBound)) / makespan).toFixed(1);
  return `${algorithm === 'exact' ? 'Exact solver' : nameOf(algorithm)}: makespan ${makespan}, ${optimal ? 'proved optimal' : `lower bound ${lowerBound} (gap ${gap}%)`}`;
}

function describe(input: string, instance: Instance, solution: Solution<string>): string {
  const { schedule } = solution;
  const list = (side: Side, all: number[]): string => {
    const names = all.slice(0, LISTED).map((index) => at(instance[side], index).name);
    return (
      names.join(', ') + (all.length > LISTED ? `, and ${all.length - LISTED} more (--json or --csv has all)` : '')
    );
  };
  const lines = (['inbound', 'outbound'] as const).flatMap((side, machine) => {
    const [sequence, doorOf] = [schedule[`${side}Sequence`], schedule[`${side}Door`]];
    if (!doorOf) return `M${machine + 1}: ${list(side, sequence)}`;
    const all = doorsOf(instance)[side];
    const used = doorOf.reduce((most, door) => Math.max(most, door + 1), 0);
    // One line serves all the doors past the last that is used.
    return Array.from({ length: Math.min(all, used + 1) }, (_, door) => {
      const own = sequence.filter((index) => doorOf[index] === door);
      const name = door === used && all > used + 1 ? `doors ${door + 1} to ${all}` : `door ${door + 1}`;
      return `M${machine + 1}, ${name}: ${own.length === 0 ? 'unused' : list(side, own)}`;
    });
  });
  return `${[shortName(input), `${verdict(solution)}, in ${solution.seconds.toFixed(3)} s`, ...lines].join('\n  ')}\n`;
}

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
  ] as const;
  const args = parseArguments(words, [...flags, ...READ_FLAGS], ['json', ...READ_SWITCHES]);
  if (args.inputs.length === 0) throw new UsageError('Give at least one input: a file, - or a share link.');
  if (args.has('csv') && args.inputs.length > 1) throw new UsageError('--csv takes a single input.');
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
    onProgress: ({ lowerBound, makespan }, seconds) =>
      showProgress(`${seconds.toFixed(1)} s: the optimum is between ${lowerBound} and ${makespan}`),
  };
  // A mistake in a flag is no fault of any input, and would otherwise be reported for each.
  core.solve({ inbound: [], outbound: [] }, options);
  const [svg, tikz, csv] = [args.text('svg'), args.text('tikz'), args.text('csv')];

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
    if (svg !== undefined || tikz !== undefined) {
      const blocks = algorithm === 'exact' ? [] : core.run(instance, { algorithm, rule }).blocks;
      charts.push({
        ...solution,
        instance,
        blocks: blocks.length > 0 ? blocks : undefined,
        heading: instance.title || shortName(input),
        caption: verdict(solution),
      });
    }
    if (await isInterrupted()) break;
  }
  if (svg !== undefined && charts.length > 0) writeOutput(svg, writeSvg(ganttFigure(charts)));
  if (tikz !== undefined && charts.length > 0) writeOutput(tikz, writeTikz(ganttFigure(charts, { width: 640 })));
  return status;
}
