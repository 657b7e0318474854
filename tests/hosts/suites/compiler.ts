import { describe } from 'vitest';
import { installed } from '../support/project.js';
import { buildModesSuite, buildSuite } from './build.js';
import { commandLinesSuite } from './command-lines.js';
import { incrementalSuite } from './incremental.js';

/** All of `rangefuse build` on one compiler. Each has a test file, so that they run side by side. */
export function compilerSuite(typescript: string, { mainPath = true } = {}): void {
  describe(`rangefuse build with ${typescript}`, () => {
    const home = installed(typescript);
    if (mainPath) buildSuite(home, typescript);
    buildModesSuite(home);
    commandLinesSuite(home);
    incrementalSuite(home);
  });
}
