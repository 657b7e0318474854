import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bundlerSuite } from '../suites/bundler.js';
import { expectToInline } from '../suites/incremental.js';
import { MARKED } from '../support/marked.js';
import { installed } from '../support/project.js';
import * as s from '../support/sample.js';
import { RSPACK, THREAD_LOADER, WEBPACK } from '../support/versions.js';

describe.each([
  ['webpack', [...WEBPACK, THREAD_LOADER], "{ type: 'filesystem' }"],
  ['rspack', RSPACK, "{ type: 'persistent' }"],
])('%s', (name, packages, cache) => {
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

  // The options come from outside, since a change to the configuration file empties the cache.
  const cached = s
    .documented(config)
    .replace('rangefuse()', "rangefuse(JSON.parse(process.env.OPTIONS ?? '{}'))")
    .replace('mode:', `cache: ${cache}, mode:`);

  test('a warm cache yields to a barrel, and to the options', async () => {
    const project = home.create(s.sample({ [config]: cached, ...s.BARRELS }));
    await project.succeed(name, 'build');
    expect(await s.outcome(project)).toEqual(s.FUSED);
    project.env.OPTIONS = '{ "optimize": "speed" }';
    await project.succeed(name, 'build');
    expect(await s.outcome(project)).toEqual(s.FUSED_WITH_OPTIONS);
    project.env.OPTIONS = '{}';
    await project.write({ ...s.OWN_SUM, 'src/probe.ts': s.UNFUSABLE }).succeed(name, 'build');
    expect(await s.outcome(project)).toEqual({ ...s.WITH_OWN_SUM, fused: false });
    project.env.OPTIONS = '{ "strict": true }';
    const { status, output } = await project.run(name, 'build');
    expect(output).toContain(`probe.ts:5:10: ${s.NOT_FUSED}`);
    expect(status).toBe(1);
  });

  test('a warm cache yields to a marked step', async () => {
    const project = home.create(s.sample({ [config]: cached, ...MARKED }));
    await expectToInline(project, () => project.succeed(name, 'build'));
  });

  test('a warm cache is used until the transformer changes', async () => {
    const project = home.create(s.sample({ [config]: cached }));
    const transformer = 'node_modules/@rangefuse/transformer';
    cpSync(join(home.path, transformer), join(project.path, transformer), { recursive: true });
    const file = join(project.path, transformer, 'dist/cjs/hosts/entries/loader.js');
    appendFileSync(file, "console.log('the loader ran');");
    const loaderRuns = async () => (await project.succeed(name, 'build')).includes('loader ran');
    expect([await loaderRuns(), await loaderRuns()]).toEqual([true, false]);
    appendFileSync(
      join(project.path, transformer, 'dist/cjs/hosts/bundler/engine.js'),
      '// Another version',
    );
    expect(await loaderRuns()).toBe(true);
  });

  if (name !== 'webpack') return;

  const swc = "{ loader: 'swc-loader', options: { jsc: { target: 'es2022' } } }";
  const loader = "{ loader: '@rangefuse/transformer/loader', options: { strict: true } }";
  test.each([
    ['the plugin', `['thread-loader', ${swc}]`, 'rangefuse({ strict: true })'],
    ['the loader', `['thread-loader', ${swc}, ${loader}]`, ''],
  ])('%s works beside thread-loader', async (_, use, plugin) => {
    const text = s
      .documented(config)
      .replace(/loader: 'swc-loader'.*\} \} /, `use: ${use} `)
      .replace('rangefuse()', plugin);
    expect(text).toContain('thread-loader');
    const project = home.create(s.sample({ [config]: text }));
    await project.succeed(name, 'build');
    expect(await s.outcome(project)).toEqual(s.FUSED);
    const { status, output } = await project.write({ 'src/probe.ts': s.UNFUSABLE }).run(name);
    expect(output).toContain(`probe.ts:5:10: ${s.NOT_FUSED}`);
    expect(status).toBe(1);
  });
});
