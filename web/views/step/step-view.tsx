import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { HEURISTICS } from '#wasm';
import { ChartCard } from '../../charts/chart-card';
import { Graph } from '../../editor/graph';
import { InstancePanel } from '../../editor/instance-panel';
import { BackToPaper } from '../../extensions/back-to-paper';
import { extensionOf } from '../../extensions/extensions';
import { texts, type Texts } from '../../i18n';
import type { Analysis } from '../../solver/analysis';
import { isPhone } from '../../state/display';
import { useLab } from '../../state/lab';
import type { OperationId } from '../../state/pointer';
import { Segmented, Toggle } from '../../ui/fields';
import { WithMath } from '../../ui/math';
import { isEmpty, NothingYet } from '../nothing-yet';
import { WithAnalysis } from '../with-analysis';
import { Choices } from './choices';
import { CODE_LINES, momentAt, MOST_STEPPED, type Trace } from './frames';
import { narrate } from './narration';
import { chartAt, graphKey, nodeAt } from './pictures';
import { feedback, questionAfter } from './question';
import { StandInNote } from './stand-in-note';
import { Transport } from './transport';
import { useTrace } from './use-trace';

interface Answer {
  /** Shown while the view is at this step of this trace. */
  trace: Trace;
  step: number;
  isRight: boolean;
  text: (t: Texts) => string;
}

function Stepper({ trace }: { trace: Trace }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const { algorithm, predict, present } = lab.shown.value;
  const last = trace.frames.length - 1;
  const step = Math.min(lab.shown.value.step, last);
  const moment = useMemo(() => momentAt(trace, step), [trace, step]);
  const chart = useMemo(() => chartAt(t, moment), [t, moment]);
  const question = predict ? questionAfter(moment) : undefined;
  const [lastAnswer, setAnswer] = useState<Answer>();
  const answer = predict && lastAnswer?.trace === trace && lastAnswer.step === step ? lastAnswer : undefined;
  const { instance } = trace.analysis;
  const firstTries = useMemo(() => new Map<number, boolean>(), [trace]);

  const goTo = (target: number): void => {
    if (target === 0) firstTries.clear();
    setAnswer(undefined);
    lab.change({ step: target });
  };
  const pick = ({ side, index }: OperationId): void => {
    if (question?.side !== side || !question.candidates.includes(index)) return;
    const isRight = question.allowed.includes(index);
    if (!firstTries.has(step)) firstTries.set(step, isRight);
    if (isRight) {
      // The button goes away with its answer, and the keyboard would lose its place.
      if (document.activeElement?.closest('.question')) document.querySelector<HTMLElement>('.narration')?.focus();
      goTo(step + 1);
    }
    setAnswer({
      trace,
      step: isRight ? step + 1 : step,
      isRight,
      text: (words) => feedback(words, moment, question, index),
    });
  };

  // On a phone and in Present, the head of the instance's panel is out of sight.
  const isNoteNarrated = step === 0 && !predict && (isPhone.value || present);

  return (
    <div class={predict ? 'split predicting' : 'split'}>
      <InstancePanel note={<StandInNote />}>
        <Graph
          instance={instance}
          lookOf={(operation) => nodeAt(t, moment, operation, predict)}
          follow={moment.current}
          onPick={pick}
          compact={isPhone.value}
        />
        <p class="hint graph-key">
          <WithMath text={graphKey(t, moment)} />
        </p>
      </InstancePanel>
      <div class="stack stepper">
        <div class="card stack step-controls">
          <div class="row spread">
            <Segmented
              label={t.step.algorithmLabel}
              value={algorithm}
              choices={HEURISTICS}
              names={Object.fromEntries(HEURISTICS.map((id) => [id, t.algorithms[id].name]))}
              onChange={(chosen) => lab.change({ algorithm: chosen, step: 0 })}
            />
            {predict && (
              <p class="score" title={t.step.scoreHint}>
                {t.step.score([...firstTries.values()].filter(Boolean).length, firstTries.size)}
              </p>
            )}
            <Toggle label={t.step.predict} value={predict} onChange={(on) => lab.change({ predict: on })} />
          </div>
          <Transport step={step} last={last} isAsking={question !== undefined} goTo={goTo} />
          <div class="stack snug narration" role="status" tabIndex={-1}>
            {answer && <p class={answer.isRight ? 'feedback right' : 'feedback wrong'}>{answer.text(t)}</p>}
            {answer?.isRight !== false && <p class="sentence">{narrate(t, moment, question !== undefined)}</p>}
            {isNoteNarrated && <StandInNote isBrief />}
          </div>
          {predict && (
            <p class="asked" aria-live="polite">
              {question && t.step.ask[question.kind]}
            </p>
          )}
        </div>
        {predict && <Choices instance={instance} question={question} isAtEnd={step === last} onPick={pick} />}
        <ChartCard
          chart={{
            ...chart,
            name: t.algorithms[trace.algorithm].name,
            current: moment.current,
            passive: true,
          }}
          motto={t.algorithms[trace.algorithm].motto}
        />
        <ol class="card code" aria-label={t.step.codeLabel}>
          {t.step.code[trace.algorithm].map((line, number) => (
            <li key={line} aria-current={CODE_LINES[moment.frame.kind] === number ? 'step' : undefined}>
              <WithMath text={line} />
            </li>
          ))}
        </ol>
      </div>
    </div>
  );
}

function Traced({ analysis }: { analysis: Analysis }): JSX.Element {
  const t = texts.value;
  const { algorithm } = useLab().shown.value;
  const { instance } = analysis;
  const trace = useTrace(analysis, algorithm);
  const extension = extensionOf(instance);
  if (isEmpty(instance)) return <NothingYet />;
  if (typeof trace === 'object') return <Stepper trace={trace} />;
  return (
    <div class="split">
      <InstancePanel>
        <Graph instance={instance} />
      </InstancePanel>
      {extension ? (
        <div class="card stack beyond-paper">
          <p>{extension.words(t).noSteps}</p>
          <BackToPaper instance={instance} />
        </div>
      ) : (
        <p class="card">{trace === 'tooLarge' ? t.step.tooLarge(MOST_STEPPED) : t.page.working}</p>
      )}
    </div>
  );
}

export function StepView(): JSX.Element {
  return <WithAnalysis>{(analysis) => <Traced analysis={analysis} />}</WithAnalysis>;
}
