import { CHART_WORDS } from '#wasm';
import { countEn, listEn } from '../grammar';

export const results = {
  label: 'Schedules',
  aim: 'Which sequence of trucks ends the day earliest?',
  story: 'One crew unloads trucks, another assembles orders, and each order waits for its trucks.',
  startLesson: 'Start the lesson',
  tryPuzzles: 'Try the puzzles',
  headline: {
    best: (time: number): string => `The best schedule ends at ${time}.`,
    kept: (end: string): string => `The kept schedule ends at ${end}.`,
    bestFound: (time: number): string => `The best schedule found ends at ${time}.`,
    bothMatch: 'Both quick rules match it.',
    bothMiss: (time: number): string => `Both quick rules take ${time}.`,
    oneMatches: (winner: string, loser: string, time: number): string =>
      `Rule ${winner} matches it; ${loser} takes ${time}.`,
    eachMisses: (greedy: number, pd2: number): string => `Of the quick rules, Gr takes ${greedy} and PD2 ${pd2}.`,
  },
  theory: 'Theory',
  tools: 'Tools',
  noTheorems: {
    durations: 'The paper’s theorems do not apply here: they need every job to take 1.',
    oneSide: 'The paper’s theorems do not apply here: they need both trucks and orders.',
  },
  endsAt: 'ends at',
  optimum: 'Optimum',
  bestPossible: 'The best possible',
  bestSoFar: 'Best found',
  kept: 'Kept schedule',
  notBest: 'It is shown as it was shared or printed, and is not the best.',
  betterFound: (end: string, delays?: string): string =>
    `The search has found a better schedule. It ends at ${end}${delays === undefined ? '' : `, with ${delays}`}.`,
  takeBetter: 'Use the better one',
  brokenSchedule: (name: string): string =>
    `The schedule in this link cannot be carried out: “${name}” starts too early. It is not shown, and the instance is solved afresh.`,
  noTheorem: 'The paper proves nothing about this algorithm.',
  add: 'Add an algorithm…',
  remove: (name: string): string => `Remove ${name}`,
  chart: CHART_WORDS,
  optimal: 'optimal',
  proved: 'proved',
  above: (gap: number, percent: string): string => `${gap} later (+${percent}%)`,
  between: (least: number, most: number): string =>
    least === 0 ? `at most ${most} above the optimum` : `${least} to ${most} above the optimum`,
  greedyGuarantee: (upper: number, ratio: string): string =>
    `Sure to end by ${upper} here, within ${ratio} times the optimum, by the paper’s Theorem 1.`,
  needsUnit: (theorem: number): string => `No guarantee, as Theorem ${theorem} needs every duration to be 1.`,
  needsBothSides: (theorem: number): string => `No guarantee, as Theorem ${theorem} needs both trucks and orders.`,
  pd2Guarantee: 'Sure to be optimal when every truck serves exactly two orders, as here, by the paper’s Theorem 2.',
  outsideD2: (truck: string, degree: number): string =>
    `No guarantee, as ${truck} serves ${countEn(degree, 'order')} and Theorem 2 needs exactly two.`,
  nothingYet: {
    title: 'Nothing to schedule yet',
    how: 'In Solve, add a truck and an order, and pick one and then the other to link them. Or drop a spreadsheet of your own orders on the page.',
    example: 'Start from an example',
  },
  byInbound: (load: number, tail: number): string =>
    tail === 0
      ? `Nothing is shorter, as unloading alone takes ${load}.`
      : `Nothing is shorter, as unloading takes ${load} and at least ${tail} of assembly must follow the last truck.`,
  byOutbound: (load: number, head: number): string =>
    head === 0
      ? `Nothing is shorter, as assembly alone takes ${load}.`
      : `Nothing is shorter, as assembly takes ${load} and no order can start before ${head}.`,
  byJohnson: (bound: number): string =>
    `Nothing is shorter, as Johnson’s rule needs ${bound} even with some arcs left out.`,
  bySearch: (deadline: number): string =>
    `Nothing is shorter, as a finished search ruled out every schedule that ends by ${deadline}.`,
  byParts: (deadline: number): string =>
    `Nothing is shorter. The instance was split into parts and each was solved apart: no schedule ends by ${deadline}.`,
  searching: (lower: number, upper: number): string => `Searching: the optimum is between ${lower} and ${upper}.`,
  unproved: (lower: number, upper: number, seconds: string): string =>
    `Not proved in ${seconds} s: the optimum is between ${lower} and ${upper}.`,
  moreTime: (seconds: number): string => `Search ${seconds} s more`,
  chartLabel: (name: string): string => `Gantt chart: ${name}. The arrow keys move through its operations.`,
  starts: (times: [name: string, start: string][]): string =>
    `It starts at ${times.map(([name, start]) => `${start} (${name})`).join(', ')}.`,
  pointHint: 'Point at an operation to see what it waits for or releases.',
  mergedHint: 'Bars too small to tell apart are merged; zoom in to see them.',
  table: 'Table',
  columns: { machine: 'Machine', name: 'Name', start: 'Start', end: 'End' },
  tableCut: (shown: number): string =>
    `Only the first ${shown} operations of each machine are listed. Export has them all.`,
  find: 'Find by name',
  findHint: 'Enter shows the next match, and after the last one the next chart',
  match: (place: number, count: number): string => `${place} of ${count}`,
  earlierMatch: 'Previous match',
  laterMatch: 'Next match',
  listAll: (count: number): string => `List all ${count}`,
  clickToList: 'Click its bar to list them.',
  notFound: 'No truck or order has this name.',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  zoomAll: 'Show all',
  panLeft: 'Move earlier',
  panRight: 'Move later',
};

