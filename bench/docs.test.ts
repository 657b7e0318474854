import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { writeDocs } from './src/report/docs.js';

const block = (id: string, content: string): string =>
  `<!-- bench:${id} -->\n${content}\n<!-- /bench:${id} -->\n`;

const page = (speed: string): string =>
  `# Title\n${block('speed', speed)}Prose.\n${block('speed-losses', 'kept')}`;

async function docsFolder(): Promise<URL> {
  const path = await mkdtemp(join(tmpdir(), 'bench-docs-'));
  onTestFinished(() => rm(path, { recursive: true }));
  await writeFile(join(path, 'performance.md'), page('old'));
  await writeFile(join(path, 'performance-tables.md'), page('old'));
  return pathToFileURL(`${path}/`);
}

test('a part rewrites its own blocks, and leaves the rest of each page', async () => {
  const folder = await docsFolder();
  await writeDocs({ summary: { speed: 'new' }, tables: { speed: 'rows' } }, folder);
  expect(await readFile(new URL('performance.md', folder), 'utf8')).toBe(page('new'));
  expect(await readFile(new URL('performance-tables.md', folder), 'utf8')).toBe(page('rows'));
});

test('a block that the page lacks is an error', async () => {
  const written = writeDocs({ summary: { size: 'new' } }, await docsFolder());
  await expect(written).rejects.toThrow('<!-- bench:size -->');
});
