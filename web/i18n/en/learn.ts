// The lesson's scenes. Text between dollar signs is set as mathematics.
import type { SceneId } from '../../state/session';

interface SceneText {
  title: string;
  claim?: { name: string; text: string };
  text: string;
  /** An argument too long for one paragraph. */
  steps?: string[];
}

const scenes: Record<SceneId, SceneText> = {
  dock: {
    title: 'Two crews, one aim',
    text: 'At a cross-dock, goods pass straight from trucks to customers. One crew unloads the trucks, one at a time. Another assembles the orders, and can start an order only when every truck it needs is unloaded. You choose the sequence of the trucks, and the aim is to finish as early as possible.',
  },
  chart: {
    title: 'The same morning, on paper',
    text: 'A Gantt chart shows the whole morning at once: a row for each crew, and a bar for each job. A graph shows what waits for what. The paper calls the crews machines $M_1$ and $M_2$, the $n$ trucks $A_i$ and the $m$ orders $B_j$. The time at which all work ends is the makespan, $C_max$.',
  },
  challenge: {
    title: 'Your turn',
    text: 'On this day the jobs take different times, shown beside their names. The orders follow as early as they can, so only the sequence of the trucks is up to you. How early can you finish, and how would you know that nothing is better?',
  },
  bound: {
    title: 'How early is too early?',
    claim: { name: 'Lower bound.', text: 'No schedule ends before $LB = max{n + d_min^A, m + d_min^B}$.' },
    text: 'From here on every job takes 1, as in the paper. Every truck is needed by at least $d_min^A$ orders, and the last truck’s orders come after all the unloading. Every order needs at least $d_min^B$ trucks, and the first order’s trucks come before all the assembly.',
  },
  misprint: {
    title: 'A misprint in the bound',
    text: 'In the paper the two minima have changed places, and the bound reads $max{m + d_min^A, n + d_min^B}$. That counts some jobs twice, so it can exceed the optimum. One truck with two orders is enough to show it. With the minima put back, the paper’s theorem and its proof stand.',
  },
  greedy: {
    title: 'Gr: the most needed truck first',
    text: 'The greedy algorithm Gr counts the orders that need each truck, its successors, and unloads by that count $d^A$, largest first. On a tie it prefers the truck whose orders need little else: the larger fraction $d^A / Σ d^B$, where $d^B$ is how many trucks each of those orders needs.',
  },
  count: {
    title: 'What Gr guarantees',
    claim: {
      name: 'Theorem 1.',
      text: 'Let Gr’s first $q ≥ 1$ trucks be the fewest that leave fewer than $m$ arcs. Then Gr ends by $max{q + m, n}$, which is at most $max{q + m, n} / LB$ times the optimum.',
    },
    text: 'An unloaded truck takes its arcs with it. With fewer arcs left than orders, some order has no arc, so it is ready. The proof is a race between the two counts. Gr leaves trucks without arcs until last.',
  },
  tight: {
    title: 'The guarantee can be exact',
    text: 'The paper’s tight family has three groups of trucks, with $k ≥ l$ and $s ≥ 3$. The $l$ trucks are the most needed, but complete no order. Gr takes them first and ends at $2k + s + l + 1$, just as Theorem 1 allows. The optimum is $2k + s + 1$.',
  },
  doubling: {
    title: 'Gr can take nearly twice as long',
    text: 'Two large groups fool Gr more. Each shared truck is needed by $d + 1$ orders, one more than a private truck, so Gr unloads all of them before a single order is ready. Every sequence takes between $max{n, m}$ and $n + m$, so no ratio can pass 2.',
  },
  fewest: {
    title: 'PD2: the order that lacks the fewest trucks',
    text: 'The second algorithm looks from the other side. It takes the order that lacks the fewest trucks, unloads those, assembles it, and repeats. Its schedule falls into blocks: $BL_t$ opens with an order that lacks $t$ trucks, and lasts until the order taken lacks more than $t$.',
  },
  floor: {
    title: 'When every truck serves two orders',
    claim: {
      name: 'Lemma 1.',
      text: 'In class $D_2$ no schedule ends before $max{n + 2, m + 1}$, or before $max{n + 2, m}$ if some order needs no truck.',
    },
    text: 'Class $D_2$ holds the instances in which every job takes 1 and exactly two orders need each truck. PD2 will turn out to meet this bound every time.',
  },
  tails: {
    title: 'A block’s tail stays short',
    claim: {
      name: 'Lemma 2.',
      text: 'In $D_2$, a block $BL_t$ with $t ≥ 2$ has a tail of 1 or 2: the assembly left after its last truck.',
    },
    text: 'Call an order near if it lacks just one truck. A tail grows only when a step frees an extra order.',
    steps: [
      'As $t ≥ 2$, the block opens with a big step, of $k ≥ 2$ trucks. In every big step assembly catches up.',
      'Its $k$ other arcs go to orders that lacked $k$ or more: it frees one and leaves none near, or leaves at most two near.',
      'A one-truck step never raises the count of near orders, and uses up two to free an extra one. So at most one extra order comes between big steps.',
    ],
  },
  blocks: {
    title: 'The blocks slide together',
    claim: { name: 'Theorem 2.', text: 'On every instance in $D_2$, PD2 is optimal.' },
    text: 'A block’s head is the unloading before its first order. From $BL_2$ on, a tail of at most 2 fits under the next, longer head, so the work ends with the last truck’s two orders. Only the tails of $BL_0$ and $BL_1$ can push it later, and then assembly never pauses once it starts. Either way, the end is Lemma 1’s bound.',
  },
  search: {
    title: 'In general it is hard, so we search',
    text: 'On general graphs the problem is NP-hard: no quick rule is known that is always right, and there are too many sequences to try. A search fixes a deadline and branches on which order gets its trucks next. It cuts a branch once the rest of the assembly could not fit. If every branch is cut, the deadline is impossible.',
  },
  practice: {
    title: 'Guarantee against practice',
    text: 'A guarantee must hold on the worst instance, and most are not the worst. Here both algorithms run on random instances, beside the proved optimum. Gr does far better than Theorem 1 promises, and PD2, which has no guarantee here, does better still.',
  },
  doors: {
    title: 'Beyond the paper: more doors',
    text: 'A real dock unloads and assembles at several doors at once. Any order of the trucks still makes a schedule, as each takes the door that is free first. But the theorems no longer hold, and the sequence of the orders starts to matter too. A search still finds the optimum, and so can tell a planner which door is worth building.',
  },
};

export const learn = {
  title: 'Two crews and one clock',
  intro:
    'A. A. Romanova’s paper as a lesson, starting from nothing. Each figure can be touched, and Present turns the scenes into slides. Your own instance stays as it is.',
  contents: 'Contents',
  progress: 'How far the lesson has come',
  again: 'Again',
  link: 'Link',
  ownInstance: 'My instance',
  needsBothSides: 'This scene needs both trucks and orders, and your instance lacks one or the other.',
  openExample: 'Open this example ↗',
  scenes,
  credit: {
    title: 'Source',
    text: 'The algorithms, theorems and lemmas are from A. A. Romanova, “Исследование двухстаночной задачи построения расписания при наличии частичного порядка между операциями” (A study of the two-machine scheduling problem with a partial order between operations). The NP-hardness is due to Chen and Lee (European Journal of Operational Research 193, 2009). The family whose ratio tends to 2, the exact search and the experiments are this page’s own.',
    licences: 'Licences',
  },
};
