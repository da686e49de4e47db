// The few WebDriver calls that the smoke test makes. The usual clients need a newer Node than the project does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts WebKitGTK on a display of its own, with its driver on loopback. */
export async function startWebKit() {
  const port = await freePort();
  const driver = spawn('xvfb-run', ['--auto-servernum', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`], {
    stdio: 'ignore',
    detached: true,
    env: { ...process.env, LANGUAGE: 'en', WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });
  const stop = () => driver.exitCode === null && process.kill(-driver.pid);
  process.once('exit', stop);

  const call = async (path, body, method = body ? 'POST' : 'GET') => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  while (!(await call('/status').catch(() => false))) {
    if (driver.exitCode !== null) throw new Error(`WebKitWebDriver ended with status ${driver.exitCode}`);
    await pause(200);
  }

  const session = `/session/${(await call('/session', { capabilities: {} })).sessionId}`;
  const element = async (value) =>
    `${session}/element/${Object.values(await call(`${session}/element`, { using: 'css selector', value }))[0]}`;
  const run = (action, ...args) =>
    call(`${session}/execute/sync`, { script: `return (${action})(...arguments)`, args });
  return {
    run,
    goto: (url) => call(`${session}/url`, { url }),
    click: async (selector) => call(`${await element(selector)}/click`, {}),
    chooseFile: async (path) => call(`${await element('input[type=file]')}/value`, { text: path }),
    textsOf: (selector) => run((all) => [...document.querySelectorAll(all)].map((node) => node.textContent), selector),
    screenshot: async () => Buffer.from(await call(`${session}/screenshot`), 'base64'),
    async close() {
      await call(session, undefined, 'DELETE').finally(stop);
      process.off('exit', stop);
    },
  };
}
