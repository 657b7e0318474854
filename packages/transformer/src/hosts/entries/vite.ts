import type { Options } from '../../options.js';
import { Fuser } from '../bundler/fuser.js';
import type { RollupPlugin } from '../bundler/types.js';
import { vitePlugin } from '../bundler/vite-plugin.js';

/** The plugin for Vite and Vitest: `plugins: [rangefuse()]`. */
export default function rangefuse(options?: Options): RollupPlugin {
  return vitePlugin(new Fuser(options));
}
