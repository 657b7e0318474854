import type { Options } from '../../options.js';
import { babelPlugin } from '../babel/plugin.js';
import type { Babel } from '../babel/types.js';
import type { BabelPlugin } from '../bundler/types.js';

/** The plugin for Babel 7 and 8: `plugins: [['@rangefuse/transformer/babel', options]]`. */
export default function rangefuse(babel: object, options?: Options): BabelPlugin {
  return babelPlugin(babel as Babel, options);
}
