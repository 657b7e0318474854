import type { Options } from '../options.js';
import { plugin } from './bundler/plugin.js';
import type { WebpackPlugin } from './bundler/types.js';

/** The plugin for Rspack: `plugins: [rangefuse()]`. */
export default function rangefuse(options?: Options): WebpackPlugin {
  return plugin.rspack(options);
}
