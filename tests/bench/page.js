// The page in Chromium. Times are taken inside the page, up to the frame that shows the result.
import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { encodeLink, writeInstance } from '../../dist/index.js';
import { LAUNCH } from '../playwright.config.js';
import { core, PAGE, PAGE_FILE } from '../support.js';
import { heading, median, row } from './report.js';

const ROUNDS = 11;

function installProbes() {
  window.shown = (test) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!test()) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    });
  window.bothCharts = (part) =>
    ['greedy', 'pd2'].every((algorithm) => document.querySelector(`[data-algorithm="${algorithm}"] ${part}`));
  window.firstCharts = window.shown(() => location.protocol !== 'file:' || window.bothCharts('rect'));
  window.longTasks = [];
  new PerformanceObserver((list) => window.longTasks.push(...list.getEntries())).observe({ type: 'longtask' });
}

async function inFreshPage(browser, address, use, slowdown = 1) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(installProbes);
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  // Lets the new renderer process finish starting, which is the browser's time and not the page's.
  await page.waitForTimeout(1500);
  await page.goto(address, { waitUntil: 'commit' });
  // Asking the page for anything sooner would take time from it.
  await pause(700 * slowdown);
  const opened = await page.evaluate(() => window.firstCharts);
  const result = await use(page, opened);
  await page.close();
  return result;
}

async function report(name, measure) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) times.push(await measure(round));
  row(name, `${median(times).toFixed(0)} ms`, `${Math.max(...times).toFixed(0)} ms`);
}

async function edits(browser) {
  const instance = core.generate({ family: 'mixed', trucks: 50, orders: 50, durations: 'short' });
  const text = writeInstance(instance, 'typed');
  await inFreshPage(browser, `${PAGE}#${encodeLink(instance, { editor: 'text' })}`, (page) =>
    report('an edit, n = m = 50', async (round) => {
      await page.waitForTimeout(300);
      return page.evaluate(
        async ([value, duration]) => {
          const started = performance.now();
          Object.assign(document.querySelector('textarea'), { value }).dispatchEvent(new Event('input'));
          return (
            (await window.shown(() => window.bothCharts(`[data-name="B1"][data-duration="${duration}"]`))) - started
          );
        },
        [text.replace(/^B1\b[^:]*/m, `B1 (${20 + round})`), 20 + round],
      );
    }),
  );
}

async function baskets(browser, file) {
  const made = core.generate({ family: 'sparse', trucks: 169, orders: 9835 });
  const buffer = file
    ? readFileSync(file)
    : Buffer.from(made.outbound.map(({ needs }) => needs.map((truck) => `product number ${truck}`)).join('\n'));
  const longest = [];
  await report(`opening ${file ? 'the given file' : '9,835 baskets'}`, () =>
    inFreshPage(browser, PAGE, async (page) => {
      await page.evaluate(() =>
        addEventListener(
          'change',
          () => {
            window.picked = performance.now();
            window.drawn = window.shown(() => window.bothCharts('[data-merged]'));
          },
          true,
        ),
      );
      await page.setInputFiles('input[type=file]', { name: 'baskets.csv', mimeType: 'text/csv', buffer });
      const taken = await page.evaluate(async () => (await window.drawn) - window.picked);
      await page.waitForTimeout(1500);
      longest.push(
        await page.evaluate(() =>
          Math.max(
            0,
            ...window.longTasks.filter(({ startTime }) => startTime >= window.picked).map(({ duration }) => duration),
          ),
        ),
      );
      return taken;
    }),
  );
  await report('  longest task (0: under 50 ms)', (round) => longest[round]);
}

const experiment = (browser, name, view, done) =>
  report(name, () =>
    inFreshPage(browser, PAGE, (page) =>
      page.evaluate(
        async ([fragment, pattern]) => {
          const started = performance.now();
          location.hash = fragment;
          return (
            (await window.shown(() => new RegExp(pattern).test(document.querySelector('.tool-result')?.textContent))) -
            started
          );
        },
        [encodeLink({ inbound: [], outbound: [] }, { view: 'experiment', ...view }), done],
      ),
    ),
  );

/** By turns, so that both pages meet the same machine. */
async function openings(browser, against, slowdown) {
  const pages = {
    'opening, to the first charts': PAGE,
    ...(against && { '  the page given': pathToFileURL(`${against}/index.html`).href }),
  };
  const times = Object.values(pages).map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [place, address] of Object.values(pages).entries())
      times[place].push(await inFreshPage(browser, address, (_, opened) => opened, slowdown));
  }
  for (const [place, name] of Object.keys(pages).entries())
    await report(slowdown === 1 ? name : `${name}, CPU ÷ ${slowdown}`, (round) => times[place][round]);
}

export async function page({ file, against }) {
  heading('the page');
  const html = readFileSync(PAGE_FILE);
  row(
    'dist/index.html',
    `${(html.length / 1000).toFixed(0)} kB`,
    `${(gzipSync(html).length / 1000).toFixed(0)} kB gzipped`,
  );
  const browser = await chromium.launch(LAUNCH);
  row(`of ${ROUNDS} runs`, 'median', 'worst');
  await report('a blank page, as a baseline', () =>
    inFreshPage(browser, 'data:text/html,blank', (_, opened) => opened),
  );
  for (const slowdown of [1, 4]) await openings(browser, against, slowdown);
  await edits(browser);
  await baskets(browser, file);
  await experiment(browser, 'the default experiment', {}, '^600 instances');
  await experiment(browser, 'a worst case past 16/12', { tool: 'worst' }, 'ratio of 1\\.(3[4-9]|[4-9])');
  await browser.close();
}
