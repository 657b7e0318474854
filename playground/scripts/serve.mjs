import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

/** Serves the files of a flat folder on loopback, as a static host would. Port 0 is any free one. */
export async function serve(folder, port = 0) {
  const files = new Map();
  for (const name of await readdir(folder)) files.set(name, await readFile(join(folder, name)));
  const server = createServer(({ url }, response) => {
    const name = url.split('?')[0].slice(1) || 'index.html';
    const type = `${TYPES[extname(name)] ?? 'text/plain'}; charset=utf-8`;
    if (files.has(name)) response.writeHead(200, { 'content-type': type }).end(files.get(name));
    else response.writeHead(404).end('Not found');
  }).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => void server.close() };
}
