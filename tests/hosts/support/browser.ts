import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { findChromium, QUIET_FLAGS } from '../../../playground/scripts/chromium.mjs';
import { succeed } from './process.js';
import type { Project } from './project.js';

const FLAGS = [
  '--headless',
  ...QUIET_FLAGS,
  // Chromium does not start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Opens the index.html of a folder in Chromium, and gives the JSON that each `<output>` shows. */
export async function outputsOf(project: Project, folder: string): Promise<unknown[]> {
  const files = project.contents(folder);
  const server = createServer(({ url = '' }, response) => {
    const name = url.replace(/^\/|\?.*/g, '') || 'index.html';
    const type = name.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(name in files ? 200 : 404, { 'content-type': type }).end(files[name]);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');

  const page = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const profile = `--user-data-dir=${join(project.path, 'profile')}`;
  // The budget is virtual time, which passes only when the page has nothing left to do.
  const flags = [...FLAGS, profile, '--virtual-time-budget=10000', '--dump-dom'];
  const dom = await succeed(project, findChromium(), ...flags, page);
  return [...dom.matchAll(/<output>([^<]*)<\/output>/g)].map(([, text]) => JSON.parse(text));
}
