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

test('the heap functions bring no view', async () => {
  const { code, files } = await bundle('makeHeap, pushHeap, popHeap, isHeap');
  expect(files.filter((file) => file.startsWith('core/view/'))).toEqual([
    'core/view/is-indexed.ts',
  ]);
  expect(code).not.toMatch(/\bclass\b/);
});

test('what only the less common operators share is not in a bundle of the others', async () => {
  const shared = /two-ranges|two-readers|matching|comes-before|workspace|exchange|sift|select/;
  const filesOf = async (names: string) =>
    (await bundle(names)).files.filter((file) => shared.test(file));
  expect(await filesOf('equal, nthElement')).toHaveLength(8);
  const views = 'zip, concat, distinct, split, takeLast, flattenWith, subrange';
  const terminals = 'min, max, sort, sortBy, includes, reduce, groupBy';
  const algorithms = 'lowerBound, sortInPlace, reverseInPlace, fill, copy';
  expect(await filesOf([views, terminals, algorithms].join())).toEqual([]);
});
