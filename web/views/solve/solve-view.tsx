import type { JSX } from 'preact';
import { Editor } from '../../editor/editor';
import { InstancePanel } from '../../editor/instance-panel';
import { WithAnalysis } from '../with-analysis';
import { Results } from './results';

export function SolveView(): JSX.Element {
  return (
    <div class="split">
      <InstancePanel>
        <Editor />
      </InstancePanel>
      <WithAnalysis>{(analysis) => <Results analysis={analysis} />}</WithAnalysis>
    </div>
  );
}
