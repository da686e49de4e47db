// Try it as a still: the student's own chart or the rule's, and the answers only once they are revealed.
import { pack } from '#wasm';
import { algorithmName } from '../../charts/series';
import type { Texts } from '../../i18n';
import { ask } from '../../solver/client';
import { finishedChart, resultCharts, withCharts } from '../../stills/of-results';
import { bareStill, type Showing, type Still, type StillChart } from '../../stills/still';
import { outcomeOf, RULE_ID } from './rule-outcome';
import { standingOf } from './task-head';

async function ownChart(
  t: Texts,
  { shown: { instance, ownOrder, ownOutbound }, optimum }: Showing,
): Promise<StillChart> {
  const sequence = ownOrder ?? instance.inbound.map((_, truck) => truck);
  const schedule = await ask('schedule', pack(instance), sequence, ownOutbound ?? undefined);
  const standing = standingOf(t, optimum, { instance, schedule }, ownOrder ? t.tryIt.reached : t.tryIt.asListed);
  return { ...finishedChart('own', t.tryIt.yours, instance, schedule), caption: standing?.text };
}

/** None while the rule is blank or has an error. */
async function ruleCharts(t: Texts, { shown: { instance, rule }, optimum }: Showing): Promise<StillChart[]> {
  const { run } = await outcomeOf(instance, rule);
  if (!run) return [];
  const caption = standingOf(t, optimum, run, t.rule.optimalHere)?.text;
  return [{ ...finishedChart(RULE_ID, algorithmName(t, RULE_ID), instance, run.schedule), caption }];
}

export async function tryStill(t: Texts, showing: Showing): Promise<Still> {
  const { tryMode, revealed, zoom } = showing.shown;
  const still = bareStill(t, showing);
  if (tryMode === 'rule') return withCharts(still, await ruleCharts(t, showing), null);
  const own = await ownChart(t, showing);
  return revealed ? withCharts(still, [own, ...resultCharts(t, showing)], zoom) : withCharts(still, [own], null);
}
