// The paper's blocks: what they are, and how sliding them together gives Theorem 2.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { at, type Gantt } from '#wasm';
import { blocksApart } from '../../../charts/blocks-apart';
import { GanttChart } from '../../../charts/gantt-chart';
import { Graph } from '../../../editor/graph';
import { exampleInstance } from '../../../examples/gallery';
import { texts } from '../../../i18n';
import { lessonTexts } from '../../../i18n/lesson';
import { Slider } from '../../../ui/fields';
import { useGlide } from '../../../ui/use-glide';
import { useBeat } from '../beats';
import { Plate } from '../plate';
import { underTheorem, withStudy } from '../study';
import { lemma1Formula } from './bounds';
import { NEEDS, unit } from './examples';

export const Heads = withStudy(
  () => exampleInstance('worked'),
  ({ study }): JSX.Element => {
    const t = texts.value;
    const words = lessonTexts.value.scenes.heads;
    const { instance, pd2 } = study;
    const beat = useBeat(4);
    const chart = useMemo(() => {
      const { schedule, blocks } = pd2;
      if (beat < 2) return { algorithm: 'pd2', instance, schedule, blocks, horizon: schedule.makespan };
      return blocksApart(t, study, beat === 2 ? ['head'] : ['head', 'tail']);
    }, [t, instance, beat]);
    const captions = [words.cut, words.named(pd2.blocks.map(({ level }) => String(level))), words.head, words.tail];
    return (
      <Plate instance={instance} layout="graph-beside" caption={at(captions, beat)}>
        <Graph instance={instance} compact />
        <GanttChart {...chart} name={t.algorithms.pd2.name} passive />
      </Plate>
    );
  },
);

const SLIDING = [
  { says: 'apart', percent: 0 },
  { says: 'fits', percent: 0 },
  { says: 'joined', percent: 100 },
  { says: 'early', percent: 100 },
  { says: 'theorem', percent: 100 },
] as const;

export const Blocks = withStudy(
  () => unit(NEEDS.blocks),
  underTheorem(2, ({ study }): JSX.Element => {
    const t = texts.value;
    const words = lessonTexts.value.scenes.blocks;
    const { instance, pd2 } = study;
    const { says, percent: preset } = at(SLIDING, useBeat(SLIDING.length));
    const [percent, setPercent] = useState<number>(preset);
    useLayoutEffect(() => setPercent(preset), [says]);
    const joined = useGlide(percent / 100);

    const apart = useMemo(() => blocksApart(t, study), [t, instance]);
    const chart = useMemo((): Gantt => {
      const slid = (starts: 'inboundStart' | 'outboundStart'): number[] =>
        apart.schedule[starts].map((start, index) => start + (at(pd2.schedule[starts], index) - start) * joined);
      const sliding = { ...apart.schedule, inboundStart: slid('inboundStart'), outboundStart: slid('outboundStart') };
      return joined === 0 ? apart : { ...apart, brackets: undefined, schedule: joined === 1 ? pd2.schedule : sliding };
    }, [apart, joined]);
    // Two captions speak of the blocks from BL2 on, and one of those before.
    const isLate = (side: 'inbound' | 'outbound', index: number): boolean => {
      const first = pd2.blocks.find(({ level }) => level >= 2);
      return (
        first !== undefined &&
        pd2.schedule[`${side}Sequence`].indexOf(index) >= (side === 'inbound' ? first.firstTruck : first.firstOrder)
      );
    };
    const isAboutSome = says === 'fits' || says === 'joined' || says === 'early';
    return (
      <Plate
        instance={instance}
        layout="column"
        heading={says === 'theorem' ? { text: lessonTexts.value.scenes.optimal.name, tone: 'claim' } : undefined}
        caption={says === 'apart' ? words.apart(pd2.blocks.length) : words[says]}
        formula={says === 'theorem' ? lemma1Formula(study) : undefined}
        controls={<Slider label={words.slide} value={percent} least={0} most={100} onChange={setPercent} />}
      >
        <GanttChart
          {...chart}
          horizon={apart.horizon}
          name={t.algorithms.pd2.name}
          lit={isAboutSome ? ({ side, index }) => isLate(side, index) !== (says === 'early') : undefined}
          passive
        />
      </Plate>
    );
  }),
);