export const step = {
  standIn: 'This is another example, as in the opening one Gr would only break ties.',
  useOpening: 'Use the opening example',
  algorithmLabel: 'Algorithm',
  first: 'To the start',
  back: 'Back',
  next: 'Next',
  play: 'Play',
  pause: 'Pause',
  speed: 'Speed',
  scrubber: 'Step',
  position: (step: number, last: number): string => `Step ${step} of ${last}`,
  predict: 'Predict',
  score: (right: number, asked: number): string => `Score ${right}/${asked}`,
  scoreHint: 'Questions answered rightly at the first try',
  codeLabel: 'Pseudocode',
  tooLarge: (most: number): string =>
    `Stepping is for instances of up to ${most} operations, and this one has more. Choose a smaller one, or see its schedules under Solve.`,
  code: {
    greedy: [
      'Count $d^A$, the orders that need each truck, and $d^B$, the trucks that each order needs.',
      'Unload by $d^A$, largest first; on a tie, by $d^A / Σ d^B$, largest first.',
      'Find $q ≥ 1$: the fewest first trucks with more than $Σ d^A − m$ arcs.',
      'Release each order when its last truck ends, at $r_j$.',
      'Assemble by $r_j$, each order as early as it can go.',
    ],
    pd2: [
      'Assemble every order that has no remaining needs.',
      'Take an order with the fewest remaining needs.',
      'Unload those trucks, and remove them with their arcs.',
      'Assemble the order and remove it. Repeat while orders remain.',
      'Read the schedule as blocks, and join them.',
    ],
  },
  keys: {
    degrees:
      'Each shows its number of arcs, $d^A$ or $d^B$. On a tie the larger $d^A / Σ d^B$ wins: the smaller total.',
    releases: 'A truck shows $d^A$, then its tie-break $d^A / Σ d^B$. An order shows its release time $r_j$.',
    blocks: 'Each operation shows its block.',
    remaining: 'Each order shows how many trucks it still needs.',
  },
  start: {
    greedy: 'Gr first lines the trucks up, the most needed first, and then fits the orders in.',
    pd2: 'PD2 keeps serving the order that lacks the fewest trucks.',
  },
  countDegrees: (arcs: number): string =>
    `Count the ${countEn(arcs, 'arc')} at each end: how many orders need each truck, and how many trucks each order needs.`,
  byDegree: (truck: string, degree: number, rival: string, rivalDegree: number): string =>
    `${truck} goes next, as the most orders need it: ${degree}, against ${rivalDegree} for ${rival}.`,
  byFraction: (truck: string, degree: number, rival: string, fraction: string, rivalFraction: string): string =>
    `${truck} ties with ${rival} on ${countEn(degree, 'order')}, and goes next by the larger fraction: ${fraction} against ${rivalFraction}.`,
  byIndex: (truck: string, degree: number, rival: string, fraction: string): string =>
    `${truck} ties with ${rival} on ${countEn(degree, 'order')} and on the fraction ${fraction}, so it goes next only by being listed first.`,
  withoutRival: (truck: string, degree: number, fraction: string): string =>
    `Gr has taken ${truck}, with ${countEn(degree, 'order')} and the fraction ${fraction}.`,
  lastTruck: (truck: string): string => `${truck} is the only truck left, so it goes last.`,
  findQ: (q: number, covered: number, arcs: number, orders: number, threshold: number): string =>
    `After ${countEn(q, 'truck')} the count of arcs, ${covered}, ${q === 1 ? 'already' : 'first'} exceeds ${arcs} − ${orders} = ${String(threshold).replace('-', '−')}, so q = ${q}`,
  qPromise: (upper: number): string => ` and Theorem 1 promises at most ${upper}.`,
  qNoPromise: ', though it promises nothing unless every duration is 1.',
  releaseOrders: 'Each order is released when the last of its trucks has been unloaded, or at 0 if it needs none.',
  placeAfterIdle: (order: string, release: number, free: number): string =>
    `${order} has the earliest release, ${release}, so M2 stands idle from ${free} and starts it at ${release}.`,
  placeAtOnce: (order: string, release: number, start: number): string =>
    `${order} has the earliest release, ${release}, and starts at ${start}, as soon as M2 is free.`,
  greedyDone: (makespan: number, lower: number): string => `Gr ends at ${makespan}, against a lower bound of ${lower}.`,
  takeReady: (order: string, start: number): string => `${order} has no remaining needs, so it goes on M2 at ${start}.`,
  choose: (order: string, missing: number, tied: string[], block: number, opens: boolean): string =>
    `${order} has the fewest remaining needs, ${missing}${tied.length > 0 ? ` (as ${tied.length === 1 ? 'does' : 'do'} ${listEn(tied)}, listed later)` : ''}, and ${opens ? 'opens' : 'continues'} block BL${block}.`,
  unload: (truck: string, order: string, start: number, end: number, arcs: number): string =>
    `${truck}, which ${order} needs, is unloaded from ${start} to ${end} and leaves the graph with its ${countEn(arcs, 'arc')}.`,
  unloadUnneeded: (truck: string, start: number): string =>
    `${truck}, which no order needs, is unloaded at the end, from ${start}.`,
  assemble: (order: string, release: number, start: number): string =>
    `${order} has all its trucks at ${release}, and goes on M2 at ${start}.`,
  blocksApart: (count: number, unneeded: number): string =>
    `Drawn apart, the schedule is ${countEn(count, 'block')}${unneeded > 0 ? ` and ${countEn(unneeded, 'truck')} that no order needs` : ''}: in a block’s head only M1 works, and in its tail only M2.`,
  blocksJoined: (makespan: number): string =>
    `Joined, the blocks leave no gap on M1, a tail may overlap the next head, and PD2 ends at ${makespan}.`,
  tie: (fraction: string): string => `tie ${fraction}`,
  unneeded: 'not needed',
  head: (length: number): string => `head ${length}`,
  tail: (length: number): string => `tail ${length}`,
  ask: {
    rankTruck: 'Which truck does Gr unload next?',
    placeOrder: 'Which order does Gr assemble next?',
    takeOrder: 'Which order does PD2 take next?',
  },
  noChoice: 'There is nothing to choose at this step. Go on with Next.',
  finished: 'The schedule is complete. Try the other rule, or another example.',
  right: 'Right.',
  alsoRight: (picked: string, taken: string): string =>
    `Right: the rule allows ${picked}. It allows ${taken} too, and the page goes on with that, as it is listed first.`,
  fewerSuccessors: (truck: string, degree: number, most: number): string =>
    `Not ${truck}: it has ${countEn(degree, 'order')}, and another truck has ${most}.`,
  smallerFraction: (truck: string, fraction: string, best: string): string =>
    `Not ${truck}: as many orders need it, but its fraction ${fraction} is less than another truck’s ${best}.`,
  laterRelease: (order: string, release: number, earliest: number): string =>
    `Not ${order}: it is released at ${release}, and another order at ${earliest}.`,
  moreNeeds: (order: string, missing: number, fewest: number): string =>
    `Not ${order}: it still needs ${countEn(missing, 'truck')}, and another order needs ${fewest === 0 ? 'none' : `only ${fewest}`}.`,
};

