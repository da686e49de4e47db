import type { ComponentChildren, ComponentProps, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { clockText } from '#wasm';
import { texts } from '../i18n';
import { GanttChart } from './gantt-chart';
import { ScheduleTable } from './schedule-table';
import { seriesStyle } from './series';

export interface Standing {
  text: string;
  tone: 'good' | 'plain';
}

interface ChartCardProps {
  chart: ComponentProps<typeof GanttChart>;
  /** What the schedule is in plain words, which come before its name. */
  motto?: string;
  standing?: Standing;
  /** Whether it has the button that shows the table. */
  offersTable?: boolean;
  /** Under the chart. */
  children?: ComponentChildren;
}

/** A chart with its name and makespan, and the same schedule as a table on request. */
export function ChartCard({ chart, motto, standing, offersTable = true, children }: ChartCardProps): JSX.Element {
  const [showsTable, setShowsTable] = useState(false);
  const { table, endsAt } = texts.value.results;
  const { makespan } = chart.schedule;
  const { start } = chart.instance;
  return (
    <div class="card chart-card" data-card={chart.algorithm} style={seriesStyle(chart.algorithm)}>
      <div class="row card-head">
        <h2>
          {motto} <span class="series">{chart.name}</span>
        </h2>
        {makespan !== undefined && (
          <p class="ends">
            {start === undefined ? endsAt : texts.value.times.endsAt}{' '}
            <span class="makespan">{clockText(start, makespan)}</span>
          </p>
        )}
        {standing && <span class={`standing ${standing.tone}`}>{standing.text}</span>}
      </div>
      <GanttChart {...chart} />
      <div class="verdict">
        {children}
        {offersTable && (
          <button
            type="button"
            class="quiet chrome"
            aria-label={`${table}: ${chart.name}`}
            aria-expanded={showsTable}
            onClick={() => setShowsTable(!showsTable)}
          >
            {table}
          </button>
        )}
      </div>
      {showsTable && offersTable && (
        <div class="schedule-table">
          <ScheduleTable name={chart.name} instance={chart.instance} schedule={chart.schedule} />
        </div>
      )}
    </div>
  );
}
