// Counts as rows of cells, to be compared at a glance.
import { Fragment, type JSX } from 'preact';
import { lessonTexts } from '../../../i18n/lesson';
import { WithMath } from '../../../ui/math';

type Counted = 'arcs' | 'orders' | 'trucks';

/** Past this many, a row is one bar. */
const MOST_CELLS = 60;

interface CountersProps {
  counts: Partial<Record<Counted, number>>;
  /** The length of a full row. */
  most: number;
  /** The moment that the counts are of. */
  when?: string;
  /** Follows each count, as mathematics. */
  letters?: Record<Counted, string>;
}

export function Counters({ counts, most, when, letters }: CountersProps): JSX.Element {
  const { left } = lessonTexts.value.frame;
  return (
    <div class="counters">
      {when !== undefined && <p class="hint">{when}</p>}
      {(Object.entries(counts) as [Counted, number][]).map(([kind, count]) => (
        <Fragment key={kind}>
          <span>{left[kind]}</span>
          <b>
            {count}
            {letters && <WithMath text={letters[kind]} />}
          </b>
          <div class="counter-track" style={{ '--cells': most > MOST_CELLS ? 1 : most }}>
            <div class={`of-${kind}`} style={{ '--share': count / most }} />
          </div>
        </Fragment>
      ))}
    </div>
  );
}
