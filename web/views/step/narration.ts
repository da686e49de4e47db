// One sentence for each step, with the instance's own numbers.
import { arcCount, at } from '#wasm';
import { unneededTrucks } from '../../charts/blocks-apart';
import type { Texts } from '../../i18n';
import { degreeOf, fractionOf, type Moment } from './frames';

/** With `hidesNext` it does not name the runner-up, which is the answer to the next question. */
export function narrate({ step: t }: Texts, moment: Moment, hidesNext: boolean): string {
  const { frame, algorithm, analysis } = moment;
  const { instance, greedy, pd2, bounds } = analysis;
  const { schedule } = analysis[algorithm];
  const truck = (index: number): string => at(instance.inbound, index).name;
  const order = (index: number): string => at(instance.outbound, index).name;
  const release = (index: number): number => at(schedule.release, index);
  const start = (index: number): number => at(schedule.outboundStart, index);

  switch (frame.kind) {
    case 'start':
      return t.start[algorithm];
    case 'countDegrees':
      return t.countDegrees(arcCount(instance));
    case 'rankTruck': {
      const { rival, reason } = frame;
      if (rival === null) return t.lastTruck(truck(frame.truck));
      const fraction = fractionOf(moment, frame.truck);
      if (hidesNext) return t.withoutRival(truck(frame.truck), degreeOf(moment, frame.truck), fraction);
      const facts = [truck(frame.truck), degreeOf(moment, frame.truck), truck(rival)] as const;
      if (reason === 'degree') return t.byDegree(...facts, degreeOf(moment, rival));
      return reason === 'fraction'
        ? t.byFraction(...facts, fraction, fractionOf(moment, rival))
        : t.byIndex(...facts, fraction);
    }
    case 'findQ':
      return (
        t.findQ(frame.q, frame.covered, arcCount(instance), instance.outbound.length, frame.threshold) +
        (greedy.upperBound === null ? t.qNoPromise : t.qPromise(greedy.upperBound))
      );
    case 'releaseOrders':
      return t.releaseOrders;
    case 'placeOrder':
      return start(frame.order) > frame.machineFree
        ? t.placeAfterIdle(order(frame.order), release(frame.order), frame.machineFree)
        : t.placeAtOnce(order(frame.order), release(frame.order), start(frame.order));
    case 'greedyDone':
      return t.greedyDone(schedule.makespan, bounds.lowerBound);
    case 'takeReadyOrder':
      return t.takeReady(order(frame.order), start(frame.order));
    case 'chooseOrder':
      return t.choose(
        order(frame.order),
        frame.missing,
        frame.allowed.filter((other) => other !== frame.order).map(order),
        frame.block,
        frame.opensBlock,
      );
    case 'unloadTruck': {
      const from = at(schedule.inboundStart, frame.truck);
      if (frame.order === null) return t.unloadUnneeded(truck(frame.truck), from);
      const arcs = instance.outbound.filter(({ needs }) => needs.includes(frame.truck)).length;
      return t.unload(
        truck(frame.truck),
        order(frame.order),
        from,
        from + at(instance.inbound, frame.truck).duration,
        arcs,
      );
    }
    case 'assembleOrder':
      return t.assemble(order(frame.order), release(frame.order), start(frame.order));
    case 'blocksApart':
      return t.blocksApart(pd2.blocks.length, unneededTrucks(analysis).length);
    case 'blocksJoined':
      return t.blocksJoined(schedule.makespan);
  }
}
