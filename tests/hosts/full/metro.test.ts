// Metro bundles with React Native's Babel preset, and Hermes runs the bundle.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FlattenMap, originalPositionFor } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import { succeed } from '../support/process.js';
import { CHECKOUT, type Files, installed, type Project } from '../support/project.js';
import * as s from '../support/sample.js';
import { HERMES, METRO, NODE_24 } from '../support/versions.js';

const home = installed(...METRO, HERMES, NODE_24);

const PLATFORM = { linux: 'linux64', darwin: 'osx', win32: 'win64' }[process.platform];
const hermes = join(home.path, `node_modules/hermes-engine-cli/${PLATFORM}-bin/hermes`);

// The last Hermes that is published as a command has no classes, so it needs the default profile.
const BUILD = `const Metro = require('metro');
  const { getDefaultConfig, mergeConfig } = require('metro-config');
  (async () => {
    const config = mergeConfig(await getDefaultConfig(__dirname), {
      watchFolders: [__dirname, require('node:path').resolve('../node_modules')],
      cacheStores: [],
      maxWorkers: 1,
      reporter: { update() {} },
      resolver: { useWatchman: false },
      transformer: {
        babelTransformerPath: require.resolve('@react-native/metro-babel-transformer'),
        hermesParser: true,
      },
    });
    const dev = process.argv.includes('--dev');
    await Metro.runBuild(config, {
      entry: 'main.js',
      out: 'bundle.js',
      platform: 'ios',
      dev,
      minify: !dev,
      sourceMap: true,
      sourceMapOut: 'bundle.map',
      unstable_transformProfile: 'default',
    });
  })();`;

function create(files: Files): Project {
  const config = { 'babel.config.js': s.documented('babel.config.js') };
  return home.create({ 'package.json': '{}', 'build.js': BUILD, ...config, ...files });
}

async function bundleAndRun(project: Project, ...flags: string[]) {
  const { status, output } = await project.run('node24', 'build.js', ...flags);
  expect(status, output).toBe(0);
  const warnings = output.split('\n').filter((line) => line.includes('rangefuse:'));
  return { warnings, printed: JSON.parse(await succeed(project, hermes, '-w', 'bundle.js')) };
}

const APP = {
  'report.ts': s.REPORT.replace('new NegativeError', 'new RangeError'),
  'typed.tsx': s.probe(),
  'plain.js': s.probe(),
  'ignored.ts': s.probe(undefined, '// @rangefuse-ignore'),
  'flow.js': `// @flow\n${s.probe()}export const name: ?string = null;`,
  'bystander.js': '// @flow\nexport const sum = (a: ?number) => a;',
  'ranges/index.ts': "export * from '@rangefuse/runtime';",
  'reexported.ts': s.probe('./ranges'),
  'split.ts': "export * from '@rangefuse/runtime';",
  'split.ios.ts': "export * from '@rangefuse/runtime'; export const sum = () => () => -1;",
  'platform.ts': s.probe('./split'),
  'main.js': `import { sum } from './bystander';
    import { revenue } from './report';
    const fused = {
      typed: require('./typed').fused(),
      plain: require('./plain').fused(),
      reexported: require('./reexported').fused(),
      ignored: require('./ignored').fused(),
      flow: require('./flow').fused(),
      platform: require('./platform').fused(),
    };
    let frame;
    try {
      revenue([{ paid: true, größe: -1 }]);
    } catch (error) {
      frame = error.stack.split('\\n')[1];
    }
    const total = revenue(new Set([1, 2, 3].map((größe) => ({ paid: größe !== 2, größe }))));
    print(JSON.stringify({ fused, frame, total: sum(total) }));`,
};

test.each([
  ['a release', []],
  ['a development', ['--dev']],
])('%s bundle is fused, but for Flow and a barrel for one platform', async (_, flags) => {
  const project = create(APP);
  const { warnings, printed } = await bundleAndRun(project, ...flags);
  expect(printed.total).toBe(8);
  expect(printed.fused).toEqual({
    typed: true,
    plain: true,
    reexported: true,
    ignored: false,
    flow: false,
    platform: false,
  });
  expect(warnings).toEqual([expect.stringMatching(/flow\.js:\d+:\d+: .*could not be parsed/)]);

  const [, line, column] = /:(\d+):(\d+)/.exec(printed.frame).map(Number);
  const map = new FlattenMap(project.read('bundle.map'));
  const place = originalPositionFor(map, { line, column: column - 1 });
  expect(place).toMatchObject({ source: expect.stringMatching(/report\.ts$/), line: 13 });
});

test('the fixtures give their expected results', async () => {
  const folder = join(CHECKOUT, 'tests/fixtures');
  const names = readdirSync(folder).filter((name) => /^[\w-]+\.ts$/.test(name));
  const fixtures = names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
  const loads = names.map((name) => `'${name}': require('./${name}')`);
  const project = create({
    ...Object.fromEntries(fixtures),
    'main.js': `const plain = (_, value) => (value instanceof Map || value instanceof Set ? [...value] : value);
      print(JSON.stringify({ ${loads.join(', ')} }, plain));`,
  });
  const { warnings, printed } = await bundleAndRun(project);
  expect(warnings).toEqual([]);
  expect(names).not.toEqual([]);
  for (const name of names) {
    expect(printed[name], name).toHaveProperty('expected');
    expect(printed[name].actual, name).toEqual(printed[name].expected);
  }
});
