export const doors = {
  menu: (inbound: number, outbound: number): string => `Doors: ${inbound} + ${outbound}`,
  count: { inbound: 'Unloading doors', outbound: 'Assembly doors' },
  more: { inbound: 'One more unloading door', outbound: 'One more assembly door' },
  fewer: { inbound: 'One unloading door fewer', outbound: 'One assembly door fewer' },
  toSavings: 'See in Plan what one more door would save',
  backToPaper: 'Use one door a side',
  noGuarantee: (theorem: number): string => `No guarantee, as Theorem ${theorem} is for one door a side.`,
  noTheorems: 'The paper’s theorems do not apply here: they are for one door a side.',
  noSteps: 'The steps follow the paper, which has one door a side. This instance has more.',
  noScene: 'This scene follows the paper, which has one door a side. Your instance has more.',
  noExercise: 'Exercises are for one door a side, so your instance cannot join the sheet as it is.',
  byLoads: (bound: number): string =>
    `Nothing is shorter, as the work and the waiting take ${bound} however they are shared among the doors.`,
  column: 'Door',
  story:
    'Each truck in turn takes the unloading door that is free first. An order waits for the trucks it needs, and for an assembly door.',
  ordersLabel: 'Your sequence of the orders',
  ordersByRule:
    'A free door takes the longest order that is ready. That is not always best: move an order to choose yourself.',
  ordersByHand: 'Each order in turn takes the door that is free first, and waits there for its trucks.',
  backToRule: 'Longest first',
  pickedOrder: (order: string): string => `Now pick the order to swap with ${order}.`,
  cutOrders: (shown: number, count: number): string => `Only the first ${shown} of ${count} orders can be moved here.`,
  gap: (start: string, end: string, door: number, order: string, truck: string): string =>
    `From ${start} to ${end}, assembly door ${door} is idle: ${order} waits for ${truck}.`,
};
