import type { JSX } from 'preact';
import { makespanIn, spreadIn, type ComparisonPoint, type Series, type Trial } from '#wasm';
import { texts } from '../../i18n';
import { ScrollArea } from '../../ui/scroll-area';

const MEASURES = ['mean', 'worst', 'optimal'] as const;

export function ComparisonTable({
  points,
  series,
  parameter,
  onOpen,
}: {
  points: ComparisonPoint[];
  series: Series[];
  parameter: string;
  onOpen: (trial: Trial) => void;
}): JSX.Element {
  const t = texts.value;
  const { columns } = t.experiment;
  const ratio = (value: number | null | undefined): string =>
    typeof value === 'number' ? t.page.decimal(value, 3) : '–';

  const cells = ({ summary, trials }: ComparisonPoint, id: string): JSX.Element => {
    const spread = spreadIn(summary, id);
    const worst = trials.find((trial) => trial.proved && makespanIn(trial, id) / trial.best === spread?.most);
    return (
      <>
        <td>{ratio(spread?.mean)}</td>
        <td>
          {worst ? (
            <button
              type="button"
              class="link"
              aria-label={t.experiment.openWorst(ratio(spread?.most))}
              onClick={() => onOpen(worst)}
            >
              {ratio(spread?.most)}
            </button>
          ) : (
            '–'
          )}
        </td>
        <td class="optimal">{spread ? `${Math.round((100 * spread.optimal) / summary.proved)}%` : '–'}</td>
      </>
    );
  };

  return (
    <ScrollArea label={t.results.table}>
      <table class={series.length > 2 ? 'data numbers crowded' : 'data numbers'}>
        <thead>
          <tr>
            <th scope="col">{parameter}</th>
            <th scope="col">{columns.proved}</th>
            {series.flatMap(({ id, name }) =>
              MEASURES.map((measure) => (
                <th key={id + measure} scope="col" class={measure}>
                  {name} {columns[measure]}
                </th>
              )),
            )}
            <th scope="col">{columns.guarantee}</th>
          </tr>
        </thead>
        <tbody>
          {points.map((point) => (
            <tr key={point.value}>
              <th scope="row">{t.page.decimal(point.value, 2)}</th>
              <td>
                {point.summary.proved}/{point.summary.count}
              </td>
              {series.map(({ id }) => cells(point, id))}
              <td>{ratio(point.summary.meanGuarantee)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </ScrollArea>
  );
}
