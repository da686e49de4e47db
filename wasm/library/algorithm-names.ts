// What the core's algorithms are called in English, by id.
export const ALGORITHM_NAMES = {
  greedy: { name: 'Gr', motto: 'Most needed truck first' },
  pd2: { name: 'PD2', motto: 'Order lacking the fewest trucks first' },
  johnson: { name: 'Johnson', motto: 'Quick trucks with much work first' },
  rule: { name: 'Your rule', motto: '' },
  urgent: { name: 'Urgent', motto: 'Most urgent job that is ready first' },
};

export type AlgorithmNames = Record<string, { name: string; motto: string } | undefined>;

export const nameOf = (id: string, names: AlgorithmNames = ALGORITHM_NAMES): string => names[id]?.name ?? id;
