import { describe } from 'vitest';
import { tsPatchModesSuite, tsPatchSuite } from '../suites/ts-patch.js';
import { installed } from '../support/project.js';
import { TS_PATCH, TYPESCRIPT } from '../support/versions.js';

// ts-patch 4 does not run TypeScript 5. The quick tests have ts-patch 3 with TypeScript 6.
describe.each([
  [TS_PATCH[3], TYPESCRIPT[5]],
  [TS_PATCH[4], TYPESCRIPT[6]],
])('%s with %s', (patch, typescript) => {
  const home = installed(patch, typescript);
  tsPatchSuite(home);
  tsPatchModesSuite(home);
});
