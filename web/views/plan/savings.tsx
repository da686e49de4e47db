// The planner's question: what would one more door on either side save?
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { doorsOf, LIMITS, pack, SIDES, withDoors, type Instance, type SearchStatus, type Side } from '#wasm';
import { texts, type Texts } from '../../i18n';
import { SolverClient, withRecovery } from '../../solver/client';
import { latestOnly } from '../../solver/latest';
import type { Optimum } from '../../solver/optimum';
import { sliceSeconds } from '../../solver/spawn';
import { useLab, type Lab } from '../../state/lab';
import { notifyError } from '../../state/notices';
import { spanText } from '../../times/delays';

const SECONDS_A_SIDE = 3;

const client = new SolverClient();
/** With one more door on a side. Null where it has the most already. */
const widened = signal<({ instance: Instance } & Partial<Record<Side, SearchStatus | null>>) | null>(null);

async function solveWider(lab: Lab, instance: Instance, side: Side): Promise<SearchStatus | null> {
  const doors = doorsOf(instance);
  if (doors[side] === LIMITS.doors) return null;
  await client.call('startSearch', pack(withDoors(instance, { ...doors, [side]: doors[side] + 1 })), {
    memoryLimit: 32,
  });
  const slices = Math.ceil(SECONDS_A_SIDE / sliceSeconds());
  for (let slice = 1; ; slice++) {
    const now = lab.optimum.peek();
    if (now?.instance !== instance) return null;
    // Whatever works with fewer doors works here too.
    const { inboundSequence, outboundSequence } = now.schedule;
    const offer = slice === 1 || slice === slices ? { inboundSequence, outboundSequence } : null;
    const { status } = await client.call('advanceSearch', { timeLimit: sliceSeconds() }, null, offer);
    if ((status.optimal && status.polishing !== true) || slice === slices) return status;
  }
}

const workOut = latestOnly(
  async ({ lab, instance }: { lab: Lab; instance: Instance }) => {
    for (const side of SIDES) {
      if (widened.peek()?.instance !== instance) widened.value = { instance };
      if (widened.peek()?.[side] !== undefined) continue;
      const bounds = await withRecovery(() => solveWider(lab, instance, side));
      if (lab.optimum.peek()?.instance !== instance) return;
      widened.value = { ...widened.peek(), instance, [side]: bounds };
    }
  },
  () => undefined,
  notifyError,
);

/** A saving is a range until both optima are proved. */
function savingText(
  t: Texts,
  { instance, schedule, lowerBound, worstDelayBound = 0 }: Optimum,
  wider: SearchStatus,
): string {
  const words = t.plan.saves;
  const span = (length: number): string => spanText(t, instance, length);
  const amount = (least: number, most: number): string => {
    if (least >= most) return words.exactly(span(most));
    return least <= 0 ? words.atMost(span(most)) : words.between(span(least), span(most));
  };
  const { makespan, worstDelay = 0, totalDelay = 0 } = schedule;
  if (worstDelay === 0)
    return makespan === wider.lowerBound
      ? words.nothing
      : words.day(amount(lowerBound - wider.makespan, makespan - wider.lowerBound));
  if (wider.worstDelay === 0) return words.allOnTime;
  const most = worstDelay - (wider.worstDelayBound ?? 0);
  if (most > 0) return words.worstDelay(amount(worstDelayBound - (wider.worstDelay ?? 0), most));
  const ofTotal = totalDelay - (wider.totalDelay ?? 0);
  if (ofTotal > 0) return words.totalDelay(span(ofTotal));
  return makespan > wider.makespan ? words.endOnly(span(makespan - wider.makespan)) : words.notWorst;
}

export function Savings({ now }: { now: Optimum }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  // The plan itself goes first, so that the two searches do not share a processor.
  useEffect(() => {
    if (!now.running) workOut({ lab, instance: now.instance });
  }, [now.instance, now.running]);
  const known = widened.value?.instance === now.instance ? widened.value : undefined;
  const isKnown = known?.inbound !== undefined && known.outbound !== undefined;
  const sentence = (side: Side): string => (known?.[side] ? t.plan.oneMore[side](savingText(t, now, known[side])) : '');
  return (
    <p class="savings" aria-live="polite" aria-busy={!isKnown}>
      {isKnown ? SIDES.map((side) => <span key={side}>{sentence(side)} </span>) : t.plan.weighing}
    </p>
  );
}