export const tryIt = {
  title: 'Find the sequence of trucks that ends earliest',
  story:
    'One crew unloads the trucks in turn, another assembles the orders, and an order waits for the trucks it needs.',
  hint: 'Drag a truck, here or on the chart, or pick two to swap them. The arrow keys move one too.',
  picked: (truck: string): string => `Now pick the truck to swap with ${truck}.`,
  listLabel: 'Your sequence of the trucks',
  place: (truck: string, place: number, count: number): string => `${truck}, place ${place} of ${count}`,
  cut: (shown: number, count: number): string => `Only the first ${shown} of ${count} trucks can be moved here.`,
  modeLabel: 'How to choose',
  modes: { hand: 'By hand', rule: 'By a rule', puzzles: 'Puzzles' },
  yours: 'Your schedule',
  reached: 'You have reached the optimum!',
  asListed: 'Already optimal as listed',
  canImprove: 'A shorter schedule exists.',
  unknown: 'No shorter schedule is known, though none is ruled out yet.',
  gap: (start: string, end: string, order: string, truck: string): string =>
    `From ${start} to ${end}, the assembly crew is idle: ${order} waits for ${truck}.`,
  moreGaps: (count: number): string => `And ${countEn(count, 'more gap')}.`,
  noGaps: 'The assembly crew never waits.',
  reveal: 'Show the answers',
  hide: 'Hide the answers',
  reset: 'Start again',
};
