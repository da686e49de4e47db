// What the lesson's figures say, beat by beat. Only the labels of groups may hold mathematics.
import { countEn } from '../grammar';

const UNITS: [seconds: number, unit: string][] = [
  [365.25 * 86_400, 'year'],
  [60, 'minute'],
];

export const figures = {
  dock: {
    first: 'One sequence',
    second: 'Another sequence',
    still: 'Each truck and each order takes one unit of time. At the start the assembly crew can only wait.',
    playing: (idle: number, end: number): string =>
      `Watch the assembly crew. With the trucks in this sequence it sits idle for ${idle} units, and the work ends at time ${end}.`,
    racing: (idle: number, early: number, late: number): string =>
      `The same trucks in another sequence keep it idle for only ${idle}, so the same work ends at ${early}, not ${late}.`,
  },
  chart: {
    bars: (end: number): string =>
      `Time runs to the right: blue is unloading, orange is assembly, and a gap is idle time. This schedule ends at ${end}.`,
    playing: 'The marker shows the moment that the dock is at. You can drag it along the time axis.',
    graph:
      'Each line, or arc, joins a truck to an order that needs it. Point at any job to see what it waits for or releases.',
  },
  challenge: {
    getCode: 'Get a QR code for the room…',
    yours: (end: number): string => `This sequence ends at ${end}.`,
    canImprove: 'A shorter schedule exists; look for it before you go on.',
    answer: (optimum: number): string =>
      `The best sequence ends at ${optimum}. The rest of the lesson is about finding such a sequence, and being sure of it.`,
  },
  parts: {
    trucks: (length: number): string => `all unloading: ${length}`,
    tail: (length: number): string => `after: ${length}`,
    head: (length: number): string => `before: ${length}`,
    orders: (length: number): string => `all assembly: ${length}`,
  },
  bound: {
    last: (load: number, tail: number): string =>
      `Unloading takes ${load}, and at least ${tail} of assembly follows the last truck.`,
    drag: 'Drag another truck to the end: it still holds.',
    first: (load: number, head: number): string =>
      `Assembly takes ${load}, and at least ${head} of unloading comes before the first order, whichever that is.`,
    both: 'Both hold for every schedule, so the longer one is the bound.',
    weighted: 'Both hold for every schedule. With other durations than 1, totals of time take the place of counts.',
  },
  misprint: {
    tooHigh: (makespan: number): string =>
      `This schedule ends at ${makespan}, yet the printed “lower bound” is higher:`,
    unnoticed: 'On this instance the printed bound happens to be no higher than the schedule’s end:',
    corrected: 'Corrected, each length joins unloading to assembly, and no schedule is shorter:',
  },
  count: {
    ready: 'ready',
    arcsLeft: 'Arcs left',
    ordersLeft: 'Orders left',
    heldBack: 'Gr, with assembly held back',
    start: (arcs: number, orders: number): string =>
      `At the start there ${arcs === 1 ? 'is' : 'are'} ${countEn(arcs, 'arc')} and ${countEn(orders, 'order')}. Hold assembly back for now, and unload in Gr’s sequence.`,
    tooMany: (trucks: number, arcs: number, orders: number): string =>
      `After ${countEn(trucks, 'truck')}, ${countEn(arcs, 'arc')} could still hold up ${countEn(orders, 'order')}. The count promises nothing yet.`,
    atQ: (q: number, arcs: number, orders: number): string =>
      `Now ${countEn(arcs, 'arc')} cannot hold up ${countEn(orders, 'order')}, so one is surely ready. That makes q = ${q}, and assembly starts.`,
    staysFewer: (arcs: number, orders: number): string =>
      `For each order assembled, a truck takes away at least one arc. Arcs stay fewer, ${arcs} against ${orders}, so the next order is ready too.`,
    noArcs: 'No arcs are left, so every order that remains is ready.',
    over: (bound: number, makespan: number): string =>
      `Once started, assembly never paused, and all ends at ${bound}. Gr holds nothing back, so it is no later: it ends at ${makespan}.`,
  },
  ratio: 'Here the ratio is',
  tight: {
    kTrucks: (k: number): string => `$k = ${k}$, with two orders each`,
    lTrucks: (l: number): string => `$l = ${l}$, for all shared orders`,
    sTrucks: (s: number): string => `$s = ${s}$, for one of them each`,
    ownOrders: '$2k$ orders that need one truck',
    sharedOrders: '$s$ shared orders',
    greedy: 'Gr starts with the L trucks, and the assembly crew waits through all of them.',
    optimum: 'Starting with the K trucks gives assembly work from time 1, and the L trucks are unloaded meanwhile.',
    limit: 'With l = k and s = 3, the ratio tends to 3/2 as k grows. Is that the worst that Gr can do?',
  },
  doubling: {
    ownTrucks: (d: number): string => `$d = ${d}$ private trucks, with $d$ orders each`,
    sharedTrucks: '$d^2 + 1$ shared trucks',
    ownOrders: '$d^2$ orders that need one truck',
    sharedOrders: '$d + 1$ orders that need every shared truck',
    fooled: 'Gr unloads every shared truck first. The optimum starts with the private ones.',
    inTurn: 'Under Gr the two crews work almost one after the other; in the optimum they work side by side.',
    limit: 'As d grows, the ratio tends to 2. This family is not in the paper.',
  },
  fewest: {
    done: (makespan: number, blocks: number): string => `PD2 ends at ${makespan}, in ${countEn(blocks, 'block')}.`,
  },
  floor: {
    outside: 'Lemma 1, like Theorem 2, is about class D2 alone.',
    twoFollow: 'Whichever truck is last, its two orders come after all the unloading. Drag the trucks to check.',
    waitsFirst: 'Every order needs a truck, so the assembly crew loses at least the first unit of time.',
    readyAtOnce: 'With an order that needs no truck, assembly can start at once, and no unit need be lost.',
  },
  tails: {
    move: (order: string, trucks: number, freed: number, nearlyReady: number, tail: number): string =>
      `${order} takes ${countEn(trucks, 'truck')}, which ${trucks === 1 ? 'frees' : 'free'} ${freed === 0 ? 'no extra order' : countEn(freed, 'extra order')}. Near orders now: ${nearlyReady}. The tail is ${tail}.`,
    firstBlock: (tail: number): string =>
      `Why t ≥ 2 matters: BL1 can open with any number of near orders, and here its tail grows to ${tail}.`,
  },
  blocks: {
    slide: 'Joined, %',
    single: 'This schedule is a single block, so there is nothing to join.',
    apart: (count: number): string =>
      `Drawn apart, the schedule is ${countEn(count, 'block')}. Slide them together until unloading has no gaps.`,
    joined: (makespan: number): string =>
      `The schedule ends at ${makespan}. That is Lemma 1’s bound, so nothing is shorter:`,
  },
  search: {
    columns: ['Trucks', 'Sequences', 'At a billion a second'],
    lasts(seconds: number): string {
      const [length, unit] = UNITS.find(([least]) => seconds >= least) ?? [];
      if (length === undefined || unit === undefined) return 'an instant';
      const count = new Intl.NumberFormat('en', { notation: 'compact', compactDisplay: 'long' }).format(
        seconds / length,
      );
      return `${count} ${unit}s`;
    },
    rulesMiss: (greedy: number, pd2: number, bound: number): string =>
      `On this graph Gr ends at ${greedy}, PD2 at ${pd2}, and the lower bound is ${bound}. Trying every sequence settles it only while the trucks are few.`,
    deadline: (time: number): string => `Can it end by ${time}? Serve next:`,
    tooLate: 'too late',
    seen: 'same trucks as above',
    found: 'all ready in time',
    refuted: (deadline: number): string =>
      `Every branch is cut, so no schedule ends by ${deadline}. Pick an order in the tree to see why.`,
    met: (deadline: number): string =>
      `For ${deadline} a branch gets through. With ${deadline - 1} ruled out, ${deadline} is the proved optimum.`,
    branch: (order: string, ready: number, latest: number): string =>
      `On this branch ${order} has its trucks at ${ready}. The assembly that is left must start by ${latest}, so that is ${ready > latest ? 'too late' : 'in time'}.`,
  },
  practice: {
    size: 'Trucks and orders',
    means: (guarantee: string, greedy: string, pd2: string): string =>
      `At its highest, the mean guarantee is ${guarantee} times the optimum. Gr’s mean never passes ${greedy}, nor PD2’s ${pd2}.`,
  },
};
