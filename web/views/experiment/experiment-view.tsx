import type { JSX } from 'preact';
import { texts } from '../../i18n';
import { TOOLS } from '../../state/session';
import { change, session } from '../../state/store';
import { Segmented } from '../../ui/fields';
import { WithAnalysis } from '../with-analysis';
import { Compare } from './compare';
import { Exercises } from './exercises';
import { WorstCaseTool } from './worst-case';

const COMPONENTS = { compare: Compare, worst: WorstCaseTool, exercises: Exercises };

export function ExperimentView(): JSX.Element {
  const t = texts.value.experiment;
  const { tool } = session.value;
  const Tool = COMPONENTS[tool];
  return (
    <div class="stack experiment">
      <div class="tool-choice">
        <Segmented
          label={t.toolsLabel}
          value={tool}
          choices={TOOLS}
          names={t.tools}
          onChange={(chosen) => change({ tool: chosen })}
        />
      </div>
      <WithAnalysis>{() => <Tool />}</WithAnalysis>
    </div>
  );
}
