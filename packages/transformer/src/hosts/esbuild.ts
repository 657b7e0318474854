import type { Options } from '../options.js';
import { plugin } from './bundler/plugin.js';
import type { EsbuildPlugin } from './bundler/types.js';

/** The plugin for esbuild: `plugins: [rangefuse()]`. */
export default function rangefuse(options?: Options): EsbuildPlugin {
  return plugin.esbuild(options);
}
