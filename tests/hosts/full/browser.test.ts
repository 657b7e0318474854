import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { succeed } from '../support/process.js';
import { installed } from '../support/project.js';
import * as s from '../support/sample.js';
import { VITE } from '../support/versions.js';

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

const home = installed(VITE);

test('a fused Vite bundle runs in Chromium', async () => {
  const chromium = findChromium();
  const project = home.create(
    s.sample({
      'vite.config.mjs': s.documented('vite.config.mjs'),
      'index.html': `<!doctype html><meta charset="utf-8"><output></output>
        <script>console.log = (text) => { document.querySelector('output').textContent = text; };</script>
        <script type="module" src="/src/main.ts"></script>`,
    }),
  );
  await project.succeed('vite', 'build');

  const files = project.contents('dist');
  const server = createServer(({ url = '' }, response) => {
    const text = files[url.slice(1)];
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(text === undefined ? 404 : 200, { 'content-type': type }).end(text);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');

  const page = `http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html`;
  const profile = `--user-data-dir=${join(project.path, 'profile')}`;
  const dom = await succeed(project, chromium, ...FLAGS, profile, '--dump-dom', page);
  const printed = JSON.parse(/<output>(.*)<\/output>/.exec(dom)?.[1] ?? 'null');
  // A browser applies source maps only in its developer tools.
  expect(printed).toEqual({ ...s.FUSED, thrownAt: expect.any(Array) });
});
