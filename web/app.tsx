import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { VERSION } from '#wasm';
import { openExample } from './examples/gallery';
import { shownFile } from './files/download';
import { isDraggingFile } from './files/open';
import { underReview } from './files/upload';
import { RecentList } from './files/open-menu';
import { Header } from './header';
import { texts } from './i18n';
import { brokenLink } from './state/address';
import { present, presenting } from './state/display';
import { useLab, useShown, type Lab } from './state/lab';
import { errorText } from './state/notices';
import { VIEWS } from './state/settings';
import { IconButton } from './ui/icon';
import { usePageKeys } from './ui/keys';
import { lazy } from './ui/lazy';
import { Notices } from './ui/notices';
import { goTo } from './views/go-to';
import { SolveView } from './views/solve/solve-view';

const ReviewDialog = lazy(async () => (await import('./files/review-dialog')).ReviewDialog);
const FileDialog = lazy(async () => (await import('./files/file-dialog')).FileDialog);
const ExerciseView = lazy(async () => (await import('./views/homework/exercise-view')).ExerciseView);
const COMPONENTS = {
  solve: SolveView,
  step: lazy(async () => (await import('./views/step/step-view')).StepView),
  try: lazy(async () => (await import('./views/try/try-view')).TryView),
  experiment: lazy(async () => (await import('./views/experiment/experiment-view')).ExperimentView),
  learn: lazy(async () => (await import('./views/learn/learn-view')).LearnView),
  homework: lazy(async () => (await import('./views/homework/homework-view')).HomeworkView),
  plan: lazy(async () => (await import('./views/plan/plan-view')).PlanView),
};

function BrokenLink(): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  return (
    <div class="card stack broken-link">
      <h2>{t.page.brokenLink}</h2>
      <p role="alert">
        {errorText(t, brokenLink.value)} {t.page.brokenLinkAdvice}
      </p>
      <div>
        <button type="button" class="primary" onClick={() => openExample(lab, 'morning')}>
          {t.page.openExample}
        </button>
      </div>
      <RecentList close={() => undefined} />
    </div>
  );
}

function onPageKey(lab: Lab, { key, code, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
  // On a Russian layout `key` is a Cyrillic letter, and the key's place decides.
  const letter = /^[a-z]$/i.test(key) ? key.toLowerCase() : code.replace('Key', '').toLowerCase();
  const numbered = VIEWS[Number(key) - 1];
  if (ctrlKey || metaKey) {
    if (letter !== 'z' && letter !== 'y') return false;
    (letter === 'y' || shiftKey ? lab.redo : lab.undo)();
  } else if (presenting.peek() && key === 'Escape') present(lab, false);
  else if (presenting.peek() && numbered) goTo(lab, numbered);
  else return false;
  return true;
}

export function App(): JSX.Element {
  const lab = useLab();
  const exercise = useShown((shown) => shown.exercise);
  const view = useShown((shown) => shown.view);
  const isEmbedded = useShown((shown) => shown.embed);
  usePageKeys((event) => onPageKey(lab, event));
  // The lesson is long, and the next view starts at its top. This runs before the lesson looks for its scene.
  useMemo(() => scrollTo(0, 0), [view]);
  const View = brokenLink.value === null ? COMPONENTS[view] : BrokenLink;
  return (
    <div class={isEmbedded ? 'app embedded' : 'app'} data-view={exercise ? 'exercise' : view}>
      <Header />
      <main>
        {/* Plan's first line is its answer, so it places them itself. */}
        {(View !== COMPONENTS.plan || exercise) && <Notices />}
        {exercise ? <ExerciseView exercise={exercise} /> : <View />}
        {underReview.value && <ReviewDialog upload={underReview.value} />}
        {shownFile.value && <FileDialog file={shownFile.value} />}
        {presenting.value && (
          <div class="leave-presenting">
            <IconButton name="close" label={texts.value.page.leavePresenting} onClick={() => present(lab, false)} />
          </div>
        )}
        {isDraggingFile.value && <div class="drop-cover">{texts.value.files.dropHere}</div>}
      </main>
      <footer class="chrome">
        {texts.value.page.name} {VERSION}
      </footer>
    </div>
  );
}
