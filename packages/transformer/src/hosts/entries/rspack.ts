import type { Options } from '../../options.js';
import type { WebpackPlugin } from '../bundler/types.js';
import { webpackPlugin } from '../bundler/webpack-plugin.js';

/** The plugin for Rspack: `plugins: [rangefuse()]`. */
export default function rangefuse(options?: Options): WebpackPlugin {
  return webpackPlugin(options);
}
