// The page in Safari's engine, which is where the QR codes lead.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { encodeLink } from '../../dist/index.js';
import { whileServing } from '../package/serving.js';
import { CLI, core, fixturePath, PAGE } from '../support.js';
import { startWebKit } from './driver.js';

let browser;
beforeAll(async () => {
  browser = await startWebKit();
});
afterAll(() => browser?.close());

const expectTexts = (selector, ...texts) => expect.poll(() => browser.textsOf(selector)).toEqual(texts);
const expectMakespans = (...makespans) => expectTexts('.results .makespan', ...makespans.map(String));

async function solveOpenAndFollow(address) {
  await browser.goto(address);
  await expectMakespans(11, 9, 9);

  for (const [name, optimum] of [
    ['matrix.csv', '8'],
    ['order-lines.xlsx', '26'],
  ]) {
    await browser.chooseFile(fixturePath(name));
    await expectTexts('.notices p', expect.stringContaining(`${name}: Read as`));
    await expectTexts('[data-card="exact"] .makespan', optimum);
  }

  await browser.goto(`${address}#${encodeLink(core.tightFamily(4, 4, 3))}`);
  await expectMakespans(16, 12, 12);
  await browser.goto('about:blank');
  await browser.goto(`${address}#${encodeLink(core.tightFamily(2, 2, 3))}`);
  await expectMakespans(10, 8, 8);
}

test('from disk: solve, open a CSV and a workbook, follow a link', () => solveOpenAndFollow(PAGE));
test('over HTTP: the same', () => whileServing(CLI, solveOpenAndFollow));
