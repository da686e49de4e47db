import { andEn, countEn } from '../../grammar';

export const blocks = {
  heads: {
    title: 'The paper’s route: blocks',
    notes: [
      'This is the paper’s own worked example. A block $BL_t$ begins with an order that lacks $t$ trucks, and lasts until PD2 takes an order that lacks more than $t$. The paper’s words for the head and the tail are отступ and выступ.',
    ],
    cut: 'The paper proves Theorem 2 another way. It cuts PD2’s schedule into blocks. A new block begins whenever the order taken lacks more trucks than any order before it did.',
    named: (levels: string[]): string =>
      `Each block is named for the number of trucks that its first order lacked. Here that gives ${andEn(levels.map((level) => `BL${level}`))}.`,
    head: 'Now draw each block on its own. Its head is the unloading before its first order, when only the blue crew works. A block that begins with 3 trucks has a head of 3.',
    tail: 'Its tail is the assembly after its last truck, when only the orange crew works. The proof will fit each block’s tail under the next block’s head.',
  },
  tails: {
    title: 'A block’s tail stays short',
    notes: [
      'The same holds when a step takes $k ≥ 2$ trucks. They have $k$ spare arcs, and every other order lacked at least $k$. Making one of those ready takes all $k$ arcs. Making one near takes $k − 1$, so at most two become near.',
      'The paper’s prose says in one place that a tail is always 2. As its Lemma 2 says, it can also be 1.',
    ],
    name: 'Lemma 2.',
    near: 'near',
    grows:
      'A tail is 1 if each step makes just its own order ready. It grows only when a step makes an extra order ready too. How often can that happen in a block such as BL2?',
    spareArcs:
      'B1 takes two trucks. Each truck has one spare arc, which goes to another order. Here both go to B2, so B2 is an extra order, and the tail is 2.',
    usedUp:
      'Every other order lacked at least 2, or PD2 would have taken it. So making B2 ready used up both spare arcs. The others still lack 2 or more.',
    catchesUp:
      'So the next step takes two trucks again. While they are unloaded, assembly has time for a tail of 2. It catches up, and the tail is back to 1.',
    twoNear:
      'This time the spare arcs went to different orders, B4 and B6. Each now lacks just one truck; call such an order near. Two spare arcs can make at most two orders near.',
    staysTwo:
      'PD2 takes a near order, B4, with its one truck. That truck’s spare arc makes B5 near. One goes and at most one comes, so there are never more than two near orders.',
    bothGo:
      'A single truck makes an extra order ready only if that order was near too. That uses up both near orders. The tail is 2, and any next step takes two trucks or more, and catches up.',
    lemma:
      'In D2, a block $BL_t$ with $t ≥ 2$ has a tail of 1 or 2. At most one extra order comes before assembly catches up again.',
    firstBlock: (tail: number): string =>
      `The lemma leaves out BL1, which can begin with any number of near orders. Here all six are near, and the tail grows to ${tail}.`,
    move: (order: string, trucks: number, extra: number, near: number, tail: number): string =>
      `${order} takes ${countEn(trucks, 'truck')}. Extra orders made ready: ${extra}. Near orders, which lack just one truck: ${near}. The tail is now ${tail}.`,
  },
  blocks: {
    title: 'The blocks slide together',
    notes: [
      'The last truck always has two orders after it, so the last block’s tail is 2. If the early tails push the very last order, they must have closed every gap in assembly before it. Assembly then runs without a pause from its start, at time 0 or 1.',
    ],
    slide: 'Joined, %',
    apart: (count: number): string =>
      `Drawn apart, this schedule is ${countEn(count, 'block')}. To get the real schedule back, we slide the blocks together until unloading has no gaps.`,
    fits: 'From BL2 on, every tail is at most 2, by Lemma 2. The next block’s head is at least 3. So each of these tails fits under the next head.',
    joined:
      'These blocks therefore join without pushing each other. Left to themselves, they end with the last truck’s two orders, at $n + 2$.',
    early:
      'Only the tails of BL0 and BL1 can push later orders, into the gaps. If the push reaches the last order, no gap is left. Then assembly ends at $m + 1$, or at $m$ if it began at once.',
    theorem: 'Either way, PD2 ends at Lemma 1’s lower bound. So on D2 it is optimal. Here:',
  },
};
