// The way from one view to another. Step through and Plan each put an example of their own in place of one that does not
// suit them, and give that back when they are left.
import { exampleInstance } from '../examples/gallery';
import type { Lab } from '../state/lab';
import { entering, hasOwnAnswer, type ExampleId, type View } from '../state/settings';
import { historyIdOf, newShown, newWork, workOf, type Shown } from '../state/shown';
import { standInsFor, visited } from '../state/visited';

const STAND_INS: Partial<Record<View, { example: ExampleId; replaces: (shown: Shown) => boolean }>> = {
  plan: { example: 'day', replaces: ({ source }) => source !== null && source !== 'day' },
  // In the opening example every truck has two orders, so Gr would only ever break ties.
  step: {
    example: 'evening',
    replaces: (shown) =>
      shown.source === 'morning' &&
      shown.step === 0 &&
      !shown.instance.doors &&
      shown.unfinished === null &&
      !hasOwnAnswer(shown),
  },
};

/** The work in whose place this view shows its own example, for as long as that is unedited. */
export function replacedWork({ view, source, work: { standsInFor } }: Shown): Shown | undefined {
  return standsInFor !== undefined && source === STAND_INS[view]?.example ? visited(standsInFor) : undefined;
}

/** As it was left, if it has stood in before. */
function standInFor({ work }: Shown, source: ExampleId): Shown {
  const earlier = standInsFor(historyIdOf(work)).find((each) => each.source === source);
  return (
    earlier ?? {
      ...newShown(exampleInstance(source), { source }),
      work: { ...newWork(), standsInFor: historyIdOf(work) },
    }
  );
}

export function goTo(lab: Lab, view: View): void {
  const shown = lab.shown.peek();
  if (view === shown.view) return;
  const own = replacedWork(shown) ?? shown;
  const standIn = STAND_INS[view];
  const next = standIn?.replaces(own) === true ? standInFor(own, standIn.example) : own;
  if (next === shown) lab.change(entering(view, shown));
  else lab.change({ ...workOf(next), ...entering(view, shown) }, { kind: 'open', isReturn: true });
}
