// What the three scenes of Theorem 2's short proof share: PD2's run with each order's finish line.
import type { JSX } from 'preact';
import { at, pack, type FinishLine, type Instance } from '#wasm';
import { texts } from '../../../i18n';
import { ask } from '../../../solver/client';
import type { Study } from '../../../solver/use-example';
import { useLatest } from '../../../solver/use-latest';
import { MOST_STEPPED, toTrace } from '../../step/frames';
import { Loading } from '../plate';
import { Uncovered, underTheorem, type Figure } from '../study';
import { takingsOf, type Taking } from './takings';

export interface Lined {
  study: Study;
  steps: (FinishLine & Taking)[];
  /** The first step whose line is the furthest. */
  furthest: number;
}

const isTooLarge = ({ inbound, outbound }: Instance): boolean => inbound.length + outbound.length > MOST_STEPPED;

export function useLined(study: Study | undefined): Lined | undefined {
  return useLatest(async () => {
    if (!study || isTooLarge(study.instance)) return undefined;
    const lines = await ask('finishLines', pack(study.instance));
    if (!lines) return undefined;
    const takings = takingsOf(toTrace(study, 'pd2', await ask('steps', study.instance, 'pd2')));
    return {
      study,
      steps: lines.map((line, place) => ({ ...at(takings, place), ...line })),
      furthest: lines.findIndex(({ time }) => time === study.pd2.schedule.makespan),
    };
  }, [study?.instance]);
}

export const withLines = (Shown: (props: Lined) => JSX.Element): Figure =>
  underTheorem(2, ({ study }) => {
    const lined = useLined(study);
    if (isTooLarge(study.instance)) return <Uncovered study={study} reason={texts.value.step.tooLarge(MOST_STEPPED)} />;
    return lined ? <Shown {...lined} /> : <Loading />;
  });
