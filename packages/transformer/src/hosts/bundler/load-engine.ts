import { createRequire } from 'node:module';
import { join } from 'node:path';
import installation from '../shared/installation.cjs';
import type * as Engine from './engine.js';

let engine: typeof Engine | undefined;

/** It takes the CommonJS build, since the hooks of Node and Bun cannot wait for an import. */
export function loadEngine(): typeof Engine {
  const file = join(installation.cjs, 'hosts/bundler/engine.js');
  engine ??= createRequire(file)(file) as typeof Engine;
  return engine;
}
