import { describe, expect, test } from 'vitest';
import * as marked from '../support/marked.js';
import { installed } from '../support/project.js';
import * as s from '../support/sample.js';
import { COVERAGE, NODE_24, VITE, VITEST, VITEST_5 } from '../support/versions.js';

const home = installed(VITE, VITEST, ...COVERAGE);
const config = s.documented('vite.config.mjs');

test('fuses the code under test, and shows where a callback threw', async () => {
  const project = home.create(
    s.sample({
      'vite.config.mjs': config,
      'src/a.test.ts': `import { expect, test } from 'vitest';
        import { fused } from './probe.js';
        import { revenue } from './report.js';
        test('fused', () => expect(fused()).toBe(true));
        test('throws', () => void revenue([{ paid: true, größe: -1 }]));`,
    }),
  );
  const { output } = await project.run('vitest', 'run');
  expect(output).toContain('1 failed | 1 passed');
  expect(output).toContain('src/report.ts:13:34');
});

const TESTED = {
  'src/a.test.ts': `import { expect, test } from 'vitest';
    import { revenue } from './report.js';
    test('adds', () => expect(revenue([{ paid: true, größe: 2 }])).toBe(4));
    test('throws', () => expect(() => revenue([{ paid: true, größe: -1 }])).toThrow());`,
};

test.each([
  ['v8', 'a flag', '{}', ['--coverage']],
  ['istanbul', 'the configuration', '{ coverage: { enabled: true } }', []],
  ['v8', 'a flag, in a project', '{ projects: [{ extends: true }] }', ['--coverage']],
])(
  'coverage by %s, turned on by %s, is as without the plugin',
  async (provider, _, test, flags) => {
    const withPlugin = config.replace('build:', `test: ${test}, build:`);
    const project = home.create(s.sample(TESTED));
    const measure = async (text: string) => {
      const options = [`--coverage.provider=${provider}`, '--coverage.reporter=json'];
      project.write({ 'vite.config.mjs': text });
      await project.succeed('vitest', 'run', ...flags, ...options, '--coverage.thresholds.100');
      return JSON.parse(project.read('coverage/coverage-final.json'));
    };
    const expected = await measure(withPlugin.replace('rangefuse()', ''));
    expect(Object.keys(expected)).toEqual([expect.stringContaining('report.ts')]);
    expect(await measure(withPlugin)).toEqual(expected);
  },
);

test('strict holds while coverage is measured', async () => {
  const project = home.create(
    s.sample({
      'vite.config.mjs': config.replace('rangefuse()', 'rangefuse({ strict: true })'),
      'src/a.test.ts': s.UNFUSABLE,
    }),
  );
  expect((await project.run('vitest', 'run', '--coverage')).output).toContain(s.NOT_FUSED);
});

const CACHED = s.sample({
  'vite.config.mjs': config,
  ...s.BARRELS,
  'src/a.test.ts': `import { test } from 'vitest';
    import { fused } from './reexported.js';
    test('prints', () => console.log('fused: ' + fused()));`,
});

test("Vitest's cache on disk yields to a barrel", async () => {
  const project = home.create(CACHED);
  const run = () => project.succeed('vitest', 'run', '--experimental.fsModuleCache');
  expect(await run()).toContain('fused: true');
  project.write(s.OWN_SUM);
  expect(await run()).toContain('fused: false');
});

test("Vitest's cache on disk yields to a marked step", async () => {
  const project = home.create({
    ...CACHED,
    ...marked.MARKED,
    'src/a.test.ts': `import { test } from 'vitest';
      import { outcome } from './total.js';
      test('prints', () => console.log(JSON.stringify(outcome())));`,
  });
  const run = () => project.succeed('vitest', 'run', '--experimental.fsModuleCache');
  expect(await run()).toContain('{"total":6,"inlined":true');
  project.write(marked.stepBy(5));
  expect(await run()).toContain('{"total":15,"inlined":true');
});

describe('Vitest 5', () => {
  const home = installed(VITE, VITEST_5, NODE_24);

  test('warns of nothing, and its cache on disk yields to a barrel', async () => {
    const project = home.create(CACHED);
    const vitest = `${home.path}/node_modules/.bin/vitest`;
    const run = async () => (await project.run('node24', vitest, 'run', '--fsModuleCache')).output;
    const first = await run();
    expect(first).toContain('fused: true');
    expect(first).not.toMatch(/deprecated/i);
    project.write(s.OWN_SUM);
    expect(await run()).toContain('fused: false');
  });
});
