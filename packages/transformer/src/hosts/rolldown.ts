import type { Options } from '../options.js';
import { plugin } from './bundler/plugin.js';
import type { RollupPlugin } from './bundler/types.js';

/** The plugin for Rolldown: `plugins: [rangefuse()]`. */
export default function rangefuse(options?: Options): RollupPlugin {
  return plugin.rolldown(options);
}
