import { strFromU8, unzipSync } from 'fflate';
import { createInstance } from '../../dist/index.js';
import { core, hostile, worked } from '../support.js';
import { barsOf, button, chart, downloaded, expect, expectMakespans, open, showTheory, test } from './page.js';

/** Ticks or unticks the boxes of `ticks` first. */
async function exported(page, name, ticks = {}) {
  await button(page, 'Export').click();
  for (const [label, isOn] of Object.entries(ticks))
    await page.getByRole('checkbox', { name: label, exact: true }).setChecked(isOn);
  return downloaded(page, () => button(page, name).first().click());
}

/** What an exported SVG holds: its parts, its words, and its bars as `barsOf` gives the page's. */
const picture = async (page, ticks) =>
  page.evaluate(
    (svg) => {
      const all = (selector) => [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll(selector)];
      return {
        parts: all('[data-graph], [data-algorithm]').map(({ dataset }) => dataset.algorithm ?? 'graph'),
        words: all('text')
          .map(({ textContent }) => textContent)
          .join(' '),
        bars: all('[data-machine]').map(({ dataset }) => [
          +dataset.machine,
          dataset.name,
          +dataset.start,
          +dataset.duration,
        ]),
      };
    },
    String(await exported(page, 'SVG', ticks)),
  );

test('Solve gives its theory only while that is on show', async ({ page }) => {
  await open(page, worked);
  await expectMakespans(page, 8, 8, 8);
  const plain = await picture(page);
  expect(plain.parts).toEqual(['graph', 'greedy', 'pd2', 'exact']);
  expect(plain.words).not.toMatch(/Theorem|bound|BL\d|M1|M2|Nothing is shorter/);
  await showTheory(page);
  const { words } = await picture(page);
  for (const theory of ['Theorem 1', 'lower bound', 'BL1', 'M1', 'Nothing is shorter']) expect(words).toContain(theory);
});

test('parts, titles and verdicts can be left out', async ({ page }) => {
  await open(page, hostile, { theory: true });
  await expect(page.getByText('proved', { exact: true })).toBeVisible();
  const onlyPd2 = { Graph: false, Gr: false, Optimum: false };
  const untitled = await picture(page, { ...onlyPd2, Titles: false });
  expect(untitled.parts).toEqual(['pd2']);
  expect(untitled.words).toMatch(/^optimal No guarantee/);
  const { words } = await picture(page, { ...onlyPd2, Verdicts: false });
  expect(words).toContain(`${hostile.title} PD2: 4 `);
  expect(words).not.toMatch(/optimal|guarantee/);
  expect(JSON.parse(await exported(page, 'JSON', onlyPd2))).toMatchObject({ algorithm: 'pd2', lowerBound: 4 });

  await button(page, 'Export').click();
  for (const name of ['Graph', 'Gr', 'PD2', 'Optimum'])
    await page.getByRole('checkbox', { name, exact: true }).uncheck();
  await expect(button(page, 'SVG')).toBeDisabled();
  await expect(button(page, 'CSV')).toBeDisabled();
});

test('a zoom gives the stretch in view', async ({ page }) => {
  await open(page, worked, { zoom: [2, 6] });
  await expect(chart(page, 'exact').locator('[data-machine="1"]')).toHaveCount(4);
  expect((await picture(page, { Gr: false, PD2: false })).bars).toEqual(await barsOf(page, 'exact'));
});

test('a graph that is too large is not offered, and the panel says so', async ({ page }) => {
  await open(page, core.generate({ family: 'd2', trucks: 41, orders: 10 }));
  await expect(chart(page, 'exact')).toBeVisible();
  expect((await picture(page)).parts).toEqual(['greedy', 'pd2', 'exact']);
  await button(page, 'Export').click();
  await expect(page.getByText('The graph has a picture only up to 40')).toBeVisible();
});

test('Step through gives the step on show', async ({ page }) => {
  await open(page, worked, { view: 'step', step: 3 });
  const sentence = await page.locator('.sentence').textContent();
  const { parts, words, bars } = await picture(page);
  expect(parts).toEqual(['graph', 'greedy']);
  expect(bars).toEqual(await barsOf(page, 'greedy'));
  expect(words).toContain(`Step 3 of 17 ${sentence}`);
  for (const badge of await page.locator('.graph .badge').allTextContents()) expect(words).toContain(badge);
  await button(page, 'Export').click();
  await expect(button(page, 'SVG')).toBeVisible();
  await expect(button(page, 'CSV')).toHaveCount(0);
});

test('Predict’s picture keeps the next answer back', async ({ page }) => {
  await open(page, worked, { view: 'step', step: 2, predict: true });
  await expect(page.locator('.sentence')).toContainText('Gr has taken');
  expect((await picture(page)).words).toMatch(/tie \?.*Gr has taken/);
});

test('Try it gives the student’s own chart, and the answers once they are revealed', async ({ page }) => {
  await open(page, worked, { view: 'try', ownOrder: [5, 4, 3, 2, 1, 0] });
  await expect(chart(page, 'own')).toBeVisible();
  const own = await picture(page);
  expect(own.parts).toEqual(['graph', 'own']);
  expect(own.bars).toEqual(await barsOf(page, 'own'));
  expect(String(await exported(page, 'CSV'))).not.toMatch(/greedy|pd2|exact/);
  expect(JSON.parse(await exported(page, 'JSON'))).not.toHaveProperty('lowerBound');
  await page.locator('.try-actions [aria-expanded]').click();
  expect((await picture(page)).parts).toEqual(['graph', 'own', 'greedy', 'pd2', 'exact']);
});

test('a rule gives its own chart, and one with an error gives none', async ({ page }) => {
  const instance = createInstance({ ...hostile, title: '' });
  await open(page, instance, { view: 'try', tryMode: 'rule', rule: 'releases', revealed: true });
  await expect(chart(page, 'rule')).toBeVisible();
  expect(await picture(page)).toMatchObject({ parts: ['graph', 'rule'], bars: await barsOf(page, 'rule') });
  await page
    .locator('.task-card')
    .getByRole('textbox')
    .or(page.locator('.task-card').getByRole('combobox'))
    .first()
    .fill('releases +');
  expect((await picture(page)).parts).toEqual(['graph']);
});

test('all steps go into one Beamer frame, and into slides of one size with their sentences in the notes', async ({
  page,
}) => {
  await open(page, hostile, { view: 'step', algorithm: 'pd2', step: 2 });
  const sentence = await page.locator('.sentence').textContent();
  const steps = Number(await page.getByRole('slider', { name: 'Step' }).getAttribute('max')) + 1;

  const tex = String(await exported(page, 'Beamer'));
  expect(tex.match(/\\begin\{(frame|tikzpicture)\}/g)).toHaveLength(2);
  expect(tex.match(/^ {2}\\only<\d+>\{[^\n]+\}%$/gm)).toHaveLength(steps);
  expect(tex).not.toMatch(/<script|NaN|undefined/);

  const files = unzipSync(await exported(page, 'PPTX'));
  const pictures = Object.keys(files).flatMap((path) => (path.endsWith('.png') ? [Buffer.from(files[path])] : []));
  expect(new Set(pictures.map((png) => png.toString('base64'))).size).toBe(steps);
  expect(new Set(pictures.map((png) => png.toString('hex', 16, 24))).size).toBe(1);
  const notes = await page.evaluate(
    (xml) => new DOMParser().parseFromString(xml, 'text/xml').documentElement.textContent,
    strFromU8(files['ppt/notesSlides/notesSlide3.xml']),
  );
  expect(notes).toBe(sentence);
});
