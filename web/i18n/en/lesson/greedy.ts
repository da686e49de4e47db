import { andEn, countEn } from '../../grammar';

export const greedy = {
  greedy: {
    title: 'Gr: the most needed truck first',
    notes: [
      'To run Gr by hand, write each truck’s number of arcs beside it, and sort the trucks by it, largest first. Where trucks tie, add up the arcs of each one’s orders, and take the smaller total first. All these numbers are counted once, on the whole graph.',
      'The paper writes a truck’s arcs as $d^A$ and an order’s as $d^B$, and breaks a tie by the larger fraction $d^A / Σ d^B$. Tied trucks have the same $d^A$, so that is the same as the smaller total.',
    ],
    count:
      'A paper by A. A. Romanova gives two quick rules. The first is Gr, short for “greedy”. It begins by counting each truck’s arcs, which is how many orders need that truck.',
    first: (truck: string, degree: number): string =>
      `Gr unloads the trucks by that count, largest first. ${truck} is needed by ${countEn(degree, 'order')}, the most, so it goes first.`,
    next: (truck: string, degree: number): string =>
      `Of the trucks that are left, ${truck} has the largest count, ${degree}. It goes next.`,
    total: (total: number): string => `total ${total}`,
    tie: (truck: string, sum: string): string =>
      `Now several trucks have the same count. To break the tie, write beside each order how many trucks it needs in all. Add those numbers over a truck’s orders. The smallest total goes next: ${truck}, with ${sum}.`,
    tieAgain: (truck: string, sum: string): string =>
      `Another tie, broken the same way: ${truck} has the smallest total, ${sum}. If the totals were equal too, we would take the first listed.`,
    listed: (truck: string): string =>
      `The best trucks left tie on their totals too. Any of them may go next, and we take the first listed, ${truck}.`,
    done: (end: number): string =>
      `The one truck left goes last. Each order is assembled as soon as it is ready and the crew is free. Gr’s schedule ends at ${end}.`,
  },
  count: {
    title: 'By when will Gr be done?',
    notes: [
      'The proof is a race between two counts. An order that is not ready has at least one arc of its own. So while there are fewer arcs than orders, some order is ready. That first happens after $q$ trucks.',
      'From then on it stays true. In each unit of time one order is assembled, and one truck takes at least one arc away. A truck that no order needs would take none, but Gr unloads such trucks last, when no arcs are left anyway.',
      'The paper counts $q$ from 1, even if arcs are fewer than orders from the start.',
    ],
    name: 'Theorem 1.',
    ready: 'ready',
    atTime: (time: number): string => `At time ${time}`,
    heldAt: (q: number): string => `At time q = ${q}, with assembly held back`,
    heldBack: 'Gr, with assembly held back',
    start: (arcs: number, orders: number): string =>
      `We can promise an end just by counting. An order must wait as long as it has an arc to a truck that is not unloaded. At the start, ${countEn(orders, 'order')} have ${countEn(arcs, 'arc')}.`,
    firstTruck: (truck: string, arcs: number, orders: number): string =>
      `For this argument, hold assembly back a while. Gr unloads ${truck}, and its arcs go. The ${arcs} arcs left are still enough to keep all ${orders} orders waiting.`,
    tooMany: (truck: string, arcs: number, orders: number): string =>
      `After ${truck}, ${arcs} arcs are left, enough for one on each of the ${orders} orders. An order may be ready by luck, but the count cannot promise it yet.`,
    atQ: (truck: string, q: number, arcs: number, orders: number): string =>
      `After ${truck}, there are fewer arcs than orders: ${arcs} against ${orders}. So some order has no arc, and is surely ready. This took ${countEn(q, 'truck')}, and we call that number $q$.`,
    staysFewer: (arcs: number, orders: number): string =>
      `Now start assembly. While one order is assembled, one more truck is unloaded and takes at least one arc away, until none are left. So arcs stay fewer than orders, now ${arcs} against ${orders}, and another order is always ready.`,
    noArcs: 'No arcs are left, so all the remaining orders are ready.',
    held: (q: number, m: number): string =>
      `So from time $q$ on, assembly never has to pause. Its $m$ orders take $m$ units, and it ends at $q + m$, here $${q} + ${m} = ${q + m}$. By taking the most arcs first, Gr makes $q$ as small as can be.`,
    real: (end: number): string =>
      `We held assembly back only for the argument. The real Gr starts each order as soon as it can, so it ends no later. Here it ends at ${end}.`,
    theorem:
      'Say it takes $q$ of Gr’s trucks to leave fewer arcs than orders. Then assembly ends by $q + m$. Trucks that nobody needs go last, and could take until $n$. So Gr ends by $max{q + m, n}$. Here:',
  },
  tight: {
    title: 'Gr can be fooled',
    notes: [
      'A ratio of 1 means optimal, and a ratio of 2 means twice as long as need be. The paper states Theorem 1 as a limit on Gr’s ratio: it is at most $max{q + m, n} / LB$. On this day the ratio is exactly that, so the theorem cannot be sharpened. Such a bound is called tight.',
    ],
    fooled: (trucks: string[], q: number, m: number): string =>
      `On this day Gr starts with the most needed trucks, ${andEn(trucks)}. But they make no order ready. Gr ends at $q + m = ${q} + ${m} = ${q + m}$, as late as Theorem 1 allows.`,
    better: (trucks: string[], optimum: number): string =>
      `It is better to start with ${andEn(trucks)}. They give assembly work at once, and the other trucks are unloaded meanwhile. That ends at ${optimum}, the optimum.`,
    ratio: (formula: string, percent: number): string =>
      `To measure the miss, divide Gr’s end by the optimum. This is Gr’s ratio. Here it is ${formula}, so Gr’s day is ${percent}% longer than it need be.`,
    guarantee: (upper: number, lower: number, orders: number): string =>
      `Usually the optimum is unknown. But by Theorem 1, Gr ends by ${upper}. And nothing ends before the lower bound: one truck, then ${orders} orders, makes ${lower}. So on this day Gr’s ratio is at most $${upper} / ${lower}$.`,
  },
  family: {
    title: 'The paper’s tight family',
    notes: [
      'The family has $n = k + l + s$ trucks and $m = 2k + s$ orders, for any $k ≥ l ≥ 1$ and $s ≥ 3$. On it $q = l + 1$, so Gr ends at $2k + s + l + 1$, and the optimum is $2k + s + 1$. Each L truck costs Gr one unit.',
    ],
    ratio: 'Here the ratio is',
    kTrucks: (k: number): string => `$k = ${k}$, with two orders each`,
    lTrucks: (l: number): string => `$l = ${l}$, for all shared orders`,
    sTrucks: (s: number): string => `$s = ${s}$, for one of them each`,
    ownOrders: '$2k$ orders that need one truck',
    sharedOrders: '$s$ shared orders',
    groups:
      'The day that fooled Gr has three groups of trucks, K, L and S. Their sizes $k$, $l$ and $s$ can be changed.',
    greedy: 'Gr starts with group L. Assembly waits through all $l$ of its trucks, and one more.',
    optimum: 'The optimum starts with the K trucks. They keep assembly busy for $2k$ units, which covers the L trucks.',
    limit: 'With $l = k$ and $s = 3$, the ratio comes ever closer to 3/2 as $k$ grows.',
  },
  doubling: {
    title: 'Gr can take nearly twice as long',
    notes: [
      'This family is not in the paper. Gr ends at $2d^2 + d + 2$, and the optimum is $d^2 + 2d + 2$. No rule can do worse than a ratio of 2: every sequence ends by $n + m$, and none before $max{n, m}$.',
    ],
    ownTrucks: (d: number): string => `$d = ${d}$ private trucks, with $d$ orders each`,
    sharedTrucks: '$d^2 + 1$ shared trucks',
    ownOrders: '$d^2$ orders that need one truck',
    sharedOrders: '$d + 1$ orders that need every shared truck',
    fooled: 'Each shared truck has one arc more than a private one. So Gr unloads them all before any order is ready.',
    inTurn: 'Under Gr, the two crews work almost one after the other. In the optimum they work side by side.',
    limit: 'As $d$ grows, the ratio comes ever closer to 2.',
  },
  quizGreedy: {
    title: 'Check yourself: find q',
    notes: [] as string[],
    question:
      'Run Gr on this new day in your head. After which truck are there, for the first time, fewer arcs left than orders? Pick that truck in the graph.',
    early: (trucks: string[], arcs: number, m: number): string =>
      `Gr does begin with ${andEn(trucks)}. But that leaves ${arcs} arcs, which could still keep all ${m} orders waiting. Go on.`,
    right: (trucks: string[], arcs: number, m: number): string =>
      `Gr unloads ${andEn(trucks)}, the most needed. That leaves ${arcs} arcs for ${m} orders. So $q = ${trucks.length}$, and Gr ends by $${trucks.length} + ${m} = ${trucks.length + m}$.`,
    late: (trucks: string[]): string =>
      `Gr takes the most needed trucks first: ${andEn(trucks)}. The arcs fall below the orders sooner than that.`,
  },
};
