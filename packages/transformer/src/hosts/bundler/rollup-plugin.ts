// The plugin for Rollup and Rolldown, and the parts that Vite's shares with it.
import type { SourceMapInput } from '@jridgewell/trace-mapping';
import { type Logger, logProblems } from './diagnostics.js';
import type { Fused, Fuser, Resolve } from './fuser.js';
import { loadEngine } from './load-engine.js';
import { ASSET_ID, fileOf, readModuleId, SCRIPT_ID } from './module-id.js';
import { type BuildOptions, type ResolvingContext, RollupResolver } from './rollup-resolver.js';
import { helperHooks, ROLLUP_HELPERS } from './shared-helpers.js';

export interface Context extends Logger, ResolvingContext {
  addWatchFile(file: string): void;
  getCombinedSourcemap(): SourceMapInput;
}

export type Result = { code: string; map: object } | undefined;
type Handler = (this: Context, text: string, id: string) => Promise<Result>;

type BuildStart = (this: Context, options?: BuildOptions) => void;

export interface TransformHook {
  filter: { id: { include: RegExp[]; exclude: RegExp } };
  handler(this: Context, text: string, id: string): Promise<Result> | undefined;
}

/** A hook for the modules with one of the `ids` that may hold a chain. */
export function transformHook(fuser: Fuser, ids: RegExp[], handler: Handler): TransformHook {
  return {
    filter: { id: { include: ids, exclude: ASSET_ID } },
    handler(text, id) {
      // An older bundler does not know `filter`.
      const isWanted = ids.some((pattern) => pattern.test(id)) && !ASSET_ID.test(id);
      return isWanted && fuser.concerns(text, id) ? handler.call(this, text, id) : undefined;
    },
  };
}

export function resultOf({ output }: Fused): Result {
  return output && { code: output.code, map: output.map() };
}

/** With `mapsBack`, problems are traced through the maps of earlier plugins. */
export function rollupPlugin(
  fuser: Fuser,
  { mapsBack = false } = {},
): { name: string; buildStart: BuildStart; transform: TransformHook } {
  const resolver = new RollupResolver();
  return {
    name: 'rangefuse',
    ...helperHooks,
    buildStart(options) {
      fuser.startBuild();
      resolver.start(this, options);
    },
    transform: transformHook(fuser, [SCRIPT_ID], async function (text, id) {
      const source = { text, ...readModuleId(id), sharedHelpers: ROLLUP_HELPERS };
      const resolve: Resolve = async (specifier, importer) => {
        const found = await resolver.resolve(this, specifier, importer);
        return found && !found.external ? fileOf(found.id) : undefined;
      };
      const fused = fuser.unlessRunes(await fuser.fuse(source, resolve));
      for (const barrel of fused.barrels) this.addWatchFile(barrel);
      const problems = fused.problems.map((problem) =>
        mapsBack ? loadEngine().inOriginal(problem, this.getCombinedSourcemap()) : problem,
      );
      logProblems(this, source.path, problems);
      return resultOf(fused);
    }),
  };
}
