// Arrivals and due times, outside Plan.
export const times = {
  minutes(count: number): string {
    if (count < 90) return `${count}\u00A0min`;
    return `${Math.floor(count / 60)}\u00A0h${count % 60 === 0 ? '' : `\u00A0${count % 60}\u00A0min`}`;
  },
  endsAt: 'ends at',
  noneLate: 'none late',
  someLate: (count: number, worst: string): string => `${count} late, by ${count > 1 ? 'up to ' : ''}${worst}`,
  headline: (end: string, delays?: string): string =>
    `The best schedule found ends at ${end}${delays === undefined ? '' : `, with ${delays}`}.`,
  toPlan: 'See it in Plan',
  proof: {
    leastDelay: (least: string): string => `Proved: in every plan, some order is at least ${least} late.`,
    someDelay: (least: string): string =>
      `In every plan, some order is at least ${least} late. The rest of the delay is not proved unavoidable.`,
    mayBeOnTime: 'The delay is not proved unavoidable: a plan with no late order may exist.',
    earliest: (areDue: boolean): string => `Proved: no ${areDue ? 'on-time ' : ''}plan ends earlier.`,
    notBefore: (areDue: boolean, bound: string): string =>
      `${areDue ? 'An on-time' : 'A'} plan that ends earlier may exist, but none ends before ${bound}.`,
  },
  backToPaper: 'Open it without times',
  noGuarantee: (theorem: number): string => `No guarantee, as Theorem ${theorem} has no arrivals and no due times.`,
  noTheorems: 'The paper’s theorems do not apply here: they have no arrivals and no due times.',
  noSteps: 'The steps follow the paper, which has no clock, arrivals or due times. This instance has times.',
  noScene: 'This scene follows the paper, which has no clock, arrivals or due times. Your instance has times.',
  noExercise: 'Exercises have no clock, arrivals or due times, so your instance cannot join the sheet as it is.',
  tryTitle: 'Find a sequence that keeps the orders on time',
  story:
    'Each truck in turn takes the door that is free first, but not before it arrives. An order waits for the trucks it needs.',
  ordersByRule:
    'A free door takes the ready order that is due first. That is not always best: move an order to choose yourself.',
  backToRule: 'Due first',
};
