import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { fuse } from '@rangefuse/transformer';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const source = `import { filter, pipe, sum } from '@rangefuse/runtime';
export const total = pipe([1, 2, 3], filter((x) => x > 1), sum());`;

test('fuse() is bundled for a browser with no shim, and runs without the globals of Node', async () => {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
    entryPoints: ['@rangefuse/transformer'],
    bundle: true,
    platform: 'browser',
    globalName: 'transformer',
    write: false,
    logLevel: 'silent',
  });
  const web = { TextDecoder, TextEncoder, URL, atob, btoa, console, performance };
  const bundled = runInNewContext(`${outputFiles[0].text}; transformer`, web);

  const { code, map, sites } = bundled.fuse(source);
  const expected = fuse(source);
  expect(sites).toEqual([{ line: 2, column: 22, status: 'fused' }]);
  expect(code).toBe(expected.code);
  expect(map.toUrl()).toBe(expected.map.toUrl());
});
