import { createRequire } from 'node:module';
import { join } from 'node:path';
import { installation } from '../shared/installation.js';
import type * as Engine from './engine.js';

/** It is the CommonJS build, since the hooks of Node and Bun cannot wait for an import. */
const FILE = join(installation.cjs, 'hosts/bundler/engine.js');
const load = createRequire(FILE);

export function loadEngine(): typeof Engine {
  return load(FILE);
}

/** Node's cache is asked, since this module's twin in the other format may have begun the load. */
export function isEngineLoading(): boolean {
  return load.cache[FILE]?.loaded === false;
}
