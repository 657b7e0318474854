import { expect, test } from 'vitest';
import * as marked from '../support/marked.js';
import { installed, type Project } from '../support/project.js';
import * as s from '../support/sample.js';
import { JEST, TS_PATCH, TYPESCRIPT } from '../support/versions.js';

const home = installed(...JEST, TS_PATCH[3], TYPESCRIPT[6]);

function create(tests: string): Project {
  return home.create(
    s.sample({
      'package.json': '{}',
      'tsconfig.json': s.tsconfig({ isolatedModules: true }),
      'jest.config.mjs': s.documented('jest.config.mjs'),
      'src/a.test.ts': `import { expect, test } from '@jest/globals';
        import { fused as ignored } from './ignored';
        import { fused } from './probe';
        import { revenue } from './report';
        ${tests}`,
    }),
  );
}

test('ts-jest fuses the code under test, and shows where a callback threw', async () => {
  const project = create(`
    test('fused', () => expect([fused(), ignored()]).toEqual([true, false]));
    test('throws', () => void revenue([{ paid: true, größe: -1 }]));`);
  const { output } = await project.run('jest', '--cacheDirectory=.cache');
  expect(output).toContain('1 failed, 1 passed');
  expect(output).not.toContain('● fused');
  expect(output).toContain('src/report.ts:13:34');
});

test('a function that is fully tested is fully covered', async () => {
  const project = create("test('runs', () => void fused());");
  const report = await project.succeed('jest', '--cacheDirectory=.cache', '--coverage');
  expect(report).toMatch(/probe\.ts( +\| +100){4}/);
});

test('a run sees a change to a barrel three imports away', async () => {
  const project = create(`import { fused as reexported } from './reexported';
    test('prints', () => void process.stdout.write('fused: ' + reexported()));
    declare const process: { stdout: { write(text: string): void } };`).write({
    'src/reexported.ts': s.probe('./ranges'),
    'src/ranges.ts': "export * from './middle';",
    'src/middle.ts': "export * from './inner';",
    'src/inner.ts': s.BARRELS['src/inner.ts'],
  });
  const run = () => project.succeed('jest', '--cacheDirectory=.cache');
  expect(await run()).toContain('fused: true');
  project.write(s.OWN_SUM);
  expect(await run()).toContain('fused: false');
});

test('a marked step is not inlined, so a warm cache sees it change', async () => {
  const withoutExtensions = Object.entries(marked.MARKED).map(([name, text]) => [
    name,
    text.replace('.js', ''),
  ]);
  const project = create(`import { outcome } from './total';
    test('prints', () => void process.stdout.write(JSON.stringify(outcome())));
    declare const process: { stdout: { write(text: string): void } };`).write(
    Object.fromEntries(withoutExtensions),
  );
  const run = () => project.succeed('jest', '--cache', '--cacheDirectory=.cache');
  expect(await run()).toContain('{"total":6,"inlined":false');
  project.write(marked.stepBy(5));
  expect(await run()).toContain('{"total":15,"inlined":false');
});
