// What someone sees who opens the wrong file, or the right one in a browser that is too old.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Linter } from 'eslint';
import { inScratchFolder, PAGE, PAGE_FILE, ROOT, VERSION, worked } from '../support.js';
import { expect, expectMakespans, linkTo, test } from './page.js';

const built = readFileSync(PAGE_FILE, 'utf8');

async function expectTooOld(page) {
  await expect(page.getByRole('alert')).toContainText(/too old.*iOS 16\.4.*слишком стар/);
  await expect(page.locator('#app')).toBeEmpty();
}

test('the root index.html says how to build the page, and leads to the built one with its link', async ({ page }) => {
  await page.goto(linkTo(worked).replace(PAGE, pathToFileURL(join(ROOT, 'index.html')).href));
  await expect(page.getByText('run npm start in this folder')).toBeVisible();
  await page.getByRole('link', { name: 'dist/index.html' }).click();
  await expectMakespans(page, 8, 8, 8);
  await expect(page.getByRole('contentinfo')).toHaveText(`Crossdock Lab ${VERSION}`);
  await expect(page.getByText('npm start')).toHaveCount(0);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a browser without a feature is told that it is too old', async ({ context }) => {
  for (const ageing of [() => delete window.DecompressionStream, () => (CSS.supports = () => false)]) {
    const page = await context.newPage();
    await page.addInitScript(ageing);
    await page.goto(PAGE);
    await expectTooOld(page);
  }
});

test('so is one that cannot parse the page’s script', ({ context }) =>
  inScratchFolder(async (folder) => {
    expect(built).toContain('(?<![');
    writeFileSync(join(folder, 'index.html'), built.replaceAll('(?<![', '(?<?['));
    const page = await context.newPage();
    await page.goto(pathToFileURL(join(folder, 'index.html')).href);
    await expectTooOld(page);
  }));

test('the script that says so is ES5', () => {
  const [, script] = /<script id="launch">(.+?)<\/script>/s.exec(built);
  expect(new Linter().verify(script, { languageOptions: { ecmaVersion: 5, sourceType: 'script' } })).toEqual([]);
});
