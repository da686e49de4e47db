import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs `crossdock serve` on a free port for as long as `use` takes. */
export async function whileServing(cli, use) {
  const server = spawn(process.execPath, [cli, 'serve', '--port', '0']);
  try {
    const [line] = await once(server.stdout, 'data');
    await use(/http:\/\/127\.0\.0\.1:\d+\//.exec(line)[0]);
  } finally {
    server.kill();
  }
}
