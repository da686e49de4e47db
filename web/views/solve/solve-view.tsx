import type { JSX } from 'preact';
import { verdicts } from '../../charts/verdicts';
import { DockPlayer } from '../../dock/dock-player';
import { usePlayback } from '../../dock/playback';
import { Editor } from '../../editor/editor';
import { InstancePanel } from '../../editor/instance-panel';
import { texts } from '../../i18n';
import type { Analysis } from '../../solver/analysis';
import { useLab } from '../../state/lab';
import { goTo } from '../go-to';
import { isEmpty, NothingYet } from '../nothing-yet';
import { WithAnalysis } from '../with-analysis';
import { Headline } from './headline';
import { Results, runOf } from './results';

function Aim(): JSX.Element {
  const lab = useLab();
  const t = texts.value.results;
  return (
    <div class="row spread loose lead aim">
      <div>
        <h2>{t.aim}</h2>
        <p>{t.story}</p>
      </div>
      <div class="row chrome">
        <button type="button" class="primary" onClick={() => goTo(lab, 'learn')}>
          {t.startLesson}
        </button>
        <button type="button" onClick={() => lab.change({ view: 'try', tryMode: 'puzzles' })}>
          {t.tryPuzzles}
        </button>
      </div>
    </div>
  );
}

function Schedules({ results }: { results: Analysis }): JSX.Element {
  const lab = useLab();
  const playback = usePlayback(results.instance);
  const search = lab.optimum.value;
  const cards = search ? verdicts(texts.value, results, search) : [];
  return (
    <div class="stack schedules">
      <DockPlayer runs={cards.map(runOf)} playback={playback} onClickedThrough={() => goTo(lab, 'learn')} />
      <Results
        analysis={results}
        playback={playback}
        head={search && <Headline analysis={results} search={search} />}
      />
    </div>
  );
}

export function SolveView(): JSX.Element {
  return (
    <div class="split solve">
      <Aim />
      <InstancePanel>
        <Editor />
      </InstancePanel>
      <WithAnalysis>
        {(results) => (isEmpty(results.instance) ? <NothingYet /> : <Schedules results={results} />)}
      </WithAnalysis>
    </div>
  );
}
