import { andEn, countEn } from '../../grammar';

export const pd2 = {
  fewest: {
    title: 'PD2: the order that lacks the fewest',
    notes: [
      'To run PD2 by hand, write beside each order how many trucks it lacks. Take an order with the smallest number, unload its trucks, and strike them out with all their arcs. Then count again, and repeat. Trucks that no order needs go last.',
    ],
    lacks: (count: number): string => `lacks ${count}`,
    start:
      'The paper’s second rule is called PD2. It looks at the orders and not at the trucks. It counts how many trucks each order still lacks.',
    recount: 'Unloaded trucks leave the graph, and PD2 counts again.',
    fewest: (order: string, lacked: number): string => `${order} lacks the fewest trucks, just ${lacked}.`,
    take: (order: string, trucks: string[]): string => `PD2 unloads ${andEn(trucks)}, and then ${order} is assembled.`,
    tie: (orders: string[], lacked: number): string =>
      `${andEn(orders)} lack the fewest, ${lacked} each, and we take the first listed.`,
    ready: (order: string): string => `${order} lacks nothing now. It is assembled as soon as the crew is free.`,
    done: (end: number): string =>
      `And so on, until no order is left. PD2 ends at ${end}. That is the whole rule: take the order that lacks the fewest trucks, unload them if there are any, and count again.`,
  },
  floor: {
    title: 'When every truck serves two orders',
    notes: [
      'This is the lower bound from before, for a special case. The plan is now to show that PD2 always reaches it. Then no schedule can be shorter than PD2’s.',
    ],
    name: 'Lemma 1.',
    twoArcs:
      'This graph is special: every truck has exactly two arcs. Such days, with every job taking 1, form the class D2. We will prove that PD2 is optimal on all of them. First, how early could any sequence end?',
    twoFollow: (n: number): string =>
      `Whichever truck is last, its two orders come after all the unloading. So no sequence ends before $n + 2$, which here is $${n} + 2 = ${n + 2}$.`,
    waitsFirst: (m: number): string =>
      `Here every order needs a truck. So assembly waits at least 1, and then has $m$ orders to do. So no sequence ends before $m + 1$, which here is $${m} + 1 = ${m + 1}$.`,
    readyAtOnce: (m: number): string =>
      `Here an order needs no truck, so assembly can start at once. Still, no sequence ends before $m = ${m}$.`,
    lemma:
      'In D2, no sequence ends before $max{n + 2, m + 1}$. If some order needs no truck at all, $m$ takes the place of $m + 1$. Here:',
  },
  finish: {
    title: 'The finish line',
    notes: [
      'When PD2 takes an order, the finish line is the trucks unloaded, that order’s included, plus the orders left, itself included. It is where the day would end if assembly began that order as soon as its trucks were in, and never paused again.',
      'The day cannot end before any of these lines, since the orders left must follow those trucks one by one. And it ends exactly on one of them: the line of the last order that assembly had to wait for. So it ends at the furthest.',
    ],
    line: 'finish line',
    trucksIn: (count: number): string => countEn(count, 'truck'),
    ordersLeft: (count: number): string => `${countEn(count, 'order')} left`,
    first: (order: string, trucks: number, orders: number, sum: string): string =>
      `When will PD2 end? It first takes ${order}, which can start after ${countEn(trucks, 'truck')}. Then ${orders} orders are left, counting ${order}. Even with no pause, assembling them lasts until ${sum}. The row below shows this sum.`,
    defined:
      'We call that time a finish line. Each order that PD2 takes gives one: the trucks unloaded, its own too, in blue, plus the orders left, itself too, in orange. PD2’s day cannot end before it.',
    right: (order: string, lacked: number, sum: string): string =>
      `Next PD2 takes ${order}, which lacks ${lacked} trucks. Against the row above, that is ${lacked} more trucks unloaded and one order fewer left. The line moves right, to ${sum}.`,
    stays: (order: string, sum: string): string =>
      `${order} lacks 1 truck. That is one more truck unloaded, and one order fewer left. The line stays where it was, at ${sum}.`,
    left: (order: string, sum: string): string =>
      `${order} lacks no truck, so there is just one order fewer. The line moves left, to ${sum}. That does not shorten the day, as it cannot end before the earlier lines either.`,
    furthest: (order: string, time: number): string =>
      `Take the order that begins assembly’s last unbroken run, here ${order}. It starts just as its trucks are in, so the day ends exactly on its line, ${time}. No line lies beyond the end. So PD2 always ends at the furthest line.`,
    rule: 'So only moves to the right can make the day longer. And the line moves right only when the order taken lacks 2 trucks or more. How far right can such a step take it?',
  },
  limit: {
    title: 'How far right can the line go?',
    notes: [
      'The idea is that PD2 takes a costly order only when all the orders are costly. Then many trucks are still waiting, and they must be unloaded in any schedule. So the delay is one that no sequence could avoid.',
      'In letters: $V$ orders are left, and the one taken lacks $t ≥ 2$ trucks. Then each lacks at least $t$, so at least $tV$ arcs and $tV / 2$ trucks are left. The step unloads $t$ of them, which leaves at least $tV / 2 − t = t(V − 2) / 2$ to come. A truck that is left has two orders left, so $V ≥ 2$, and that is at least $V − 2$. So at most $n − (V − 2)$ trucks have been unloaded, and adding the $V$ orders puts the line at $n + 2$ at most.',
    ],
    beforeStep: 'Before this step',
    afterStep: 'When this step’s trucks are unloaded',
    trucks: 'trucks',
    orders: 'orders',
    unloaded: (count: number): string => `${count} unloaded`,
    coming: (count: number): string => `${count} to come`,
    allLack: (order: string, lacked: number, left: number): string =>
      `Go back to a move to the right. PD2 took ${order}, which lacked ${lacked} trucks. But PD2 always takes the order that lacks the fewest. So each of the ${left} orders left lacked at least ${lacked}.`,
    trucksLeft: (lacked: number, left: number, trucks: number): string =>
      `That makes at least $${left} × ${lacked} = ${left * lacked}$ arcs. In D2 each truck has just two arcs, so at least ${trucks} trucks were left. There were at least as many trucks left as orders.`,
    toCome: (order: string, lacked: number, left: number, toCome: number): string =>
      `This step unloads ${lacked} of those trucks, so at least ${toCome} are still to come. All ${left} orders are still left, counting ${order}. So the orders left outnumber the trucks to come by at most 2.`,
    twoPast: (limit: number): string =>
      `Lay the trucks to come and the orders left side by side. The trucks end at $n$, so the orange row ends at most 2 later. Its end is the finish line: $n + 2$ at most, here ${limit}.`,
    lacksThree: (lacked: number, left: number, trucks: number): string =>
      `What if the order lacks ${lacked}? On this other day, ${left} orders lack ${lacked} each: ${left * lacked} arcs, so ${trucks} trucks. The step unloads ${lacked}, and ${trucks - lacked} are still to come. Again the line stays within $n + 2$.`,
    letters: (lacked: number, left: number): string =>
      `Now in letters. $V$ orders are left, and the one taken lacks $t ≥ 2$ trucks; here $V = ${left}$ and $t = ${lacked}$. Each order lacks at least $t$. That makes at least $tV$ arcs, and so at least $tV / 2$ trucks.`,
    algebra:
      'The step unloads $t$ trucks, so at least $tV / 2 − t = t(V − 2) / 2$ are still to come. A waiting truck has both its orders left, so $V ≥ 2$. As $t / 2 ≥ 1$, at least $V − 2$ trucks are to come.',
    always:
      'With $V$ orders left and at least $V − 2$ trucks to come, the orange row ends at most 2 after $n$. So whenever the order taken lacks 2 trucks or more, the finish line lands at $n + 2$ at most.',
    neverRight: 'On your instance no order that PD2 takes lacks 2 trucks or more, so the line never moves right.',
  },
  optimal: {
    title: 'PD2 cannot be beaten on D2',
    notes: [
      'If the very first order lacks 2 trucks or more, the count of the last scene applies to it too, and its line is at $n + 2$ at most. If it lacks none, its line is at $m$, just as in Lemma 1.',
      'This proof is not the paper’s. The paper cuts the schedule into blocks, and the next three scenes follow its route.',
    ],
    name: 'Theorem 2.',
    twoWalls:
      'To sum up: a first order that lacks one truck puts the line at $m + 1$, or at $m$ if it lacks none. Any order lacking 2 or more puts it at $n + 2$ at most. Nothing else moves it right.',
    manyOrders: (start: number): string =>
      `So the furthest line is either the first, or at most $n + 2$. On this other day it is the first, $m + 1 = ${start}$. From there the line only stays or moves left.`,
    theorem:
      'In D2, PD2 is optimal. It ends by the larger of $n + 2$ and $m + 1$ (or $m$), and by Lemma 1 no sequence ends earlier. This short proof is ours, not the paper’s. Here:',
  },
  quizPd2: {
    title: 'Check yourself: PD2’s next step',
    notes: [] as string[],
    question: (order: string): string =>
      `On this new day, PD2 has already taken ${order}. Which order does it take next, and will the finish line move? Pick the order in the graph.`,
    right: (order: string): string =>
      `One of ${order}’s trucks is already unloaded, so it lacks only 1, the fewest. One more truck and one order fewer: the finish line stays where it is.`,
    wrong: (order: string, lacks: number): string =>
      `${order} lacks ${lacks} trucks, so it would move the finish line right. Another order lacks fewer, as one of its trucks is already unloaded.`,
    taken: (order: string): string => `${order} has been assembled already. Pick one of the others.`,
  },
};
