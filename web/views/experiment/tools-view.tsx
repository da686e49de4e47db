import type { JSX } from 'preact';
import { texts } from '../../i18n';
import { useLab } from '../../state/lab';
import { NEW_SHEET, type Settings } from '../../state/settings';
import { Segmented } from '../../ui/fields';
import { WithAnalysis } from '../with-analysis';

type Tool = Settings['tool'];

/** A view that is a choice among tools. */
export function ToolsView({ tools }: { tools: Partial<Record<Tool, () => JSX.Element>> }): JSX.Element {
  const lab = useLab();
  const t = texts.value.experiment;
  const { tool, exercises } = lab.shown.value;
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
            lab.change({ tool: chosen, exercises: exercises ?? (chosen === 'exercises' ? NEW_SHEET : null) })
          }
        />
      </div>
      {Shown && <WithAnalysis>{() => <Shown />}</WithAnalysis>}
    </div>
  );
}
