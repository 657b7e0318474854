// A build in which no file imports rangefuse must not pay for it. `npm run overhead` times these.
import { beforeAll, describe, expect, test } from 'vitest';
import { BUILDS, BYSTANDERS, configsOf, PACKAGES } from '../support/bystanders.js';
import { installed } from '../support/project.js';
import * as s from '../support/sample.js';

const home = installed(...PACKAGES);

// With these gone, a build that loads one of them fails.
beforeAll(() => {
  home.remove('node_modules/typescript');
  const dist = 'node_modules/@rangefuse/transformer/dist';
  const generators = Object.entries(home.contents(dist, /\.js$/)).filter(([, text]) =>
    text.includes('function generateSite('),
  );
  expect(generators).toHaveLength(2);
  for (const [name] of generators) home.remove(`${dist}/${name}`);
});

/** Prints how often the plugin read the file that it read most. */
const COUNT_READS = `const fs = require('node:fs');
  const { readFileSync } = fs;
  const counts = new Map();
  fs.readFileSync = (path, ...rest) => {
    if (/readText/.test(new Error().stack)) counts.set(path, (counts.get(path) ?? 0) + 1);
    return readFileSync(path, ...rest);
  };
  require('node:module').syncBuiltinESMExports();
  process.on('exit', () => console.log('most reads: ' + Math.max(0, ...counts.values())));`;

describe.each(Object.keys(BUILDS))('%s', (host) => {
  test.each(Object.entries(BYSTANDERS))(
    'builds %s without TypeScript, and does not read a module again for each importer',
    async (_, files) => {
      const project = home.create({ ...files, ...configsOf(host), 'count.cjs': COUNT_READS });
      project.env.NODE_OPTIONS = '--require ./count.cjs';
      const printed = await project.succeed(...BUILDS[host].command, 'with.mjs');
      // The plugin for esbuild also has to read each file that it is offered.
      expect(printed).toContain(`most reads: ${host === 'esbuild' ? 2 : 1}\n`);
    },
  );
});

test.each(Object.entries(BYSTANDERS))('Node runs %s without TypeScript', async (_, files) => {
  const project = home.create({ ...files, 'package.json': '{ "type": "module" }' });
  const register = ['--import', '@rangefuse/transformer/register'];
  expect(await project.succeed('node', ...register, 'src/main.js')).toMatch(/3\n$/);
});

test('a file that does import rangefuse needs what was removed', async () => {
  const project = home.create({ ...configsOf('esbuild'), 'src/main.js': s.probe() });
  expect((await project.run('node', 'with.mjs')).output).toContain('Cannot find module');
});
