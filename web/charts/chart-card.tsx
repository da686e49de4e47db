import type { ComponentChildren, ComponentProps, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { texts } from '../i18n';
import { GanttChart } from './gantt-chart';
import { ScheduleTable } from './schedule-table';

export interface Standing {
  text: string;
  tone: 'good' | 'plain';
}

interface ChartCardProps {
  chart: ComponentProps<typeof GanttChart>;
  motto?: string;
  standing?: Standing;
  /** Above the chart. */
  children?: ComponentChildren;
}

/** A chart under its name and makespan, with the same schedule as a table on request. */
export function ChartCard({ chart, motto, standing, children }: ChartCardProps): JSX.Element {
  const [showsTable, setShowsTable] = useState(false);
  const { table } = texts.value.results;
  return (
    <div class="card chart-card" data-card={chart.algorithm}>
      <div class="card-head">
        <h2>
          {chart.name}{' '}
          {chart.schedule.makespan !== undefined && <span class="makespan">{chart.schedule.makespan}</span>}
        </h2>
        {standing && <span class={`standing ${standing.tone}`}>{standing.text}</span>}
        <span class="motto">{motto}</span>
        <button
          type="button"
          class="quiet chrome"
          aria-label={`${table}: ${chart.name}`}
          aria-expanded={showsTable}
          onClick={() => setShowsTable(!showsTable)}
        >
          {table}
        </button>
      </div>
      {children}
      <GanttChart {...chart} />
      {showsTable && <ScheduleTable name={chart.name} instance={chart.instance} schedule={chart.schedule} />}
    </div>
  );
}
