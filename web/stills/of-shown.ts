// The still of whichever view is on show.
import type { Texts } from '../i18n';
import { stepStill } from '../views/step/stills';
import { tryStill } from '../views/try/still';
import { solveStill } from './of-results';
import { bareStill, type Showing, type Still } from './still';

/** Solve, Step through and Try it have one. Elsewhere, and in the puzzles, which have their own instances, it has no parts. */
export async function stillOf(t: Texts, showing: Showing): Promise<Still> {
  const { view, tryMode } = showing.shown;
  if (view === 'solve') return solveStill(t, showing);
  if (view === 'step') return stepStill(t, showing);
  if (view === 'try' && tryMode !== 'puzzles') return tryStill(t, showing);
  return { ...bareStill(t, showing), graph: undefined };
}
