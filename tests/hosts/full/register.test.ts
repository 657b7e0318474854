import { describe, expect, test } from 'vitest';
import * as marked from '../support/marked.js';
import { type Files, installed } from '../support/project.js';
import * as s from '../support/sample.js';
import { NODE_22, NODE_24, TSX } from '../support/versions.js';

const withNode24 = installed(NODE_24, TSX);
const REGISTER = ['--import', '@rangefuse/transformer/register'];
const TSX_FLAGS = ['--import', 'tsx'];

const THROWS = `import { map, pipe, sum } from '@rangefuse/runtime';
export function fused() {
  try {
    return pipe([1], map(() => { throw new Error(); }), sum());
  } catch (error) {
    return /\\w+\\.\\w+:\\d+:\\d+/.exec(error.stack.split('\\n')[1])[0];
  }
}`;

const SCRIPTS: Files = {
  'package.json': '{ "type": "module", "imports": { "#ranges": "./ranges.js" } }',
  'ranges.js': "export * from '@rangefuse/runtime';",
  'own.js': "export * from '#ranges'; export const sum = () => () => -1;",
  'ranges.cjs': "module.exports = require('@rangefuse/runtime');",
  'plain.js': `\uFEFF${s.probe()}`,
  'barrel.js': s.probe('#ranges'),
  'foreign.js': s.probe('./own.js'),
  'imported.cjs': s.commonJs(s.probe()),
  'required.cjs': s.commonJs(s.probe('./ranges.cjs')),
  'throws.js': THROWS,
  'throws.cjs': s.commonJs(THROWS),
  'main.js': `import { createRequire } from 'node:module';
    const seen = { required: createRequire(import.meta.url)('./required.cjs').fused() };
    for (const name of 'plain.js barrel.js foreign.js imported.cjs throws.js throws.cjs'.split(' ')) {
      seen[name] = (await import('./' + name)).fused();
    }
    console.log(JSON.stringify(seen));`,
};

