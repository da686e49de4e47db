// The page as `npm run dev` serves it: from the sources, with module workers.
import { spawn } from 'node:child_process';
import { on } from 'node:events';
import { fixture, ROOT } from '../support.js';
import { button, card, expect, expectMakespans, test, upload } from './page.js';

test('the dev server’s page solves, reads a file and loads a later view, with source maps', async ({ page }) => {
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
    expect(await (await fetch(`${address}wasm/library/model/instance.ts`)).text()).toContain('sourceMappingURL=data:');
  } finally {
    server.kill();
  }
});
