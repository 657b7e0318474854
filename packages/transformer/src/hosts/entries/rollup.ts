import type { Options } from '../../options.js';
import { Fuser } from '../bundler/fuser.js';
import { rollupPlugin } from '../bundler/rollup-plugin.js';
import type { RollupPlugin } from '../bundler/types.js';

/** The plugin for Rollup: `plugins: [rangefuse()]`. */
export default function rangefuse(options?: Options): RollupPlugin {
  const fuser = new Fuser(options);
  const plugin = {
    // A plugin such as @rollup/plugin-typescript compiles as it loads, before any transform.
    ...rollupPlugin(fuser, { mapsBack: true }),
    // A `cache` that is passed by hand knows nothing of barrels or of our options.
    shouldTransformCachedModule: ({ code, id }: { code: string; id: string }) =>
      fuser.concerns(code, id) || undefined,
  };
  return plugin;
}
