// Try it with a typed rule: its chart follows each keystroke, and two buttons put it to the test.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { at } from '#wasm';
import { ChartCard } from '../../charts/chart-card';
import { algorithmName } from '../../charts/series';
import { DockPlayer } from '../../dock/dock-player';
import { usePlayback } from '../../dock/playback';
import { texts } from '../../i18n';
import { useLatest } from '../../solver/use-latest';
import { useLab, type Lab } from '../../state/lab';
import { usePointer } from '../../state/pointer';
import { tileNames } from '../../ui/tile-names';
import { RuleField } from './rule-field';
import { outcomeOf, RULE_ID, type RuleRun } from './rule-outcome';
import { standingOf, TaskHead } from './task-head';

const MOST_LISTED = 60;
/** Small enough that the instance found can be understood by eye. */
const BREAKING = { algorithm: RULE_ID, trucks: 7, orders: 7, seed: 1, rounds: 1 };

function ChosenValues({ instance, schedule: { inboundSequence }, values }: RuleRun): JSX.Element {
  const t = texts.value;
  const { lightOf, pointsAt } = usePointer();
  const shown = inboundSequence.slice(0, MOST_LISTED);
  const nameOf = tileNames(instance.inbound, shown);
  const count = values.length / inboundSequence.length;
  const written = (value: number): string =>
    (Math.abs(value) < 1e9
      ? t.page.decimal(value + 0, Number.isInteger(value) ? 0 : 2)
      : value.toExponential(0)
    ).replace('-', '−');
  return (
    <div class="chosen">
      <p class="hint">{t.rule.chosen(shown.length, inboundSequence.length)}</p>
      <ol class="tiles inbound">
        {shown.map((index, place) => (
          <li
            key={index}
            class="node"
            title={at(instance.inbound, index).name}
            data-light={lightOf({ side: 'inbound', index })}
            {...pointsAt({ side: 'inbound', index })}
          >
            {nameOf(index)}
            <b>
              {values
                .slice(place * count, (place + 1) * count)
                .map(written)
                .join('; ')}
            </b>
          </li>
        ))}
      </ol>
    </div>
  );
}

function enterInCompare(lab: Lab): void {
  const { compare, instance } = lab.shown.peek();
  lab.change({
    view: 'experiment',
    tool: 'compare',
    compare: {
      ...compare,
      doors: instance.doors ?? compare.doors,
      others: [...new Set([...(compare.others ?? []), RULE_ID])],
    },
  });
}

export function RuleBench(): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const { instance, rule } = lab.shown.value;
  const outcome = useLatest(() => outcomeOf(instance, rule), [instance, rule]);
  // Half-typed rules are the usual case, so the last chart stays, on an axis that only grows.
  const kept = useRef<{ run?: RuleRun; longest: number }>({ longest: 1 });
  const isBlank = rule.trim() === '';
  if (isBlank || kept.current.run?.instance !== instance) kept.current = { longest: 1 };
  if (!isBlank && outcome?.run?.instance === instance)
    kept.current = { run: outcome.run, longest: Math.max(kept.current.longest, outcome.run.schedule.makespan) };
  const { run, longest } = kept.current;
  const playback = usePlayback(run);
  const name = algorithmName(t, RULE_ID);
  const isFaulty = outcome?.problem !== undefined;

  return (
    <div class={isFaulty ? 'stack workbench by-rule stale' : 'stack workbench by-rule'}>
      <div class="card stack task-card">
        <TaskHead title={t.rule.title} story={t.rule.story} />
        <RuleField
          rule={rule}
          problem={outcome?.rule === rule ? outcome.problem : undefined}
          onChange={(typed) => lab.change({ rule: typed })}
        />
      </div>
      {isBlank && <p class="card no-rule">{t.rule.noneYet}</p>}
      {run && (
        <ChartCard
          chart={{ instance, schedule: run.schedule, algorithm: RULE_ID, name, horizon: longest, playback }}
          standing={
            isFaulty ? { text: t.rule.stale, tone: 'plain' } : standingOf(t, lab.optimum.value, run, t.rule.optimalHere)
          }
        >
          <ChosenValues {...run} />
        </ChartCard>
      )}
      <div class="row end controls try-actions">
        <button type="button" disabled={isFaulty || isBlank} onClick={() => enterInCompare(lab)}>
          {t.rule.compare}
        </button>
        <button
          type="button"
          class="primary"
          disabled={isFaulty || isBlank}
          onClick={() => lab.change({ view: 'experiment', tool: 'worst', worst: BREAKING })}
        >
          {t.rule.breakIt}
        </button>
      </div>
      {run && <DockPlayer runs={[{ ...run, id: RULE_ID, name }]} playback={playback} />}
    </div>
  );
}
