import { beforeAll, describe, expect, test } from 'vitest';
import { succeed } from '../support/process.js';
import {
  CHECKOUT,
  installed,
  npmInstall,
  type Project,
  temporaryProject,
} from '../support/project.js';
import * as s from '../support/sample.js';
import * as versions from '../support/versions.js';

const { PACKAGE_CHECKERS, TS_PATCH, TYPESCRIPT, VITE } = versions;
const BUNDLERS = ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack', 'loader'];
const PLUGINS = ['tsc', 'babel', ...BUNDLERS];

function entryPointsSuite(home: Project, runtime: string, transformer: string): void {
  test.each(['import', 'require'])('every entry point loads with %s', async (how) => {
    const script = `(async () => {
      const { pipe, iota, sum } = await ${how}('${runtime}');
      const { fuse } = await ${how}('${transformer}');
      const { sites, map } = fuse(${JSON.stringify(s.probe(runtime))});
      const plugins = [];
      for (const name of ${JSON.stringify(PLUGINS)}) {
        plugins.push(typeof (await ${how}('${transformer}/' + name)).default);
      }
      console.log(JSON.stringify([pipe(iota(1, 4), sum()), sites[0].status, map.version, plugins]));
    })()`;
    // Node 22 could not require an ES module before 22.12.
    const { output } = await home.run('node', '--no-experimental-require-module', '-e', script);
    expect(JSON.parse(output)).toEqual([6, 'fused', 3, PLUGINS.map(() => 'function')]);
  });

  test.each(['import', 'require'])('the lint rules load with %s', async (how) => {
    const script = `(async () => {
      const { configs } = (await ${how}('${transformer}/eslint')).default;
      console.log(configs.recommended.rules['rangefuse/fused']);
    })()`;
    const { output } = await home.run('node', '--no-experimental-require-module', '-e', script);
    expect(output).toBe('warn\n');
  });

  test.each(['--import', '--require'])('register loads with %s', async (flag) => {
    const project = home.create({ 'main.mjs': `${s.probe(runtime)}console.log(fused());` });
    const { output } = await project.run('node', flag, `${transformer}/register`, 'main.mjs');
    expect(output).toBe('true\n');
  });
}

/** Packs an installed package again, which is much quicker than to build it again. */
async function repack(into: Project, folder: string): Promise<string> {
  const flags = ['--ignore-scripts', '--loglevel=error'];
  return `./${(await succeed(into, 'npm', 'pack', ...flags, folder)).trim()}`;
}

async function expectClean(checkers: Project, folder: string): Promise<void> {
  const tarball = await repack(checkers, folder);
  expect((await checkers.run('publint', '--strict', tarball)).output).toContain('All good');
  expect((await checkers.run('attw', tarball)).output).toContain('No problems found');
}

const home = installed(...PACKAGE_CHECKERS, TYPESCRIPT[6]);

describe('the packed tarballs', () => {
  entryPointsSuite(home, '@rangefuse/runtime', '@rangefuse/transformer');

  test.each(['runtime', 'transformer'])('%s passes publint and arethetypeswrong', (name) =>
    expectClean(home, `${home.path}/node_modules/@rangefuse/${name}`),
  );

  test('the declarations compile without skipLibCheck, and without any bundler', async () => {
    const imports = [...PLUGINS, 'eslint'].map(
      (name) => `export { default as ${name} } from '@rangefuse/transformer/${name}';`,
    );
    const text = [...imports, "export { fuse } from '@rangefuse/transformer';"].join('\n');
    const config = s.tsconfig({ skipLibCheck: false, noEmit: true, module: 'Node16' });
    const project = home.create({ 'tsconfig.json': config, 'src/a.mts': text, 'src/b.cts': text });
    expect(await project.run('tsc')).toMatchObject({ status: 0, output: '' });
  });
});

// npm clones the repository, so this tests the last commit and not the working tree.
describe('npm install git+file://', () => {
  const git = temporaryProject();
  beforeAll(() => npmInstall(git, `git+file://${CHECKOUT}`));
  const create = (): Project => {
    const files = s.sample({ 'vite.config.mjs': s.documented('vite.config.mjs') });
    const renamed = Object.entries(files).map(([name, text]) => [
      name,
      String(text)
        .replaceAll('@rangefuse/runtime', 'rangefuse')
        .replaceAll('@rangefuse/', 'rangefuse/'),
    ]);
    return git.create(Object.fromEntries(renamed));
  };
  const expectFusedBy = async (command: string, ...args: string[]): Promise<void> => {
    const project = create();
    await project.succeed(command, ...args);
    expect(await s.outcome(project)).toEqual(s.FUSED);
  };

  entryPointsSuite(git, 'rangefuse', 'rangefuse/transformer');

  test('the command works in an otherwise empty folder', () => expectFusedBy('rangefuse', 'build'));

  test('it passes publint and arethetypeswrong', () =>
    expectClean(home, `${git.path}/node_modules/rangefuse`));

  test('the plugins work', async () => {
    await npmInstall(git, TS_PATCH[3], VITE);
    await expectFusedBy('tspc');
    await expectFusedBy('vite', 'build', '--ssr', 'src/main.ts');
  });

  describe.each([TYPESCRIPT[5], TYPESCRIPT[7]])('beside %s', (typescript) => {
    const project = temporaryProject();
    test('it leaves tsc as it was', async () => {
      await npmInstall(project, typescript);
      await npmInstall(project, await repack(project, `${git.path}/node_modules/rangefuse`));
      expect(await project.succeed('tsc', '-v')).toBe(`Version ${typescript.split('@')[1]}\n`);
    });
  });
});
