import { expect, test } from 'vitest';
import { tsPatchSuite } from './suites/ts-patch.js';
import { installed } from './support/project.js';
import { TS_PATCH, TYPESCRIPT } from './support/versions.js';

const home = installed(TS_PATCH[3], TYPESCRIPT[6]);

tsPatchSuite(home);

test('the plugin loads no compiler and no other package', async () => {
  const script = `require('@rangefuse/transformer/tsc');
    console.log(JSON.stringify(Object.keys(require.cache)));`;
  const loaded: string[] = JSON.parse(await home.succeed('node', '-e', script));
  expect(loaded.length).toBeGreaterThan(0);
  expect(loaded.filter((path) => !path.includes('@rangefuse/transformer/dist/'))).toEqual([]);
});
