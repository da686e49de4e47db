// What each result means, in words. The page and the exported figures both use these.
import { hasTimes, isOptimal, type AlgorithmNames, type CaptionedGantt, type Schedule, type Solved } from '#wasm';
import type { Texts } from '../i18n';
import type { Analysis } from '../solver/analysis';
import { bestOf, isProved, type Optimum } from '../solver/optimum';
import type { Shown } from '../state/shown';
import { showsD2Marks, showsTheory } from '../state/theory';
import { delayText, proofText } from '../times/delays';
import type { Standing } from './chart-card';
import { algorithmName } from './series';
import { hasTheorems, whyNoGuarantee } from './theorems';

export interface Verdict extends Omit<CaptionedGantt, 'heading'> {
  schedule: Schedule;
  name: string;
  motto: string;
  standing: Standing | undefined;
  caption: string;
}

function standingOf(t: Texts, schedule: Schedule, optimum: Optimum): Standing {
  const { makespan, worstDelay } = schedule;
  if (isOptimal(schedule, optimum) && !worstDelay) return { text: t.results.optimal, tone: 'good' };
  if (worstDelay !== undefined) return { text: delayText(t, optimum.instance, schedule), tone: 'plain' };
  const [least, most] = [makespan - bestOf(optimum).makespan, makespan - optimum.lowerBound];
  const percent = (100 * most) / optimum.lowerBound;
  const text = isOptimal(bestOf(optimum), optimum)
    ? t.results.above(most, t.page.decimal(percent, percent < 1 ? 2 : 0))
    : t.results.between(least, most);
  return { text, tone: 'plain' };
}

function guarantee(t: Texts, solved: Solved, analysis: Analysis): string {
  const { theorem = null, takesRule = false } = analysis.algorithms.find(({ id }) => id === solved.algorithm) ?? {};
  if (takesRule) return t.rule.caption(analysis.rule);
  if (theorem === null) return t.results.noTheorem;
  if (theorem === 2) return whyNoGuarantee(t, 2, analysis) ?? t.results.pd2Guarantee;
  const upperBound = solved.upperBound ?? 0;
  // Rounded up, or the sentence would promise too much.
  const ratio = Math.ceil((100 * upperBound) / Math.max(analysis.bounds.lowerBound, 1)) / 100;
  return whyNoGuarantee(t, 1, analysis) ?? t.results.greedyGuarantee(upperBound, t.page.decimal(ratio, 2));
}

function reason(t: Texts, { instance, bounds }: Analysis, optimum: Optimum): string {
  const { lowerBound, schedule, proof } = optimum;
  if (hasTimes(instance)) return proofText(t, optimum);
  if (optimum.offer) return t.results.notBest;
  if (proof === null || !isProved(optimum)) {
    return optimum.running
      ? t.results.searching(lowerBound, schedule.makespan)
      : t.results.unproved(lowerBound, schedule.makespan, t.page.decimal(optimum.seconds, 0));
  }
  if (instance.doors && proof !== 'search') return t.doors.byLoads(lowerBound);
  return {
    inboundLoad: t.results.byInbound(bounds.inboundLoad, bounds.leastTail),
    outboundLoad: t.results.byOutbound(bounds.outboundLoad, bounds.leastHead),
    johnson: t.results.byJohnson(lowerBound),
    search: t.results.bySearch(lowerBound - 1),
    parts: t.results.byParts(lowerBound - 1),
  }[proof];
}

export function verdicts(t: Texts, analysis: Analysis, optimum: Optimum): Verdict[] {
  const { instance, bounds } = analysis;
  const names: AlgorithmNames = t.algorithms;
  const proved = isProved(optimum);
  return [
    ...analysis.solved.map((solved): Verdict => {
      const { algorithm, schedule, blocks } = solved;
      return {
        algorithm,
        instance,
        schedule,
        lowerBound: bounds.lowerBound,
        blocks: blocks.length > 0 ? blocks : undefined,
        name: algorithmName(t, algorithm),
        motto: names[algorithm]?.motto ?? '',
        standing: standingOf(t, schedule, optimum),
        caption: guarantee(t, solved, analysis),
      };
    }),
    {
      algorithm: 'exact',
      instance,
      schedule: optimum.schedule,
      lowerBound: proved ? bounds.lowerBound : optimum.lowerBound,
      name: proved ? t.results.optimum : optimum.offer ? t.results.kept : t.results.bestSoFar,
      motto: proved ? t.results.bestPossible : '',
      standing: optimum.schedule.worstDelay
        ? standingOf(t, optimum.schedule, optimum)
        : proved
          ? { text: t.results.proved, tone: 'good' }
          : undefined,
      caption: reason(t, analysis, optimum),
    },
  ];
}

/** Without the bounds, blocks and captions that the shown value does not ask for. An unproved optimum keeps its own. */
export function verdictsOnShow(
  t: Texts,
  { added, withTheory, withMarks }: Showing,
  analysis: Analysis,
  optimum: Optimum,
): Verdict[] {
  const withBounds = withTheory || (optimum.proof !== null && !isProved(optimum));
  const hasCaption = (id: string): boolean =>
    id === 'exact' ? withBounds : added.includes(id) || (withTheory && hasTheorems(analysis));
  return verdicts(t, analysis, optimum).map((verdict) => ({
    ...verdict,
    lowerBound: withBounds ? verdict.lowerBound : undefined,
    blocks: withMarks && hasTheorems(analysis) ? verdict.blocks : undefined,
    caption: hasCaption(verdict.algorithm) ? verdict.caption : '',
  }));
}

interface Showing {
  added: readonly string[];
  withTheory: boolean;
  withMarks: boolean;
}

export const showingOf = (shown: Shown): Showing => ({
  added: shown.added,
  withTheory: showsTheory(shown),
  withMarks: showsD2Marks(shown),
});
