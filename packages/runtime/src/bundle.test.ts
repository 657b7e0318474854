import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundle(names: string): Promise<{ code: string; files: string[] }> {
  const source = fileURLToPath(new URL('.', import.meta.url));
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${names} } from './index.js';`, resolveDir: source },
    absWorkingDir: source,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'neutral',
    metafile: true,
    write: false,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const files = inputs.filter(([, input]) => input.bytesInOutput > 0).map(([file]) => file);
  return { code: outputFiles[0].text, files: files.sort() };
}

test('pipe, filter, map and toArray take under 4 kB, and bring no other operator', async () => {
  const { code, files } = await bundle('pipe, filter, map, toArray');
  expect(gzipSync(code).length).toBeLessThan(4000);
  expect(files.filter((file) => !file.startsWith('core/'))).toEqual([
    'adaptor/filter.ts',
    'adaptor/map.ts',
    'composition/pipe.ts',
    'terminal/to-array.ts',
  ]);
});

test('pipe alone brings no view', async () => {
  expect((await bundle('pipe')).files).toEqual(['composition/pipe.ts', 'core/arguments/checks.ts']);
});
