import { compilerSuite } from '../suites/compiler.js';
import { TYPESCRIPT } from '../support/versions.js';

compilerSuite(TYPESCRIPT[5]);
