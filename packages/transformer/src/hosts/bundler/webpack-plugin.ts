// The plugin for webpack and Rspack. It only adds a rule for the loader.
import { join } from 'node:path';
import { checkOptions, type Options } from '../../options.js';
import { hashOf, hashOfCode } from '../shared/hash.js';
import { installation } from '../shared/installation.js';
import { ASSET_ID, SCRIPT_PATH } from './module-id.js';
import type { WebpackPlugin } from './types.js';

interface Compiler {
  options: { module: { rules: unknown[] } };
}

export function webpackPlugin(given: Options = {}): WebpackPlugin {
  const options = checkOptions(given);
  return {
    apply(compiler: Compiler) {
      const loader = join(installation.cjs, 'hosts/entries/loader.js');
      // A module is cached under the `ident` of a loader's options, and not under their values.
      const ident = `rangefuse-${hashOf([options, hashOfCode(installation.cjs)])}`;
      const use = [{ loader, options, ident }];
      const rule = { test: SCRIPT_PATH, resourceQuery: { not: [ASSET_ID] }, enforce: 'pre', use };
      compiler.options.module.rules.unshift(rule);
    },
  };
}
