import { describe, expect, test } from 'vitest';
import { bundlerSuite } from '../suites/bundler.js';
import * as marked from '../support/marked.js';
import { installed, type Project } from '../support/project.js';
import * as s from '../support/sample.js';
import { BUN, ESBUILD, ROLLDOWN, ROLLUP } from '../support/versions.js';

/** Each is a change of `src/inner.ts`, with what the program prints before and after it. */
const CHANGES = {
  'its barrel': { files: s.BARRELS, edit: s.OWN_SUM, outcomes: [s.FUSED, s.WITH_OWN_SUM] },
  'a marked step': {
    files: marked.MARKED,
    edit: marked.stepBy(5),
    outcomes: [marked.BEFORE, marked.AFTER],
  },
};

/**
 * Runs a `script` that watches the sample and calls `built()` after each build. Once the first has
 * ended, the change is made.
 */
async function expectRebuild(project: Project, { edit, outcomes }, script: string): Promise<void> {
  project.write({
    'watch.mjs': `import { execFileSync } from 'node:child_process';
      import { writeFileSync } from 'node:fs';
      const outcomes = [];
      function built() {
        const printed = execFileSync(process.execPath, ['--enable-source-maps', 'dist/main.js']);
        outcomes.push(JSON.parse(printed));
        if (JSON.stringify(outcomes.at(-1)) !== JSON.stringify(outcomes[0])) {
          console.log(JSON.stringify([outcomes[0], outcomes.at(-1)]));
          process.exit();
        }
        writeFileSync('src/inner.ts', ${JSON.stringify(edit['src/inner.ts'])});
      }
      setTimeout(() => process.exit(1), 90_000).unref();
      ${script}`,
  });
  expect(await s.outcome(project, 'watch.mjs')).toMatchObject(outcomes);
}

describe.each([
  ['rollup', ROLLUP, /probe\.ts \(5:9\)/],
  ['rolldown', [ROLLDOWN], /probe\.ts:5:9/],
])('%s', (name, packages, position) => {
  const home = installed(...packages);
  const config = `${name}.config.mjs`;
  bundlerSuite(home, { config, command: [name, '--config'], position });

  test.each(Object.entries(CHANGES))('fuses a file again when %s changes', (_what, change) =>
    expectRebuild(
      home.create(s.sample({ [config]: s.documented(config), ...change.files })),
      change,
      `import { watch } from '${name}';
      import config from './${config}';
      watch(config).on('event', ({ code }) => code === 'END' && setTimeout(built, 500));`,
    ),
  );

  test('refuses a module whose runes are not compiled yet', async () => {
    const project = home.create({
      [config]: `import rangefuse from '@rangefuse/transformer/${name}';
        export default { input: 'cart.svelte.js', plugins: [rangefuse({ strict: true })] };`,
      'cart.svelte.js': `import { map, pipe, sum } from '@rangefuse/runtime';
        const total = $derived(pipe([1], map((n) => n), sum()));`,
    });
    const { status, output } = await project.run(name, '--config');
    expect(output).toContain('this file is not fused, because Svelte has yet to compile its runes');
    expect(status).toBe(1);
  });
});

const AS_TEXT = {
  'src/main.ts': `import { fused } from './probe.js';
    import text from './report.ts' with { type: 'text' };
    console.log(JSON.stringify([fused(), text]));`,
};

describe('esbuild', () => {
  const home = installed(ESBUILD);
  const script = s.documented('build.mjs');
  bundlerSuite(home, {
    config: 'build.mjs',
    command: ['node', 'build.mjs'],
    position: /probe\.ts:5:9/,
  });

  test('keeps to the configured loaders', async () => {
    const loaders = "loader: { '.js': 'jsx', '.txt.ts': 'text' }, bundle";
    const project = home.create({
      'build.mjs': script.replace('bundle', loaders),
      'src/view.js': `${s.probe()}export const view = () => <p />;`,
      'src/report.txt.ts': s.REPORT,
      'src/main.ts': `import { fused } from './view.js';
        import text from './report.txt.ts';
        console.log(JSON.stringify([fused(), text]));`,
    });
    await project.succeed('node', 'build.mjs');
    expect(await s.outcome(project)).toEqual([true, s.REPORT]);
  });

  test('leaves alone a script that is imported as text', async () => {
    const project = home.create(s.sample({ 'build.mjs': script, ...AS_TEXT }));
    await project.succeed('node', 'build.mjs');
    expect(await s.outcome(project)).toEqual([true, s.REPORT]);
  });

  test.each(Object.entries(CHANGES))('fuses a file again when %s changes', (_what, change) =>
    expectRebuild(
      home.create(s.sample(change.files)),
      change,
      `${script
        .replace('{ build }', '{ context }')
        .replace('await build', 'const watcher = await context')
        .replace('rangefuse()', "$&, { name: 'end', setup: ({ onEnd }) => onEnd(built) }")}
      await watcher.watch();`,
    ),
  );
});

describe('Bun', () => {
  const home = installed(BUN);
  const create = (files = {}, options = ''): Project => {
    const names = ['bun-build.ts', 'preload.ts', 'bunfig.toml'];
    const setUp = names.map((name) => [
      name,
      s.documented(name).replace('rangefuse()', `rangefuse(${options})`),
    ]);
    return home.create(s.sample({ ...Object.fromEntries(setUp), ...files }));
  };
  const ROUTES = {
    async 'Bun.build'(project: Project) {
      project.remove('bunfig.toml');
      await project.succeed('bun', 'bun-build.ts');
      return s.outcome(project);
    },
    'a preload': async (project: Project) =>
      JSON.parse(await project.succeed('bun', 'src/main.ts')),
  };

  describe.each(Object.entries(ROUTES))('%s', (_, outcome) => {
    test('fuses', async () => {
      // Bun does not read the source maps of plugins.
      expect(await outcome(create())).toEqual({ ...s.FUSED, thrownAt: expect.any(Array) });
    });

    test('inlines a marked step', async () => {
      expect(await outcome(create(marked.MARKED))).toMatchObject(marked.BEFORE);
    });

    test('leaves alone a script that is imported as text', async () => {
      expect(await outcome(create(AS_TEXT))).toEqual([true, s.REPORT]);
    });

    test('fuses what is required, and follows a barrel to its own sum', async () => {
      const project = create({
        ...s.BARRELS,
        ...s.OWN_SUM,
        'src/probe.cjs': s.commonJs(s.probe()),
        'src/main.ts': `const names = [require('./probe.cjs'), require('./reexported.ts')];
          console.log(JSON.stringify(names.map(({ fused }) => fused())));`,
      });
      expect(await outcome(project)).toEqual([true, false]);
    });

    test('fails under strict, at the chain', async () => {
      const project = create({ 'src/probe.ts': s.UNFUSABLE }, '{ strict: true }');
      await expect(outcome(project)).rejects.toThrow(`probe.ts:5:10: ${s.NOT_FUSED}`);
    });
  });

  test('a preload serves bun test', async () => {
    const project = create({
      'src/a.test.ts': `import { expect, test } from 'bun:test';
        import { fused } from './probe.js';
        test('fused', () => expect(fused()).toBe(true));`,
    });
    expect((await project.run('bun', 'test')).output).toMatch(/1 pass\s+0 fail/);
  });
});
