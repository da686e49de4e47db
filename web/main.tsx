import { render } from 'preact';
import { App } from './app';
import { connectChunks } from './chunks';
import { restoreUnfinishedText } from './editor/text-editor';
import { exampleInstance, translateExample } from './examples/gallery';
import { connectDropAndPaste } from './files/open';
import { language, restoreLanguage } from './i18n';
import { connectAddress, firstShown } from './state/address';
import { connectDisplay } from './state/display';
import { createLab, InLab } from './state/lab';
import { connectPointer } from './state/pointer';
import { newShown, showsSchedule } from './state/shown';
import './styles/index.css';

/** Past this the page is shown without its charts. */
const PATIENCE_MS = 400;

async function start(): Promise<void> {
  connectChunks();
  await restoreLanguage();
  const lab = createLab(firstShown(() => newShown(exampleInstance('morning'), { source: 'morning' })));
  connectAddress(lab);
  connectDisplay(lab);
  connectPointer();
  connectDropAndPaste(lab);
  restoreUnfinishedText(lab);
  lab.onTransition(({ isReturn }) => isReturn && translateExample(lab));
  addEventListener('beforeprint', () => showsSchedule(lab.shown.peek()) && lab.fixSchedule());
  language.subscribe((code) => (document.documentElement.lang = code));

  // Chromium holds what is sent to a new worker until this thread has been free once. The solver can then work meanwhile.
  await new Promise((resolve) => setTimeout(resolve));

  // While the solver starts, the page is laid out but not painted. That loads the fonts, and costs the solver less time.
  const root = document.getElementById('app') ?? document.body;
  const show = (): void => void root.style.removeProperty('visibility');
  root.style.visibility = 'hidden';
  render(
    <InLab lab={lab}>
      <App />
    </InLab>,
    root,
  );
  root.getBoundingClientRect();
  setTimeout(show, PATIENCE_MS);
  lab.analysis.subscribe((results) => results && show());
}

void start();
