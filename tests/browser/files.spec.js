import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fixture, fixturePath, hostile, inScratchFolder, read, worked } from '../support.js';
import {
  addressed,
  button,
  chart,
  choose,
  downloaded,
  expect,
  expectMakespans,
  inCleanProfile,
  open,
  test,
  textArea,
  upload,
} from './page.js';

const lines = fixture('order-lines.csv');
const expectOptimum = (page, optimum) =>
  expect(page.locator('[data-card="exact"] .card-head')).toContainText(`Optimumends at ${optimum}proved`);

async function drop(page, content) {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'day.csv'));
    return transfer;
  }, content);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

async function exported(page, group, name) {
  await button(page, 'Export').click();
  return downloaded(page, () =>
    page.getByRole('group', { name: group, exact: true }).getByRole('button', { name }).click(),
  );
}

test('every form opens, and the page says how it was read', async ({ page }) => {
  await open(page, await read('B1: A1'));
  const forms = [
    ['instance.json', 'JSON', 26],
    ['typed.txt', 'typed text', 8],
    ['benchmark.txt', 'benchmark text', 26],
    ['baskets.csv', 'baskets', 8],
    ['order-lines.xlsx', 'order lines', 26],
    ['matrix.csv', 'a 0/1 matrix', 8],
  ];
  for (const [name, form, optimum] of forms) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), choose(page, 'Open', 'A file')]);
    await chooser.setFiles(fixturePath(name));
    await expect(page.locator('.notices')).toContainText(
      new RegExp(`${name}: Read as ${form}.*7 trucks, 7 orders, 13 arcs`),
    );
    await expectOptimum(page, optimum);
  }
});

test('a file that is dropped where no instance is shown leads to Solve', async ({ page }) => {
  for (const view of ['Experiment', 'Homework']) {
    await open(page, worked);
    await button(page, view).click();
    await expect(page.locator('[data-card="exact"]')).toHaveCount(0);
    await drop(page, lines);
    await expectOptimum(page, 26);
  }
});

test('a file can be dropped, and cells pasted on the page, in the text or in the dialog', async ({ page }) => {
  await open(page, worked);
  await drop(page, lines);
  await expectOptimum(page, 26);

  const paste = async (text) => {
    await page.evaluate((cells) => navigator.clipboard.writeText(cells), text.replaceAll(',', '\t'));
    await page.keyboard.press('Control+v');
  };
  await page.getByRole('heading', { level: 1 }).click();
  await paste(fixture('matrix.csv'));
  await expectOptimum(page, 8);
  await button(page, 'Text').click();
  await textArea(page).selectText();
  await paste(lines);
  await expectOptimum(page, 26);
  await choose(page, 'Open', 'Pasted cells');
  await paste(fixture('baskets.csv'));
  await button(page.getByRole('dialog'), 'Open').click();
  await expectOptimum(page, 8);
});

test('an ambiguous table is a question, and a reading can be corrected and swapped', async ({ page }) => {
  await open(page, worked);
  await upload(page, 'day.csv', lines.replace(/.*/, 'Shop,Goods,In,Out'));
  await expect(page.getByRole('dialog')).toContainText('could be a header');
  expect((await addressed(page)).instance).toEqual(worked);
  for (const [place, label] of ['Order', 'Product', 'Unload time', 'Assembly time'].entries())
    await page.getByLabel(`Column ${place + 1} holds`).selectOption({ label });
  await button(page, 'Use this reading').click();
  await expectOptimum(page, 26);
  await button(page, 'Change how it is read…').click();
  await page.getByRole('switch', { name: 'Swap' }).check();
  await button(page, 'Use this reading').click();
  await expect(chart(page, 'pd2').locator('[data-name="North"]')).toHaveAttribute('data-machine', '1');
  await button(page, 'Undo').click();
  await expect(page.locator('.notices')).toBeEmpty();
});

test('a question offers readings that work, and durations that the file lacks can be set', async ({ page }) => {
  await open(page, worked);
  await upload(page, 'till.csv', 'when,slip,dish,qty\n08:10,1,Roll,2\n08:10,1,Tea,4\n08:25,2,Roll,6\n');
  await page.getByRole('radio', { name: 'order = slip, product = dish 2 trucks, 2 orders, 3 arcs' }).check();
  await button(page, 'Use this reading').click();
  await expectOptimum(page, 3);
  await button(page, 'Set durations…').click();
  await page.getByLabel('Each order').fill('5');
  await page.getByLabel('Count').selectOption('perUnit');
  await page.getByLabel('Unloading, more for a unit').fill('0,5');
  await expect(page.getByRole('dialog')).toContainText('quantity = qty');
  await button(page, 'Use this reading').click();
  await expectOptimum(page, 15);
  expect((await addressed(page)).instance.inbound.map(({ duration }) => duration)).toEqual([5, 3]);
});

