// The algorithms' charts as Solve shows them, and as Try it does once they are revealed.
import { clockText, type Graph, type Instance, type Schedule } from '#wasm';
import { hasTheorems } from '../charts/theorems';
import { showingOf, verdictsOnShow } from '../charts/verdicts';
import type { Texts } from '../i18n';
import { showsD2Marks } from '../state/theory';
import { bareStill, type Showing, type Still, type StillChart } from './still';

export function finishedChart(algorithm: string, name: string, instance: Instance, schedule: Schedule): StillChart {
  const heading = `${name}: ${clockText(instance.start, schedule.makespan)}`;
  return { algorithm, name, heading, instance, schedule, finished: schedule };
}

export function resultCharts(t: Texts, { shown, analysis, optimum }: Showing): StillChart[] {
  if (!optimum) return [];
  return verdictsOnShow(t, showingOf(shown), analysis, optimum).map((verdict) => ({
    ...verdict,
    ...finishedChart(verdict.algorithm, verdict.name, verdict.instance, verdict.schedule),
    standing: verdict.standing?.text,
  }));
}

/** On one axis, which is long enough for them all, or shows the stretch that is zoomed to. */
export function withCharts(still: Still, charts: StillChart[], zoom: readonly [number, number] | null): Still {
  const horizon = Math.max(1, ...charts.map(({ schedule }) => schedule.makespan ?? 0));
  // A link may hold any stretch, and the page moves it onto the axis.
  const span = Math.min(horizon, zoom ? zoom[1] - zoom[0] : 0);
  const from = Math.min(zoom?.[0] ?? 0, horizon - span);
  return { ...still, charts, axis: { ...still.axis, horizon, window: span > 0 ? [from, from + span] : undefined } };
}

function d2Marks(t: Texts, { shown, analysis }: Showing): Graph['lookOf'] {
  if (!showsD2Marks(shown) || !hasTheorems(analysis)) return undefined;
  const { trucks, degrees } = analysis.bounds.outsideD2;
  return ({ side, index }) => {
    const degree = side === 'inbound' ? degrees[trucks.indexOf(index)] : undefined;
    return { fault: degree === undefined ? undefined : t.editor.successors(degree) };
  };
}

export function solveStill(t: Texts, showing: Showing): Still {
  const still = bareStill(t, showing);
  const graph = still.graph && { ...still.graph, lookOf: d2Marks(t, showing) };
  return withCharts({ ...still, graph }, resultCharts(t, showing), showing.shown.zoom);
}
