import { createInstance, DAY, LIMITS, momentText, parseStart, type Moment } from '#wasm';
import type { Lab } from '../../state/lab';
import { notify } from '../../state/notices';

/** Without two dates, the shorter way round the clock. */
function minutesBetween(from: Moment, to: Moment): number {
  const minutes = to.minute - from.minute;
  if (from.day !== undefined && to.day !== undefined) return (to.day - from.day) * DAY + minutes;
  return minutes - DAY * Math.round(minutes / DAY);
}

/** Arrivals and due times keep their places on the clock. */
export function setStart(lab: Lab, start: Moment | undefined): void {
  const day = lab.shown.peek().unmoved ?? lab.instance.peek();
  const shift = start && day.start !== undefined ? minutesBetween(parseStart(day.start), start) : 0;
  const moved = (time: number | undefined): number | undefined =>
    time === undefined ? undefined : Math.min(LIMITS.moment, Math.max(0, time - shift));
  const changed = createInstance({
    ...day,
    start: start && momentText(start),
    inbound: day.inbound.map((truck) => ({ ...truck, arrival: moved(truck.arrival) })),
    outbound: day.outbound.map((order) => ({ ...order, due: moved(order.due) })),
  });
  lab.editInstance(changed, { burst: 'start' }, { unmoved: day.start === undefined ? null : day });
  const times = [...day.inbound.map(({ arrival }) => arrival), ...day.outbound.map(({ due }) => due)];
  const early = times.filter((time) => time !== undefined && time < shift).length;
  if (early > 0) notify({ topic: 'action', tone: 'info', text: (t) => t.plan.beforeStart(early) });
}
