import { render } from 'preact';
import { App } from './app';
import { restoreUnfinishedText } from './editor/text-editor';
import { exampleInstance } from './examples/gallery';
import { connectDropAndPaste } from './files/open';
import { language } from './i18n';
import { connectAnalysis } from './solver/analysis';
import { connectAddress } from './state/address';
import { connectDisplay } from './state/display';
import { connectPointer } from './state/pointer';
import { DEFAULTS, newWork } from './state/session';
import './styles/index.css';

connectAddress(() => ({ ...DEFAULTS, instance: exampleInstance('warehouse'), source: 'warehouse', work: newWork() }));
connectAnalysis();
connectDisplay();
connectPointer();
connectDropAndPaste();
restoreUnfinishedText();
language.subscribe((code) => (document.documentElement.lang = code));

// A worker starts only once this task has ended, so it gets going before the page is drawn.
setTimeout(() => render(<App />, document.getElementById('app') ?? document.body));
