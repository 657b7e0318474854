import { describe } from 'vitest';
import { buildSuite } from '../suites/build.js';
import { commandLinesSuite } from '../suites/command-lines.js';
import { compilerSuite } from '../suites/compiler.js';
import { installed } from '../support/project.js';
import { TYPESCRIPT } from '../support/versions.js';

// command.test.ts has the main path.
compilerSuite(TYPESCRIPT[7], { mainPath: false });

// It differs from 7.1 only in what compiles the fused text.
describe.each(['typescript@7.0.2'])('rangefuse build with %s', (typescript) => {
  const home = installed(typescript);
  buildSuite(home, typescript);
  commandLinesSuite(home, 4);
});
