// The plugin for webpack and Rspack. It only adds a rule for the loader.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkOptions, type Options } from '../../options.js';
import installation from '../installation.cjs';
import { ASSET_ID, SCRIPT_PATH } from './module-id.js';
import type { WebpackPlugin } from './types.js';

interface Compiler {
  options: { module: { rules: unknown[] } };
}

/** Stands for the options and for our code, which can change under one version number in git. */
function cacheKey(options: Required<Options>): string {
  const hash = createHash('sha256').update(JSON.stringify(options));
  const names = readdirSync(installation.cjs, { recursive: true, encoding: 'utf8' });
  for (const name of names.filter((name) => name.endsWith('.js')).sort()) {
    hash.update(readFileSync(join(installation.cjs, name)));
  }
  return hash.digest('hex').slice(0, 16);
}

export function webpackPlugin(given: Options = {}): WebpackPlugin {
  const options = checkOptions(given);
  return {
    apply(compiler: Compiler) {
      const loader = join(installation.cjs, 'hosts/loader.js');
      // A module is cached under the `ident` of a loader's options, and not under their values.
      const use = [{ loader, options, ident: `rangefuse-${cacheKey(options)}` }];
      const rule = { test: SCRIPT_PATH, resourceQuery: { not: [ASSET_ID] }, enforce: 'pre', use };
      compiler.options.module.rules.unshift(rule);
    },
  };
}