describe.each([
  ['the Node that runs the tests', 'node', undefined],
  [NODE_22.early, 'node22', NODE_22.early],
  [NODE_22.late, 'node22', NODE_22.late],
  [NODE_24, 'node24', undefined],
])('%s', (_, node, other) => {
  const home = other ? installed(other, TSX) : withNode24;

  test('leaves imported CommonJS its whole `require`', async () => {
    const project = home.create({
      'main.mjs': "import './inner.cjs';",
      'inner.cjs': 'console.log(typeof require.cache, typeof require.extensions);',
    });
    expect(await project.succeed(node, ...REGISTER, 'main.mjs')).toBe('object object\n');
  });

  test('fuses when it is loaded with --require', async () => {
    const project = home.create({ 'main.mjs': `${s.probe()}console.log(fused());` });
    expect(await project.succeed(node, '--require', REGISTER[1], 'main.mjs')).toBe('true\n');
  });

  test("lets a bundler's plugin load the transformer in the same process", async () => {
    const project = home.create({
      'probe.js': s.probe(),
      'build.mjs': `import { readFileSync } from 'node:fs';
        import rangefuse from '@rangefuse/transformer/rollup';
        const text = readFileSync('probe.js', 'utf8');
        const { code } = await rangefuse().transform.handler.call({}, text, '/probe.js');
        console.log(code.includes('pipe('));`,
    });
    expect(await project.succeed(node, ...REGISTER, 'build.mjs')).toBe('false\n');
  });

  test('fuses ES modules and CommonJS, with right stack positions', async () => {
    const { output } = await home.create(SCRIPTS).run(node, ...REGISTER, 'main.js');
    expect(JSON.parse(output)).toEqual({
      required: true,
      'plain.js': true,
      'barrel.js': true,
      'foreign.js': false,
      'imported.cjs': true,
      'throws.js': 'throws.js:4:40',
      'throws.cjs': 'throws.cjs:4:40',
    });
  });

  test.skipIf(node === 'node')('runs fused TypeScript by itself', async () => {
    const project = home.create(s.withTsImports(s.sample()));
    expect(JSON.parse(await project.succeed(node, ...REGISTER, 'src/main.ts'))).toEqual(s.FUSED);
  });

  test('fuses TypeScript before tsx', async () => {
    const { output } = await home
      .create(s.sample())
      .run(node, ...REGISTER, ...TSX_FLAGS, 'src/main.ts');
    expect(JSON.parse(output)).toEqual(s.FUSED);
  });

  test('fuses TypeScript after tsx, but for a file whose comments tsx has dropped', async () => {
    const project = home.create(s.sample());
    const { stdout, output } = await project.run(node, ...TSX_FLAGS, ...REGISTER, 'src/main.ts');
    expect(JSON.parse(stdout)).toEqual(s.FUSED);
    expect(output).toMatch(/ignored\.ts.*removed its @rangefuse-ignore comments/);
  });

  test.each([
    ['before', [...REGISTER, ...TSX_FLAGS]],
    ['after', [...TSX_FLAGS, ...REGISTER]],
  ])('%s tsx, strict fails at the chain, and on what tsx turns into CommonJS', async (_, flags) => {
    const project = home.create(s.sample({ 'src/probe.ts': s.UNFUSABLE, 'a.cts': s.probe() }));
    project.env.RANGEFUSE_OPTIONS = '{ "strict": true }';
    const unfusable = await project.run(node, ...flags, 'src/main.ts');
    expect(unfusable.output).toContain(`probe.ts:5:10: ${s.NOT_FUSED}`);
    const hidden = await project.run(node, ...flags, 'a.cts');
    expect(hidden.output).toContain('a.cts:7:18: rangefuse: this file is not fused');
    expect([unfusable.status, hidden.status]).toEqual([1, 1]);
  });

  test('coverage is as without it', async () => {
    const project = home.create({
      'probe.mjs': s.probe(),
      'a.test.mjs': `import { test } from 'node:test';
        import { fused } from './probe.mjs';
        test('runs', () => void fused());`,
    });
    const measure = async (...flags: string[]) => {
      const report = await project.succeed(
        node,
        ...flags,
        '--test',
        '--experimental-test-coverage',
      );
      return /probe\.mjs.*/.exec(report)?.[0].replace(/\s+/g, ' ');
    };
    const expected = await measure();
    expect(expected).toContain('100.00 | 100.00 | 100.00');
    expect(await measure(...REGISTER)).toBe(expected);
  });
});

test('takes options from RANGEFUSE_OPTIONS', async () => {
  const project = withNode24.create(s.withTsImports(s.sample()));
  project.env.RANGEFUSE_OPTIONS = JSON.stringify(s.OPTIONS);
  const { output } = await project.run('node24', ...REGISTER, 'src/main.ts');
  expect(JSON.parse(output)).toEqual(s.FUSED_WITH_OPTIONS);
});

test('Node 24 runs fused TypeScript that is CommonJS', async () => {
  const project = withNode24.create({
    'a.cts': `${s.commonJs(s.probe())}console.log(fused() as boolean);`,
  });
  expect((await project.run('node24', ...REGISTER, 'a.cts')).output).toBe('true\n');
});

test.each([
  ['{ "strcit": true }', 'rangefuse: unknown option "strcit"'],
  ['strict', 'rangefuse: RANGEFUSE_OPTIONS must be JSON'],
])('the options %s are refused', async (options, message) => {
  const project = withNode24.create({ 'main.js': '' });
  project.env.RANGEFUSE_OPTIONS = options;
  const { status, output } = await project.run('node', ...REGISTER, 'main.js');
  expect(output).toContain(message);
  expect(status).toBe(1);
});

test('a marked step is inlined, and a stack names the file that it is written in', async () => {
  const project = withNode24.create(s.withTsImports(s.sample(marked.MARKED)));
  const printed = await project.succeed('node24', ...REGISTER, 'src/main.ts');
  expect(JSON.parse(printed)).toEqual({ ...marked.BEFORE, place: marked.PLACES.definition });
});
