import { describe, expect, test } from 'vitest';
import { MARKED } from '../support/marked.js';
import { installed, type Project } from '../support/project.js';
import * as s from '../support/sample.js';
import { BABEL, BABEL_JEST, NODE_24 } from '../support/versions.js';

const configured = (name: string, options: object) => ({
  [name]: s.documented(name).replace('{}', JSON.stringify(options)),
});

describe.each([
  { major: 7, node: 'node', packages: BABEL[7] },
  { major: 8, node: 'node24', packages: [...BABEL[8], NODE_24] },
])('Babel $major', ({ node, packages }) => {
  const home = installed(...packages);
  const create = (options = {}, files = {}) =>
    home.create(s.sample({ ...configured('babel.config.mjs', options), ...files }));
  const build = (project: Project) => {
    const flags = ['--out-dir', 'dist', '--extensions', '.ts', '--source-maps'];
    return project.run(node, '../node_modules/.bin/babel', 'src', ...flags);
  };
  const outcome = async (project: Project) => {
    expect(await build(project)).toMatchObject({
      status: 0,
      output: expect.not.stringContaining('rangefuse:'),
    });
    return s.outcome(project);
  };

  test('fuses the sample, and maps a throw to its place', async () => {
    expect(await outcome(create())).toEqual(s.FUSED);
  });

  test('takes files as Windows saves them', async () => {
    expect(await outcome(create({}, s.asSaved()))).toEqual(s.FUSED);
  });

  test('takes the options', async () => {
    const project = create({ ...s.OPTIONS, helpers: 'import' });
    expect(await outcome(project)).toEqual(s.FUSED_WITH_OPTIONS);
    expect(project.read('dist/report.js')).toContain('@rangefuse/runtime/helpers');
  });

  test("leaves a barrel's own sum alone", async () => {
    expect(await outcome(create({}, { ...s.BARRELS, ...s.OWN_SUM }))).toEqual(s.WITH_OWN_SUM);
  });

  test('leaves a marked step to the runtime, also under strict, since a cache would miss its change', async () => {
    expect(await outcome(create({ strict: true }, MARKED))).toMatchObject({
      total: 6,
      inlined: false,
    });
  });

  test('fails under strict, with the place and the reason', async () => {
    const result = await build(create({ strict: true }, { 'src/probe.ts': s.UNFUSABLE }));
    expect(result.status).toBe(1);
    expect(result.output).toContain(`probe.ts:5:10: ${s.NOT_FUSED}`);
  });
});

describe('babel-jest', () => {
  const home = installed(...BABEL_JEST);
  const create = (tests: string, options = {}, files = {}) =>
    home.create(
      s.sample({
        'package.json': '{}',
        ...configured('babel.config.cjs', options),
        'src/reexported.ts': s.probe('./ranges'),
        'src/a.test.ts': `import { fused as ignored } from './ignored';
          import { fused } from './probe';
          import { fused as reexported } from './reexported';
          import { revenue } from './report';
          ${tests}`,
        ...files,
      }),
    );
  const jest = (project: Project, ...flags: string[]) =>
    project.run('jest', '--cacheDirectory=.cache', ...flags);

  test('fuses the code under test, and shows where a callback threw', async () => {
    const project = create(`
      test('fused', () => expect([fused(), reexported(), ignored()]).toEqual([true, true, false]));
      test('throws', () => void revenue([{ paid: true, größe: -1 }]));`);
    const { output } = await jest(project);
    expect(output).toContain('1 failed, 1 passed');
    expect(output).not.toContain('● fused');
    expect(output).toContain('src/report.ts:13:34');
  });

  test('fuses a test file in which jest.mock is hoisted, also inside the factory', async () => {
    const project = create(`import { map, pipe, sum } from '@rangefuse/runtime';
      jest.mock('./report', () => {
        const { map, pipe, sum } = require('@rangefuse/runtime');
        return { revenue: (xs) => pipe(xs, map((x) => x * 2), sum()) };
      });
      const total = (xs) => pipe(xs, map((x) => revenue([x])), sum());
      test('mocked', () => expect([total([1, 2]), /pipe/.test(total)]).toEqual([6, false]));`);
    expect((await jest(project)).output).toContain('Tests:       1 passed');
  });

  test('a function that is fully tested is fully covered', async () => {
    const project = create("test('unfused', () => expect(fused()).toBe(false));");
    const { status, stdout } = await jest(project, '--coverage');
    expect(stdout).toMatch(/probe\.ts( +\| +100){4}/);
    expect(status).toBe(0);
  });

  test("chains stay fused under V8's coverage", async () => {
    const project = create("test('fused', () => expect(fused()).toBe(true));");
    const { output } = await jest(project, '--coverage', '--coverageProvider=v8');
    expect(output).toContain('Tests:       1 passed');
  });

  test('strict holds while coverage is measured', async () => {
    const project = create('fused();', { strict: true }, { 'src/probe.ts': s.UNFUSABLE });
    expect((await jest(project, '--coverage')).output).toContain(`probe.ts:5:10: ${s.NOT_FUSED}`);
  });
});
