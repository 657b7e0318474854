// A step that is a constant stays in its file. It must not keep the runtime in a bundle.

import { fuse } from '@rangefuse/transformer';
import { ModuleKind } from 'typescript';
import { describe, expect, test } from 'vitest';
import { bundle } from './support/bundling.js';
import { compile, FUSED, IMPORT_ALL } from './support/hosts.js';

const TOP = `${IMPORT_ALL}
export const LIMIT = 2;
export function isOdd(n: number) { return n % 2 === 1; }`;

describe.each([
  ['map((n: number) => n * 2)', 12],
  ['compose(filter(isOdd), take(LIMIT))', 4],
  [
    'compose(sortBy(descending((n: number) => n)), drop(1), scan((a: number, n: number) => a + n, 0))',
    5,
  ],
])('%s leaves no view in a bundle', (step, total) => {
  const use = 'export const result = pipe([1, 2, 3], step, sum());';

  test.each([
    ['in its own file', { 'main.ts': `${TOP} const step = ${step}; ${use}` }],
    [
      'from another file',
      {
        'main.ts': `${IMPORT_ALL} import { step } from './steps.js'; ${use}`,
        'steps.ts': `${TOP}\n/** @rangefuse-inline */ export const step = ${step};`,
      },
    ],
  ])('%s', async (_where, files) => {
    const { runtime, load } = await bundle(files);
    expect(runtime).toEqual([]);
    expect((await load()).result).toBe(total);
  });
});

test.each([
  ['take(1)', 1],
  ['/* @__PURE__ */ take(1)', 1],
  ['compose(take(1), map(isOdd))', 3],
  ['take(-1)', 0],
  ['chunk(0)', 0],
  ['take(later)', 0],
  ['map(LIMIT)', 0],
  ['map(make())', 0],
  ['sum([1])', 0],
  ['min(unknown)', 0],
  ['concatWith(unknown)', 0],
  ['compose(unknown)', 0],
  ['compose(...unknown)', 0],
])('of %s, %i calls are marked pure', (step, marks) => {
  const source = `${TOP} export const step = ${step}; const later = 1;`;
  for (const { host } of FUSED) {
    const code = compile(host, source, { compilerOptions: { module: ModuleKind.ESNext } });
    expect(code.split('@__PURE__').length - 1, host).toBe(marks);
  }
});

test('a file may hold any number of them', () => {
  const steps = Array.from({ length: 2000 }, (_, at) => `export const step${at} = take(1);`);
  const { code } = fuse(`${IMPORT_ALL}\n${steps.join('\n')}`, { fileName: 'steps.ts' });
  expect(code.split('@__PURE__')).toHaveLength(2001);
});
