// A still is what a view shows, as data that can be laid out for any room: its graph, its charts and their words.
import { SIDES, type Gantt, type Graph, type Instance, type Schedule, type Subject, type Viewport } from '#wasm';
import { titleOf } from '../examples/gallery';
import type { Texts } from '../i18n';
import type { Analysis } from '../solver/analysis';
import type { Optimum } from '../solver/optimum';
import type { Shown } from '../state/shown';
import { namesMachines } from '../state/theory';

/** A shown value, and what its lab has worked out for it. */
export interface Showing {
  shown: Shown;
  analysis: Analysis;
  optimum: Optimum | null;
}

export interface StillChart extends Gantt {
  name: string;
  heading: string;
  /** The verdict: how it stands to the optimum, and a sentence on why. */
  standing?: string;
  caption?: string;
  /** Outlined, as the step's own. */
  current?: readonly Subject[];
  /** Absent while the chart holds only a part of a schedule. */
  finished?: Schedule;
}

export interface Still {
  instance: Instance;
  title: string;
  /** `key` says what its badges mean. */
  graph?: Graph & { key?: string };
  charts: StillChart[];
  /** The charts share it. */
  axis: Pick<Viewport, 'horizon' | 'window' | 'plainLanes' | 'words'>;
}

/** On a side. The page too shows no more at a time. */
export const MOST_IN_GRAPH = 40;

/** What every view's still starts from: the title, the plain graph, and no charts. */
export function bareStill(t: Texts, { shown, analysis: { instance } }: Showing): Still {
  const withMachines = namesMachines(shown);
  const head = (side: string, machine: string): string => (withMachines ? `${side} · ${machine}` : side);
  const { sides, neededBy } = t.editor;
  const heads = { inbound: head(sides.inbound, 'M1'), arcs: neededBy, outbound: head(sides.outbound, 'M2') };
  return {
    instance,
    title: shown.source === null ? instance.title : titleOf(t, shown),
    graph: SIDES.every((side) => instance[side].length <= MOST_IN_GRAPH) ? { instance, heads } : undefined,
    charts: [],
    axis: { horizon: 1, plainLanes: !withMachines, words: t.results.chart },
  };
}

/** `graph`, and each chart by its `data-algorithm`. */
export const partsOf = ({ graph, charts }: Still): string[] => [
  ...(graph ? ['graph'] : []),
  ...charts.map(({ algorithm }) => algorithm),
];
