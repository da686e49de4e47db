import { countEn } from '../grammar';

export const dock = {
  label: 'The dock',
  yard: 'Trucks wait',
  floor: 'Unloaded goods',
  board: 'Orders to assemble',
  time: 'time',
  ended: 'done at',
  lacks: (trucks: string): string => `lacks ${trucks}`,
  lacksCount: (count: number): string => `lacks ${countEn(count, 'truck')}`,
  ready: 'ready',
  assembling: 'being assembled',
  doneAt: (time: number): string => `✓ done at ${time}`,
  idle: 'Idle:',
  idleDoor: 'Idle',
  waitsFor: (truck: string): string => `waits for ${truck}`,
  allUnloaded: 'All unloaded',
  allAssembled: 'All assembled',
  counts: { waiting: 'waiting', unloaded: 'unloaded', lacking: 'lacking goods', ready: 'ready', done: 'done' },
  describe: (name: string, time: number, unloaded: number, assembled: number, isIdle: boolean): string =>
    `${name}, at time ${time}: ${countEn(unloaded, 'truck')} unloaded, ${countEn(assembled, 'order')} assembled.${isIdle ? ' The assembly crew is idle.' : ''}`,
  watch: 'Schedule to watch',
  race: 'Race',
  rival: 'Schedule to race against',
  hint: 'You can also drag the marker along a chart’s time axis.',
  playhead: (name: string): string => `Time: ${name}`,
};
