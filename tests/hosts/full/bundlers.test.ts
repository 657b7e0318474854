import { describe, expect, test } from 'vitest';
import { bundlerSuite } from '../suites/bundler.js';
import { installed } from '../support/project.js';
import * as s from '../support/sample.js';
import { ESBUILD, ROLLDOWN, ROLLUP, RSPACK, VITE, VITEST, WEBPACK } from '../support/versions.js';

describe('Rollup', () => {
  const command: [string, string] = ['rollup', '--config'];
  bundlerSuite(installed(...ROLLUP), {
    config: 'rollup.config.mjs',
    command,
    position: /probe\.ts \(5:9\)/,
  });
});

describe('Rolldown', () => {
  const command: [string, string] = ['rolldown', '--config'];
  bundlerSuite(installed(ROLLDOWN), {
    config: 'rolldown.config.mjs',
    command,
    position: /probe\.ts:5:9/,
  });
});

describe('esbuild', () => {
  const home = installed(ESBUILD);
  bundlerSuite(home, {
    config: 'build.mjs',
    command: ['node', 'build.mjs'],
    position: /probe\.ts:5:9/,
  });

  test('keeps to the configured loaders', async () => {
    const loaders = "loader: { '.js': 'jsx', '.txt.ts': 'text' }, bundle";
    const project = home.create({
      'build.mjs': s.documented('build.mjs').replace('bundle', loaders),
      'src/view.js': `${s.probe()}export const view = () => <p />;`,
      'src/report.txt.ts': s.REPORT,
      'src/main.ts': `import { fused } from './view.js';
        import text from './report.txt.ts';
        console.log(JSON.stringify([fused(), text]));`,
    });
    await project.succeed('node', 'build.mjs');
    expect(await s.outcome(project)).toEqual([true, s.REPORT]);
  });
});

describe.each([
  ['webpack', WEBPACK],
  ['rspack', RSPACK],
])('%s', (name, packages) => {
  const home = installed(...packages);
  const config = `${name}.config.mjs`;
  bundlerSuite(home, { config, command: [name, 'build'], position: /probe\.ts:5:10/ });

  test('can be required, fuses a module with a query, and leaves an asset alone', async () => {
    const project = home.create({
      [`${name}.config.cjs`]: `const rangefuse = require('@rangefuse/transformer/${name}').default;
        const rules = [{ resourceQuery: /text/, type: 'asset/source' }];
        module.exports = { mode: 'production', module: { rules }, plugins: [rangefuse()] };`,
      'src/probe.js': s.probe(),
      'src/index.js': `import { fused } from './probe.js?variant=2';
        import text from './probe.js?text';
        console.log(JSON.stringify([fused(), text]));`,
    });
    await project.succeed(name, 'build');
    expect(await s.outcome(project)).toEqual([true, s.probe()]);
  });
});

describe('Vitest', () => {
  const home = installed(VITE, VITEST);

  test('fuses the code under test, and shows where a callback threw', async () => {
    const project = home.create(
      s.sample({
        'vite.config.mjs': s.documented('vite.config.mjs'),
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
});
