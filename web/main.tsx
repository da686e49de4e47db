import { computed, signal } from '@preact/signals';
import { render, type JSX } from 'preact';
import { App } from './app';
import { restoreUnfinishedText } from './editor/text-editor';
import { exampleInstance } from './examples/gallery';
import { connectDropAndPaste } from './files/open';
import { language } from './i18n';
import { analysis, connectAnalysis } from './solver/analysis';
import { connectAddress } from './state/address';
import { connectDisplay } from './state/display';
import { connectPointer } from './state/pointer';
import { DEFAULTS, newWork } from './state/session';
import './styles/index.css';

/** Drawing the page once, with its charts, is sooner done than drawing it without them first. */
const PATIENCE_MS = 400;

function start(): void {
  connectAddress(() => ({ ...DEFAULTS, instance: exampleInstance('morning'), source: 'morning', work: newWork() }));
  connectAnalysis();
  connectDisplay();
  connectPointer();
  connectDropAndPaste();
  restoreUnfinishedText();
  language.subscribe((code) => (document.documentElement.lang = code));

  const hasWaited = signal(false);
  setTimeout(() => (hasWaited.value = true), PATIENCE_MS);
  const isReady = computed(() => hasWaited.value || analysis.value !== null);
  const Page = (): JSX.Element | null => (isReady.value ? <App /> : null);
  render(<Page />, document.getElementById('app') ?? document.body);
}

// browser-check.js has run by now, and explains a page that did not start.
const { dataset } = document.documentElement;
if (dataset.browser !== 'old') {
  start();
  dataset.browser = 'started';
}
