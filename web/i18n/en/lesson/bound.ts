import { countEn } from '../../grammar';

export const bound = {
  bound: {
    title: 'How early is too early?',
    notes: [
      'Drag the trucks on the chart into any sequence. The schedule never gets shorter than either of the two lengths under it.',
      'In letters, $d_min^A$ is the fewest arcs that any truck has, and $d_min^B$ the fewest that any order has. Then $LB = max{n + d_min^A, m + d_min^B}$.',
      'A lower bound lets us judge a schedule without knowing the optimum. If a schedule ends at the bound, it is optimal. If it ends later, the optimum lies somewhere between the two.',
    ],
    parts: {
      trucks: (length: number): string => `all unloading: ${length}`,
      tail: (length: number): string => `after: ${length}`,
      head: (length: number): string => `before: ${length}`,
      orders: (length: number): string => `all assembly: ${length}`,
    },
    last: (load: number, tail: number): string =>
      `Unloading all the trucks takes ${load}. The last truck’s orders must come after that, and every truck has at least ${countEn(tail, 'order')}. So no sequence ends before $${load} + ${tail} = ${load + tail}$.`,
    first: (load: number, head: number): string =>
      `Now look at the other crew. Assembling all the orders takes ${load}. The first order must wait for its trucks, and every order needs at least ${head}. So no sequence ends before $${load} + ${head} = ${load + head}$.`,
    weighted: {
      letters: (n: number, m: number): string =>
        `Your instance has $n = ${n}$ trucks and $m = ${m}$ orders. Its jobs take different times, so we add up times in place of counts.`,
      last: (load: number, tail: number): string =>
        `Unloading takes ${load}, and at least ${tail} of assembly follows the last truck, whichever that is.`,
      first: (load: number, head: number): string =>
        `Assembly takes ${load}, and at least ${head} of unloading comes before the first order, whichever that is.`,
    },
    both: (bound: number): string =>
      `Both are true of every sequence, so none ends before the larger, ${bound}. Such a number is a lower bound, LB. A schedule that reaches it is surely optimal.`,
    letters: (n: number, m: number): string =>
      `Here is a new day. From now on every job takes 1, and names are short: trucks are A1, A2, … and orders are B1, B2, … There are $n$ trucks and $m$ orders. Here $n = ${n}$ and $m = ${m}$.`,
  },
  misprint: {
    title: 'A misprint in the paper',
    notes: [
      'The paper prints the bound as $max{m + d_min^A, n + d_min^B}$, with the two minima swapped. Each sum then adds orders to orders, or trucks to trucks, and so counts some jobs twice. With the minima put back, the paper’s theorem and its proof stand.',
    ],
    tooHigh: (makespan: number): string =>
      `The paper prints the bound with its two minima swapped, which counts some jobs twice. This schedule ends at ${makespan}, yet the printed “lower bound” is higher:`,
    unnoticed:
      'The paper prints the bound with its two minima swapped. On this instance that happens to give no more than the schedule’s end:',
    corrected: 'Corrected, each length joins one crew’s work to the other’s, and no schedule is shorter:',
  },
  quizBound: {
    title: 'Check yourself: the last truck',
    notes: [] as string[],
    question:
      'Here is a new day. Which truck should go last, so that the least assembly has to follow it? Pick it in the graph.',
    right: (truck: string, orders: number, load: number): string =>
      `${truck} has the fewest arcs, so only ${countEn(orders, 'order')} has to follow it. Even so, this day cannot end before $${load} + ${orders} = ${load + orders}$.`,
    wrong: (truck: string, orders: number, load: number): string =>
      `${countEn(orders, 'order')} need ${truck}. With it last, they all follow the unloading, and the day lasts until $${load} + ${orders} = ${load + orders}$. Another truck has fewer arcs.`,
  },
};
