// The page as `npm run dev` serves it: from the sources, with module workers.
import { spawn } from 'node:child_process';
import { on } from 'node:events';
import { fixture, ROOT } from '../support.js';
import { button, card, expect, expectMakespans, test, upload } from './page.js';

/** Only the sources let a test reach inside the page. */
async function drawASecondLab(page) {
  const address = page.url();
  await page.evaluate(async () => {
    const source = await (await fetch('/web/main.tsx')).text();
    const { h, render } = await import(/"([^"]*\/preact\.js[^"]*)"/.exec(source)[1]);
    const paths = ['state/lab.tsx', 'state/shown.ts', 'examples/gallery.ts', 'views/solve/solve-view.tsx'];
    const web = Object.assign({}, ...(await Promise.all(paths.map((path) => import(`/web/${path}`)))));
    const lab = web.createLab(web.newShown(web.exampleInstance('worked')));
    render(h(web.InLab, { lab }, h(web.SolveView)), document.body.appendChild(document.createElement('aside')));
  });
  const second = page.locator('body > aside');
  await expectMakespans(second, 8, 8, 8);
  await button(second, '+ Order').click();
  await expect(second.locator('.instance-head')).toContainText('8 orders');
  await expect(page.locator('main .instance-head')).not.toContainText('8 orders');
  expect(page.url()).toBe(address);
}

test('the dev server’s page solves, reads a file and loads a later view and a second lab, with source maps', async ({
  page,
}) => {
  const code = "import('./tools/dev.js').then(({ serveSources }) => serveSources())";
  const server = spawn(process.execPath, ['--eval', code], { cwd: ROOT });
  try {
    let address;
    for await (const [text] of on(server.stderr, 'data', { close: ['close'] })) {
      [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(text) ?? [];
      if (address) break;
    }
    await page.goto(address);
    await expectMakespans(page, 11, 9, 9);
    await upload(page, 'day.csv', fixture('order-lines.csv'));
    await expect(card(page, 'exact').locator('.makespan')).toHaveText('26');
    await button(page, 'Try it').click();
    await expect(card(page, 'own')).toBeVisible();
    await drawASecondLab(page);
    expect(await (await fetch(`${address}wasm/library/model/instance.ts`)).text()).toContain('sourceMappingURL=data:');
  } finally {
    server.kill();
  }
});