test('pointing at the header and the columns reads a table that nothing else would', async ({ page }) => {
  await open(page, worked);
  const text =
    'Depot 4,May,1,2\nMain,Who,Side,Paid\n(dish),(name),(dish),\nRice,Ann,Tea,2.50\nSoup,Bob,Tea,3.10\nPrinted today\n';
  await upload(page, 'lunch.csv', text);
  await page.getByLabel('The table starts on line 2').check();
  await page.getByLabel('Header', { exact: true }).selectOption('Two rows');
  for (const [place, label] of ['Product', 'Order', 'Another product'].entries())
    await page.getByLabel(`Column ${place + 1} holds`).selectOption({ label });
  await expect(page.getByRole('dialog')).toContainText('Line 6: This row should have 4 cells');
  await page.getByRole('radio', { name: 'leave out rows that cannot be read 3 trucks, 2 orders, 4 arcs' }).check();
  await button(page, 'Use this reading').click();
  await expect
    .poll(async () => (await addressed(page)).instance.outbound.map(({ name }) => name))
    .toEqual(['Ann', 'Bob']);
});

test('a step that was taken can be switched off', async ({ page }) => {
  await open(page, worked);
  await upload(page, 'pivot.csv', ',Milk,Tea,Total\nN,1,2,3\nS,,4,4\n');
  await expect(page.locator('.notices')).toContainText(/2 trucks.*Totals left out.*To switch a step off/);
  await button(page, 'Change how it is read…').click();
  await page.getByRole('switch', { name: 'Leave out totals' }).uncheck();
  await button(page, 'Use this reading').click();
  await expect(page.locator('.notices')).toContainText('3 trucks, 2 orders, 5 arcs');
});

test('an encoding that fits is offered, and shows the names', async ({ page }) => {
  await open(page, worked);
  await upload(page, 'day.csv', readFileSync(fixturePath('misread/encoding-gbk.csv')));
  await page.getByRole('radio', { name: 'gbk' }).check();
  await expect(page.getByRole('dialog').getByRole('table')).toContainText('大米');
});

test('a bad file gets its line and cause, and the instance stays', async ({ page }) => {
  await open(page, worked);
  await upload(page, 'day.csv', lines.replace('South,Apples,3', 'South,Apples,4'));
  await expect(page.getByRole('alert')).toContainText(
    'day.csv: Line 3: “Apples” has duration 4 here, but 3 on line 2. The current instance stays.',
  );
  await expectMakespans(page, 8, 8, 8);
});

test('pictures: SVG that rsvg-convert draws, TikZ, and the same PNG at any size or theme', async ({ page }) => {
  await open(page, hostile);
  await expectOptimum(page, 4);
  const svg = await exported(page, 'Picture', 'SVG');
  expect(String(svg).match(/data-algorithm/g)).toHaveLength(3);
  expect(spawnSync('rsvg-convert', [], { input: svg }).status).toBe(0);
  expect(String(await exported(page, 'Picture', 'TikZ'))).toContain('\\begin{tikzpicture}');
  const png = await exported(page, 'Picture', 'PNG');
  expect(png.readUInt32BE(16)).toBeGreaterThan(2000);
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: 'dark' });
  expect((await exported(page, 'Picture', 'PNG')).equals(png)).toBe(true);
});

test('the schedule and the instance as files', async ({ page }) => {
  await open(page, hostile);
  await expectOptimum(page, 4);
  expect(String(await exported(page, 'Schedule', 'CSV'))).toContain(`pd2,M1,"'=1+2",0,1,1`);
  expect(JSON.parse(await exported(page, 'Schedule', 'JSON'))[2]).toMatchObject({
    algorithm: 'exact',
    makespan: 4,
    optimal: true,
  });
  for (const form of ['JSON', 'Typed text'])
    expect(await read(await exported(page, 'Instance', form))).toEqual(hostile);
  expect(String(await exported(page, 'Instance', 'Benchmark text'))).toBe('3\n2\n1 1 1\n1 1\n2 0 1\n1 2\n');
});

test('a saved page works offline, and so does a copy saved from it', ({ page, browser }) =>
  inScratchFolder(async (folder) => {
    const save = async (from, name) => {
      writeFileSync(join(folder, name), await exported(from, 'Page', 'Save this page'));
      return pathToFileURL(join(folder, name)).href;
    };
    await open(page, hostile);
    await inCleanProfile(browser, await save(page, 'first.html'), async (copy) => {
      await expect(copy.getByRole('heading', { name: hostile.title })).toBeVisible();
      await choose(copy, 'Examples', /^The tight family/);
      await expectMakespans(copy, 16, 12, 12);
      await inCleanProfile(browser, await save(copy, 'second.html'), (second) => expectMakespans(second, 16, 12, 12));
    });
  }));

test('in print the controls go and the charts stay, on white', async ({ page }) => {
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await open(page, worked);
  await expect(chart(page, 'exact')).toBeVisible();
  await expect(page.locator('nav')).toBeHidden();
  await expect(page.locator('.toolbar')).toBeHidden();
  await expect(page.locator('.chart-card').first()).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});
