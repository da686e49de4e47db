import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { blocksApart } from '../../charts/blocks-apart';
import { ChartCard } from '../../charts/chart-card';
import { qBracket } from '../../charts/q-bracket';
import { Graph } from '../../editor/graph';
import { FIRST_TIGHT, galleryKey, openExample, titleOf } from '../../examples/gallery';
import { texts } from '../../i18n';
import type { Analysis } from '../../solver/analysis';
import type { Source } from '../../state/session';
import { session } from '../../state/store';
import { WithMath } from '../../ui/math';
import { WithAnalysis } from '../with-analysis';

const TAILS_LISTED = 8;

const Text = ({ text }: { text: string }): JSX.Element => (
  <p>
    <WithMath text={text} />
  </p>
);

const Formula = ({ parts }: { parts: string[] }): JSX.Element => (
  <span class="formula">
    {parts.map((part) => (
      <WithMath text={`$${part}$`} />
    ))}
  </span>
);

function Claim({
  name,
  text,
  proof,
  children,
}: {
  name: string;
  text: string;
  proof: string;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="claim">
      <p>
        <b>{name}</b> <WithMath text={text} />
      </p>
      {children}
      <p>
        <i>{texts.value.theory.idea}</i> <WithMath text={proof} />
      </p>
    </div>
  );
}

function Here({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <div class="here">
      <p class="hint">{texts.value.theory.here}</p>
      {children}
    </div>
  );
}

function ExampleButton({ source, label }: { source: NonNullable<Source>; label?: string }): JSX.Element {
  return (
    <button type="button" onClick={() => openExample(source)}>
      {label ?? texts.value.examples.titles[galleryKey(source)]}
    </button>
  );
}

function GreedySection({ analysis }: { analysis: Analysis }): JSX.Element {
  const t = texts.value;
  const words = t.theory.greedy;
  const { instance, greedy, bounds } = analysis;
  const { schedule, q, upperBound } = greedy;
  const brackets = useMemo(() => qBracket(analysis), [analysis]);
  return (
    <section>
      <h3>{words.title}</h3>
      <Text text={words.text} />
      <Claim name={words.theoremName} text={words.theorem} proof={words.proof}>
        <Formula parts={['C_max ≤ max{q + m, n};', 'C_max / C^* ≤ max{q + m, n} / LB']} />
      </Claim>
      <Here>
        {upperBound === null || q === null ? (
          <p>{words.notUnit}</p>
        ) : (
          <Formula
            parts={[
              `C_max = ${schedule.makespan}`,
              `≤ max{${q} + ${instance.outbound.length}, ${instance.inbound.length}} = ${upperBound};`,
              `C_max / C^* ≤ ${upperBound} / ${bounds.lowerBound}`,
            ]}
          />
        )}
        <ChartCard
          chart={{
            algorithm: 'greedy',
            name: t.results.names.greedy,
            instance,
            schedule,
            brackets,
            lowerBound: bounds.lowerBound,
            horizon: schedule.makespan,
          }}
        />
      </Here>
      <p>{words.tight}</p>
      <div class="row chrome">
        <ExampleButton source={FIRST_TIGHT} />
        <ExampleButton source="worstGreedy" />
      </div>
    </section>
  );
}

function Pd2Section({ analysis }: { analysis: Analysis }): JSX.Element {
  const t = texts.value;
  const words = t.theory.pd2;
  const { instance, pd2, bounds } = analysis;
  const apart = useMemo(() => blocksApart(t, analysis), [t, analysis]);
  const tails =
    pd2.blocks
      .slice(0, TAILS_LISTED)
      .map(({ level, tail }) => `${tail} (BL${level})`)
      .join(', ') + (pd2.blocks.length > TAILS_LISTED ? ', …' : '');
  return (
    <section>
      <h3>{words.title}</h3>
      <Text text={words.text} />
      <Claim name={words.lemma1Name} text={words.lemma1} proof={words.lemma1Proof} />
      <Claim name={words.lemma2Name} text={words.lemma2} proof={words.lemma2Proof} />
      <Claim name={words.theoremName} text={words.theorem} proof={words.proof} />
      <Here>
        {bounds.lemma1 === null ? (
          <Text text={words.outside} />
        ) : (
          <Formula
            parts={[
              `C_max = ${pd2.schedule.makespan}`,
              `= max{${instance.inbound.length} + 2, ${instance.outbound.length}${bounds.leastHead === 0 ? '' : ' + 1'}}`,
            ]}
          />
        )}
        <ChartCard chart={{ ...apart, name: t.results.names.pd2 }} />
        {tails !== '' && <p>{words.tails(tails)}</p>}
      </Here>
      <div class="row chrome">
        <ExampleButton source="worked" />
      </div>
    </section>
  );
}

function Article({ analysis }: { analysis: Analysis }): JSX.Element {
  const t = texts.value;
  const { problem, bound, misprint, credit, title } = t.theory;
  const { inboundLoad, outboundLoad, leastHead, leastTail, lowerBound, printedBound, unitDurations } = analysis.bounds;
  const corrected = [`max{${inboundLoad} + ${leastTail}, ${outboundLoad} + ${leastHead}}`, `= ${lowerBound}`];
  const [licences, setLicences] = useState('');
  return (
    <article class="card theory">
      <h2>{title}</h2>
      <section>
        <h3>{problem.title}</h3>
        {problem.text.map((text) => (
          <Text key={text} text={text} />
        ))}
        <Here>
          <p>
            {titleOf(t, session.value)}:{' '}
            <WithMath text={`$n = ${analysis.instance.inbound.length}$, $m = ${analysis.instance.outbound.length}$`} />
          </p>
          <Graph instance={analysis.instance} />
        </Here>
      </section>
      <section>
        <h3>{bound.title}</h3>
        <p>{bound.text}</p>
        <Formula parts={['LB = max{n + d_min^A, m + d_min^B}']} />
        <Here>
          {!unitDurations && <p>{bound.weighted}</p>}
          <Formula parts={['LB =', ...corrected]} />
        </Here>
      </section>
      <GreedySection analysis={analysis} />
      <Pd2Section analysis={analysis} />
      <section>
        <h3>{misprint.title}</h3>
        <Text text={misprint.text} />
        <Here>
          <p>
            {misprint.printed}{' '}
            <Formula
              parts={[`max{${outboundLoad} + ${leastTail}, ${inboundLoad} + ${leastHead}}`, `= ${printedBound}`]}
            />
          </p>
          <p>
            {misprint.corrected} <Formula parts={corrected} />
          </p>
        </Here>
        <div class="row chrome">
          <ExampleButton source="misprint" label={misprint.open} />
        </div>
      </section>
      <section>
        <h3>{credit.title}</h3>
        <p>{credit.text}</p>
        <details
          class="chrome"
          onToggle={() =>
            setLicences(document.querySelector<HTMLTemplateElement>('#notices')?.content.textContent ?? '')
          }
        >
          <summary>{credit.licences}</summary>
          <pre>{licences}</pre>
        </details>
      </section>
    </article>
  );
}

export function TheoryView(): JSX.Element {
  return <WithAnalysis>{(analysis) => <Article analysis={analysis} />}</WithAnalysis>;
}
