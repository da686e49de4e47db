import { PARAMETER_WORDS, PLOT_WORDS } from '#wasm';
import { countEn } from '../grammar';

export const experiment = {
  toolsLabel: 'Tool',
  tools: { compare: 'Compare', worst: 'Find a worst case', exercises: 'Make exercises', mark: 'Mark answers' },
  intros: {
    compare:
      'How far from the optimum are Gr and PD2 on random instances? A ratio of 1.1 is 10% longer. Density is the chance that an order needs a given truck.',
    worst: 'Search the unit instances of one size for the one on which an algorithm does worst.',
    exercises: 'Different instances of one kind, as links, on paper or for Moodle, with an answer key.',
    mark: 'A row for each answer link. Every mark is worked out afresh from the instance and the answers.',
  },
  progress: 'Progress',
  again: 'Go on',
  stopped: 'Stopped.',
  replaying: 'Running again up to where it was stopped…',

  sweep: 'Sweep',
  sweeps: { density: 'Density', ratio: 'm/n' },
  samples: 'Instances a point',
  parameters: PARAMETER_WORDS,
  plot: PLOT_WORDS,
  plotLabel: 'Each algorithm’s ratio to the optimum, against the swept parameter. The table has the same figures.',
  plotKey: 'A dot is one instance. Boxes hold the middle half, and lines join the means.',
  openDot: 'Click a dot to open it.',
  solved: (proved: number, count: number): string =>
    proved === count
      ? `${countEn(count, 'instance')}, each with a proved optimum.`
      : `${countEn(count, 'instance')}; ${count - proved} without a proved optimum, left out of every figure.`,
  alsoRun: 'Run beside Gr and PD2',
  dot: (makespans: string, lower: number, best: number): string =>
    `${makespans}, optimum ${lower === best ? best : `not proved: ${lower} to ${best}`}`,
  columns: { proved: 'Proved', mean: 'mean', worst: 'worst', optimal: 'optimal', guarantee: 'Guarantee' },
  openWorst: (ratio: string): string => `${ratio}: open this instance`,

  algorithm: 'Algorithm',
  tried: (count: number): string => `${countEn(count, 'instance')} tried.`,
  worstSoFar: 'The worst so far',
  shrunk: 'The worst found, shrunk until no operation or arc can go',
  ratio: (name: string, makespan: number, optimum: number, ratio: string): string =>
    `${name} takes ${makespan} where ${optimum} is optimal: a ratio of ${ratio}.`,
  alwaysOptimal: (name: string): string => `${name} was optimal on every instance tried.`,
  tightFamily: 'For comparison, the paper’s tight family gives Gr 16/12 at n = m = 11, and tends to 3/2.',
  openInstance: 'Open this instance',
  longer: 'Search longer',

  kind: 'Kind',
  kinds: {
    d2: 'In D2',
    greedyNotOptimal: 'Gr is not optimal',
    tieBreakMatters: 'The tie-break matters',
    neitherOptimal: 'Neither Gr nor PD2 is optimal',
  },
  count: 'How many',
  noneExist: (count: number): string =>
    count === 0
      ? 'No such instance exists at this size.'
      : `Only ${countEn(count, 'such instance')} can be made at this size.`,
  gaveUp: (count: number): string =>
    `The search found ${countEn(count, 'such instance')} at this size and gave up; more may exist.`,
  partLabel: 'Part to show and print',
  parts: { sheet: 'Sheet', key: 'Answer key' },
};
