import type { Options } from '../../options.js';
import { Fuser } from '../bundler/fuser.js';
import { rollupPlugin } from '../bundler/rollup-plugin.js';
import type { RollupPlugin } from '../bundler/types.js';

/** The plugin for Rolldown: `plugins: [rangefuse()]`. */
export default function rangefuse(options?: Options): RollupPlugin {
  return rollupPlugin(new Fuser(options));
}
