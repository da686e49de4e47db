import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { wholeNumber } from '../library/errors/error.js';
import { expectNoInputs, parseArguments, UsageError } from './arguments.js';
import { PAGE, print } from './files.js';

const HOST = '127.0.0.1';
const USUAL_PORT = 8080;

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, HOST), 'listening');
}

export async function serve(words: string[]): Promise<number> {
  const args = parseArguments(words, ['port']);
  expectNoInputs(args);
  const port = wholeNumber('--port', args.number('port') ?? USUAL_PORT, 0, 65535);
  // The page is one file, so nothing else on the disk is ever served. It reads a link whose "#" became "%23".
  const server = createServer((request, response) => {
    if (!/^\/(index\.html)?(\?|%23|$)/.test(request.url ?? '')) {
      response.writeHead(404).end('Not found\n');
      return;
    }
    readFile(PAGE).then(
      (page) =>
        response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-cache' }).end(page),
      () => response.writeHead(503).end('The page is not built\n'),
    );
  });
  try {
    await listen(server, port);
  } catch {
    if (args.has('port')) throw new UsageError(`Port ${port} is in use or not allowed. Choose another with --port.`);
    await listen(server, 0);
  }
  print(`Crossdock Lab is at http://${HOST}:${(server.address() as AddressInfo).port}/\n`);
  return 0;
}
