import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { succeed } from './process.js';
import type { Project } from './project.js';

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium does not start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function findChromium(): string {
  const { CHROMIUM, PATH = '' } = process.env;
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = (CHROMIUM ? [CHROMIUM] : onPath).find(existsSync);
  if (!found)
    throw new Error('Chromium was not found. Put it on the PATH, or its path in CHROMIUM.');
  return found;
}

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
