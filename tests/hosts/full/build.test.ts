import { describe } from 'vitest';
import { buildModesSuite, buildSuite } from '../suites/build.js';
import { commandLinesSuite } from '../suites/command-lines.js';
import { incrementalSuite } from '../suites/incremental.js';
import { installed } from '../support/project.js';
import { TYPESCRIPT } from '../support/versions.js';

describe.each(Object.values(TYPESCRIPT).reverse())('rangefuse build with %s', (typescript) => {
  const home = installed(typescript);
  // command.test.ts has the main path on 7.
  if (typescript !== TYPESCRIPT[7]) buildSuite(home, typescript);
  buildModesSuite(home);
  commandLinesSuite(home);
  incrementalSuite(home);
});

// It differs from 7.1 only in what compiles the fused text.
describe.each(['typescript@7.0.2'])('rangefuse build with %s', (typescript) => {
  const home = installed(typescript);
  buildSuite(home, typescript);
  commandLinesSuite(home, 4);
});
