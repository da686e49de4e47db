import type { JSX } from 'preact';
import { texts } from '../../i18n';
import { NEW_SHEET, TOOLS } from '../../state/session';
import { change, session } from '../../state/store';
import { Segmented } from '../../ui/fields';
import { MarkTool } from '../homework/mark-tool';
import { SheetTool } from '../homework/sheet-tool';
import { WithAnalysis } from '../with-analysis';
import { Compare } from './compare';
import { WorstCaseTool } from './worst-case';

const COMPONENTS = { compare: Compare, worst: WorstCaseTool, exercises: SheetTool, mark: MarkTool };

export function ExperimentView(): JSX.Element {
  const t = texts.value.experiment;
  const { tool, exercises } = session.value;
  const Tool = COMPONENTS[tool];
  return (
    <div class="stack experiment">
      <div class="tool-choice">
        <Segmented
          label={t.toolsLabel}
          value={tool}
          choices={TOOLS}
          names={t.tools}
          onChange={(chosen) =>
            change({ tool: chosen, exercises: exercises ?? (chosen === 'exercises' ? NEW_SHEET : null) })
          }
        />
      </div>
      <WithAnalysis>{() => <Tool />}</WithAnalysis>
    </div>
  );
}
