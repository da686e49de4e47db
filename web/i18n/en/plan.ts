import { andEn, countEn, listEn, namedEn } from '../grammar';

interface Job {
  name: string;
  from: string;
  to: string;
  /** Its arrival or its due time. */
  time: string | undefined;
  related: string[];
}

const isLate = (count: number, orders: number): string =>
  `${count} of ${countEn(orders, 'order')} ${count === 1 ? 'is' : 'are'} late`;

export const plan = {
  label: 'The plan',
  untitled: 'Your day',
  nothingYet: 'There is nothing to plan yet. Open your orders and deliveries.',
  answer: {
    noneDue: (orders: number, end: string): string =>
      `The day ends at ${end}. ${orders === 1 ? 'The order has no' : 'No order has a'} due time.`,
    allOnTime: (orders: number, end: string): string =>
      `${orders === 1 ? 'The order is' : `All ${countEn(orders, 'order')} are`} on time, and the day ends at ${end}.`,
    lateBy: (name: string, delay: string): string => `${name} by ${delay}`,
    fewLate: (late: string[], orders: number, end: string): string =>
      `${isLate(late.length, orders)}: ${andEn(late)}. The day ends at ${end}.`,
    manyLate: (count: number, orders: number, worst: string, end: string): string =>
      `${isLate(count, orders)}, by up to ${worst}. The day ends at ${end}.`,
  },
  total: (total: string): string => `The delays add up to ${total}.`,
  searching: 'Looking for a better plan…',
  why: {
    label: 'Why orders are late',
    late: (name: string, delay: string, due: string, end: string): string =>
      `${name} is due at ${due} and ready at ${end}, ${delay} late.`,
    truck: (name: string, arrival: string, called: string | undefined, unloaded: string): string =>
      `It waits for the truck ${name}, which arrives at ${arrival}${called === undefined ? '' : `, waits for a free door until ${called},`} and is unloaded by ${unloaded}.`,
    thenDoorsFull: (until: string): string => `Then the assembly doors are too full to take it until ${until}.`,
    doorsFull: (until: string): string =>
      `Its goods are there in time, but the assembly doors are too full to take it until ${until}.`,
    tooLong: 'It is begun at once, but takes longer than there is time for.',
    unavoidable: 'Proved unavoidable, for as long as it needs these trucks.',
    partly: (least: string): string =>
      `Of this, ${least} is proved unavoidable: it would be that late even with the dock to itself.`,
    notProved: 'Not proved unavoidable: another plan might save it at another order’s cost.',
    more: (count: number): string => `Show ${countEn(count, 'more late order')}`,
  },
  key: 'Point at a truck or an order to see its times, and what it waits for.',
  keyWithLate:
    'A late order is underlined from its due time on. Point at a truck or an order to see what it waits for.',
  describe: {
    inbound: ({ name, from, to, time, related }: Job): string =>
      `${namedEn('Truck', name)} ${time === undefined ? '' : `arrives at ${time} and `}is unloaded from ${from} to ${to}, for ${related.length === 0 ? 'no order' : listEn(related)}.`,
    outbound: ({ name, from, to, time, related }: Job): string =>
      `${namedEn('Order', name)} ${time === undefined ? '' : `is due at ${time} and `}is assembled from ${from} to ${to}. It waits for ${related.length === 0 ? 'no truck' : listEn(related)}.`,
  },
  print: 'Print work lists',
  more: 'Files',
  actions: {
    csv: { title: 'Work lists as CSV', hint: 'One row for each job, for a spreadsheet' },
    html: { title: 'Work lists as a web page', hint: 'One file, to send or to print later' },
    svg: { title: 'The chart as SVG', hint: 'For a report or a slide' },
    json: { title: 'The day as JSON', hint: 'With your changes, to open again' },
    solve: { title: 'Compare with quick rules', hint: 'Opens this day in Solve' },
  },
  settings: 'The start and the doors',
  start: 'The day starts at',
  noStart: 'no clock',
  badStart: 'Write it as 06:00, or as 2026-03-02 06:00.',
  beforeStart: (count: number): string =>
    `Arrivals and due times before the start count as the start. There ${count === 1 ? 'is 1' : `are ${count}`}.`,
  weighing: 'Working out what one more door would save…',
  oneMore: {
    inbound: (effect: string): string => `One more unloading door would ${effect}.`,
    outbound: (effect: string): string => `One more assembly door would ${effect}.`,
  },
  saves: {
    atMost: (most: string): string => `by at most ${most}`,
    between: (least: string, most: string): string => `by ${least} to ${most}`,
    exactly: (amount: string): string => `by ${amount}`,
    nothing: 'save nothing',
    day: (amount: string): string => `shorten the day ${amount}`,
    allOnTime: 'put every order on time',
    worstDelay: (amount: string): string => `cut the worst delay ${amount}`,
    totalDelay: (amount: string): string => `leave the worst delay as it is, and cut the total by about ${amount}`,
    endOnly: (amount: string): string => `leave the worst delay as it is, and end the day about ${amount} earlier`,
    notWorst: 'not cut the worst delay',
  },
  partsLabel: 'Show',
  parts: { lists: 'Work lists', times: 'Edit times', dock: 'The dock' },
  listCut: (shown: number): string =>
    `Only the first ${shown} jobs are shown here. The print and the CSV have them all.`,
  editHint:
    'Change a time, and the plan follows. A truck without an arrival is there from the start. Each order keeps its trucks: to share out the goods anew, change the files and open them again.',
  columns: {
    inbound: { time: 'Arrives', duration: 'Unloading', end: 'Unloaded' },
    outbound: { time: 'Due', duration: 'Assembly', end: 'Ready' },
  },
  inMinutes: (column: string): string => `${column}, min`,
  lateCell: (delay: string): string => `${delay} late`,
  badTime: 'Write a time such as 07:30, or 02:00 +1 for the next day.',
  badNumber: 'Use a whole number. For times on the clock, first give the day a start.',
  tooEarly: (start: string): string => `The day starts at ${start}. Add +1 for the next day, or move the start.`,
  tableCut: (shown: number, count: number): string =>
    `The first ${shown} of ${count} are shown. Find the others by name.`,
};
