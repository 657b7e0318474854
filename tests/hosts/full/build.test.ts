import { describe } from 'vitest';
import { buildModesSuite, buildSuite } from '../suites/build.js';
import { installed } from '../support/project.js';
import { TYPESCRIPT } from '../support/versions.js';

describe.each(Object.values(TYPESCRIPT).reverse())('rangefuse build with %s', (typescript) => {
  const home = installed(typescript);
  buildSuite(home, typescript);
  buildModesSuite(home);
});
