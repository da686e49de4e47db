// Step through as stills: the step on show, or all of them.
import type { Texts } from '../../i18n';
import { bareStill, type Showing, type Still } from '../../stills/still';
import { momentAt, type Trace } from './frames';
import { narrate } from './narration';
import { chartAt, graphKey, nodeAt } from './pictures';
import { questionAfter } from './question';
import { traceOf } from './use-trace';

/** A picture's text is plain, so the keys' few indices become the characters that Unicode has for them. */
const plainMath = (text: string): string =>
  text.replaceAll('$', '').replaceAll('^A', 'ᴬ').replaceAll('^B', 'ᴮ').replaceAll('_j', 'ⱼ');

/** The step's sentence is its chart's caption. */
function stillAt(t: Texts, showing: Showing, trace: Trace, step: number): Still {
  const { predict } = showing.shown;
  const still = bareStill(t, showing);
  const moment = momentAt(trace, step);
  const { horizon, ...chart } = chartAt(t, moment);
  const { name } = t.algorithms[trace.algorithm];
  return {
    ...still,
    graph: still.graph && {
      ...still.graph,
      lookOf: (operation) => nodeAt(t, moment, operation, predict),
      key: plainMath(graphKey(t, moment)),
    },
    charts: [
      {
        ...chart,
        name,
        heading: `${name} · ${t.step.position(step, trace.frames.length - 1)}`,
        caption: narrate(t, moment, predict && questionAfter(moment) !== undefined),
        current: moment.current.map(({ side, index }) => ({ machine: side === 'inbound' ? 1 : 2, index })),
        finished: moment.next ? undefined : trace.analysis[trace.algorithm].schedule,
      },
    ],
    axis: { ...still.axis, horizon },
  };
}

export async function stepStill(t: Texts, showing: Showing): Promise<Still> {
  const { algorithm, step } = showing.shown;
  const trace = await traceOf(showing.analysis, algorithm);
  return trace ? stillAt(t, showing, trace, Math.min(step, trace.frames.length - 1)) : bareStill(t, showing);
}

/** None for an instance that has no steps. */
export async function allStepStills(t: Texts, showing: Showing): Promise<Still[]> {
  const trace = await traceOf(showing.analysis, showing.shown.algorithm);
  return trace?.frames.map((_, step) => stillAt(t, showing, trace, step)) ?? [];
}
