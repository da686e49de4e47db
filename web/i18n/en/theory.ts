// Text between dollar signs is set as mathematics.
export const theory = {
  title: 'Two crews and one clock',
  here: 'In the current instance',
  idea: 'Idea of the proof.',
  problem: {
    title: 'The problem',
    text: [
      'A cross-dock stores nothing. One crew, machine $M_1$, unloads $n$ trucks. Another, machine $M_2$, assembles $m$ orders. An arc $A_i → B_j$ says that order $B_j$ cannot start until truck $A_i$ is unloaded. Each crew does one thing at a time, and we want the last operation to end as early as possible. That moment is the makespan $C_max$.',
      'Only the order of the trucks matters: $M_1$ never needs to wait, and $M_2$ does best by taking the orders as they become ready. Yet finding the best order is NP-hard, even when every operation takes 1, as the paper assumes. Below, $d_i^A$ counts the orders that need truck $A_i$, and $d_j^B$ the trucks that order $B_j$ needs.',
    ],
  },
  bound: {
    title: 'A lower bound',
    text: 'Whichever truck is last, its orders come after all the unloading. Whichever order is first, its trucks come before all the assembly. So no schedule is shorter than',
    weighted: 'With other durations, totals of time take the place of counts.',
  },
  greedy: {
    title: 'The greedy algorithm Gr',
    text: 'Unload first the truck that the most orders need. On a tie, prefer the truck whose orders need little else: the one with the larger $d_i^A / Σ d_j^B$, summed over its orders.',
    theoremName: 'Theorem 1.',
    theorem:
      'Let $C^*$ be the optimum, and $q ≥ 1$ the fewest first trucks in Gr’s order that have more than $Σ d_i^A − m$ arcs. With unit durations,',
    proof:
      'Hold $M_2$ back until $q$ trucks are unloaded. Fewer than $m$ arcs remain, so one of the $m$ orders has none left and is ready. While it is assembled, the next truck removes at least one more arc. Arcs thus stay fewer than orders, and $M_2$ runs without a break to $q + m$. Starting earlier, as Gr does, can only help.',
    notUnit: 'The theorem does not apply: it needs trucks, orders, and every duration to be 1.',
    tight: 'The bound is exact on the paper’s tight family, whose ratio tends to 3/2. Other instances are worse still.',
  },
  pd2: {
    title: 'The exact algorithm PD2',
    text: 'Take the order that needs the fewest trucks still waiting, unload those, assemble it, and repeat. The schedule falls into blocks: $BL_t$ opens with an order that needs $t$ trucks, and lasts until one needs more. Drawn alone, a block has a head, in which only $M_1$ works, and a tail, in which only $M_2$ does. Class $D_2$ holds the unit instances in which every truck serves exactly two orders.',
    lemma1Name: 'Lemma 1.',
    lemma1:
      'In $D_2$ no schedule is shorter than $max{n + 2, m}$ if some order needs no truck, or than $max{n + 2, m + 1}$ if none does.',
    lemma1Proof:
      'Two orders follow the last truck. And unless some order is ready at once, $M_2$ loses the first unit of time.',
    lemma2Name: 'Lemma 2.',
    lemma2: 'In $D_2$ the tail of a block $BL_t$ with $t ≥ 2$ is 1 or 2.',
    lemma2Proof:
      'The $k$ trucks unloaded for the chosen order have $k$ other arcs, and every other order needs at least $k$ trucks. So a step frees at most one more order, and $M_2$ never falls more than two behind. Only in $BL_0$ and $BL_1$ can the tail be longer.',
    theoremName: 'Theorem 2.',
    theorem: 'On every instance in $D_2$, PD2 is optimal.',
    proof:
      'From $BL_2$ on, each tail fits under the next block’s head, so these blocks end 2 after the last truck, at $n + 2$. The blocks $BL_0$ and $BL_1$ can push that later only by keeping $M_2$ busy to the end. Either way the makespan is the bound of Lemma 1.',
    outside: 'The current instance is outside $D_2$. PD2 still runs on it, without a guarantee.',
    tails: (tails: string): string => `The tails here are ${tails}.`,
  },
  misprint: {
    title: 'A note on the printed bound',
    text: 'In the paper the two minima have changed places, so that the lower bound reads $max{m + d_min^A, n + d_min^B}$. This looks like a slip of the pen, and with the minima put back the theorem and its proof stand. As printed, the bound can exceed the optimum: for one truck and two orders it gives 4, while the optimum is 3. This page uses the corrected bound.',
    open: 'Open the counterexample',
    printed: 'As printed:',
    corrected: 'Corrected:',
  },
  credit: {
    title: 'Source',
    text: 'The algorithms, theorems and lemmas are from A. A. Romanova, “Исследование двухстаночной задачи построения расписания при наличии частичного порядка между операциями” (A study of the two-machine scheduling problem with a partial order between operations). The NP-hardness is due to Chen and Lee (European Journal of Operational Research 193, 2009). The exact search and the experiments are this page’s own.',
    licences: 'Licences',
  },
};
