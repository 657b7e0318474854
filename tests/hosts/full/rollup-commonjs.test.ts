// Resolvers that wait for a module to load, which may be the very one that we are transforming.
import { describe, expect, test } from 'vitest';
import { type Files, installed } from '../support/project.js';
import * as s from '../support/sample.js';
import { ROLLUP, ROLLUP_COMMONJS, VITE_7 } from '../support/versions.js';

const home = installed(...ROLLUP, ROLLUP_COMMONJS, VITE_7);

const rollupWith = (plugins: string): Files => ({
  'rollup.config.mjs': `import rangefuse from '@rangefuse/transformer/rollup';
    import commonjs from '@rollup/plugin-commonjs';
    import { nodeResolve } from '@rollup/plugin-node-resolve';
    const inspector = {
      name: 'inspector',
      resolveId: {
        order: 'pre',
        async handler(specifier, importer, options) {
          const found = await this.resolve(specifier, importer, options);
          if (found && !found.external) await this.load(found);
          return found;
        },
      },
    };
    export default { input: 'src/main.js', output: { dir: 'dist' }, plugins: [${plugins}] };`,
});

const BUILDS: [string, Files, [string, ...string[]]][] = [
  ['Rollup', rollupWith('rangefuse(), nodeResolve(), commonjs()'), ['rollup', '--config']],
  [
    'Rollup with another such resolver',
    rollupWith('inspector, rangefuse(), nodeResolve(), commonjs()'),
    ['rollup', '--config'],
  ],
  [
    'Vite 7',
    {
      'vite.config.mjs': `import rangefuse from '@rangefuse/transformer/vite';
        export default { plugins: [rangefuse()], ssr: { noExternal: true } };`,
    },
    ['vite', 'build', '--ssr', 'src/main.js'],
  ],
];

const library = (files: Files): Files => ({
  'package.json': '{ "type": "module" }',
  'src/main.js': "import { fused } from 'library'; console.log(JSON.stringify(fused()));",
  'node_modules/library/package.json': JSON.stringify({
    name: 'library',
    type: 'module',
    exports: { import: './index.js', require: './missing.cjs' },
  }),
  ...Object.fromEntries(
    Object.entries(files).map(([name, text]) => [`node_modules/library/${name}`, text]),
  ),
});

describe.each(BUILDS)('%s', (_, config, command) => {
  const outcomeOf = async (files: Files): Promise<unknown> => {
    const project = home.create({ ...config, ...library(files) });
    await project.succeed(...command);
    return s.outcome(project);
  };

  test.each(['./index.js', 'library'])(
    'builds a circle through %s with its own sum',
    async (from) => {
      const outcome = await outcomeOf({
        'index.js': "export * from './stats.js'; export * from './sum.js';",
        'sum.js': 'export const sum = (list) => list[0] + list[1];',
        'stats.js': `import { sum } from '${from}'; export const fused = () => sum([1, 2]);`,
      });
      expect(outcome).toBe(3);
    },
  );

  test.each(['./index.js', 'library'])('fuses in a circle through %s', async (from) => {
    const outcome = await outcomeOf({
      'index.js': "export * from './probe.js'; export * from '@rangefuse/runtime';",
      'probe.js': s.probe(from),
    });
    expect(outcome).toBe(true);
  });
});

test('Rollup fuses in a circle of CommonJS', async () => {
  const project = home.create({
    ...BUILDS[0][1],
    ...library({
      'index.js': "export { fused } from './probe.cjs';",
      'ranges.cjs': `Object.assign(exports, require('@rangefuse/runtime'));
        exports.probe = require('./probe.cjs');`,
      'probe.cjs': s.commonJs(s.probe('./ranges.cjs')),
    }),
  });
  await project.succeed('rollup', '--config');
  expect(await s.outcome(project)).toBe(true);
});
