import type { JSX } from 'preact';
import { texts } from '../../i18n';
import { NEW_SHEET, type Settings } from '../../state/settings';
import { change, session } from '../../state/store';
import { Segmented } from '../../ui/fields';
import { WithAnalysis } from '../with-analysis';

type Tool = Settings['tool'];

/** A view that is a choice among tools. */
export function ToolsView({ tools }: { tools: Partial<Record<Tool, () => JSX.Element>> }): JSX.Element {
  const t = texts.value.experiment;
  const { tool, exercises } = session.value;
  const Shown = tools[tool];
  return (
    <div class="stack experiment">
      <div class="controls tool-choice">
        <Segmented
          label={t.toolsLabel}
          value={tool}
          choices={Object.keys(tools) as Tool[]}
          names={t.tools}
          onChange={(chosen) =>
            change({ tool: chosen, exercises: exercises ?? (chosen === 'exercises' ? NEW_SHEET : null) })
          }
        />
      </div>
      {Shown && <WithAnalysis>{() => <Shown />}</WithAnalysis>}
    </div>
  );
}
