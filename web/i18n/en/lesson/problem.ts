import { andEn } from '../../grammar';

export const problem = {
  dock: {
    title: 'Two crews, one aim',
    notes: [
      'The unloading crew never has to wait, because every truck is there from the start. The assembly crew takes any order that is ready. So the only real choice is the sequence of the trucks, and a good sequence is one that keeps the assembly crew busy.',
    ],
    first: 'One sequence',
    second: 'Another sequence',
    crews:
      'This warehouse is a cross-dock: goods pass straight from trucks to customers. The blue crew unloads trucks, one at a time. The orange crew assembles customers’ orders, one at a time. Each job takes one unit of time.',
    waits: (time: number): string =>
      `An order is ready only when every truck that it needs has been unloaded. At time ${time}, each order that is left still lacks a truck. So the orange crew is idle.`,
    playing: (idle: number, end: number): string =>
      `Watch the whole day. With the trucks in this sequence, the orange crew is idle for ${idle} units, and the day ends at ${end}.`,
    racing: (idle: number, end: number): string =>
      `Now race the same trucks in another sequence. The crew is idle for only ${idle}, and the day ends at ${end}. That is our aim: to find the sequence of trucks that ends the day earliest.`,
  },
  chart: {
    title: 'The same day, on paper',
    notes: [
      'Such a chart is called a Gantt chart. Drag the marker along its time axis, and the dock follows. Point at a truck or an order in either picture, and everything that it is joined to lights up.',
      'If you read the paper: it calls the two crews machines $M_1$ and $M_2$, and each job an operation. The time at which the day ends is the makespan, $C_max$.',
    ],
    bars: (end: number): string =>
      `A chart shows the whole day at once, with time running to the right. Blue bars are trucks, orange bars are orders, and a gap is idle time. Such a plan is a schedule. This one ends at ${end}.`,
    graph: (order: string, trucks: string[]): string =>
      `A graph shows what waits for what. Each line, called an arc, joins a truck to an order that needs it. ${order} has two arcs, as it needs ${andEn(trucks)}.`,
  },
  challenge: {
    title: 'Your turn',
    notes: [
      'These 7 trucks have 5,040 sequences, and 20 trucks have more than a billion billion. So we want two things: a rule that finds a good sequence quickly, and a way to tell how good it is.',
    ],
    getCode: 'Get a QR code of this day…',
    yours: (end: number): string =>
      `On this new day, jobs take different times, shown beside their names. Drag the trucks, or pick two to swap them. This sequence ends at ${end}. Can you end earlier?`,
    reached: (end: number): string =>
      `This sequence ends at ${end}, and none ends earlier. You have found the best! But how could you be sure of that?`,
    answer: (optimum: number): string =>
      `This sequence ends at ${optimum}, and none ends earlier. Such a schedule is optimal, and ${optimum} is the optimum. With many trucks we cannot try every sequence. So we need quick rules, and a way to judge them.`,
    varied: (end: number, optimum: number): string =>
      `With your change the day ends at ${end}. The optimum is ${optimum}.`,
  },
  quizProblem: {
    title: 'Check yourself: the first truck',
    notes: [] as string[],
    question:
      'Back to the first day, where every job takes 1. Which truck should go first, so that assembly can start at time 1? Pick it in the graph.',
    right: (truck: string, order: string, others: string[]): string =>
      `${order} needs only ${truck}, so it is ready at time 1. ${andEn(others)} would do as well, for the same reason.`,
    wrong: (truck: string): string =>
      `Each order that needs ${truck} needs another truck too, so none is ready at time 1. Look for an order with a single arc.`,
  },
};
