import type { Options } from '../../options.js';
import { type BunBuild, setUpBun } from '../bundler/bun-plugin.js';
import { type EsbuildBuild, setUpEsbuild } from '../bundler/esbuild-plugin.js';
import { Fuser } from '../bundler/fuser.js';
import type { EsbuildPlugin } from '../bundler/types.js';

/** The plugin for esbuild and Bun: `plugins: [rangefuse()]`. */
export default function rangefuse(options?: Options): EsbuildPlugin {
  const fuser = new Fuser(options);
  return {
    name: 'rangefuse',
    setup(build) {
      // esbuild itself may run under Bun, so the builder tells which it is.
      if ('module' in build) setUpBun(fuser, build as unknown as BunBuild);
      else setUpEsbuild(fuser, build as EsbuildBuild);
    },
  };
}
