// The plugin for Rollup and Rolldown, and the parts that Vite's shares with it.
import type { SourceMapInput } from '@jridgewell/trace-mapping';
import { inOriginal, type Logger, logProblems } from './diagnostics.js';
import type { Fused, Fuser, Resolve } from './fuser.js';
import { ASSET_ID, fileOf, readModuleId, SCRIPT_ID } from './module-id.js';

export interface Context extends Logger {
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: unknown } | null>;
  addWatchFile(file: string): void;
  getCombinedSourcemap(): SourceMapInput;
}

export type Result = { code: string; map: object } | undefined;
type Handler = (this: Context, text: string, id: string) => Promise<Result>;

export interface TransformHook {
  filter: { id: { include: RegExp[]; exclude: RegExp } };
  handler: Handler;
}

/** A hook for the modules with one of the `ids` that may hold a chain. */
export function transformHook(fuser: Fuser, ids: RegExp[], handler: Handler): TransformHook {
  return {
    filter: { id: { include: ids, exclude: ASSET_ID } },
    async handler(text, id) {
      // An older bundler does not know `filter`.
      const isWanted = ids.some((pattern) => pattern.test(id)) && !ASSET_ID.test(id);
      return isWanted && fuser.concerns(text) ? handler.call(this, text, id) : undefined;
    },
  };
}

function resolverOf(context: Context): Resolve {
  return async (specifier, importer) => {
    const found = await context.resolve(specifier, importer);
    return found && !found.external ? fileOf(found.id) : undefined;
  };
}

export function resultOf({ output }: Fused): Result {
  return output && { code: output.code, map: output.map() };
}

/** With `mapsBack`, problems are traced through the maps of earlier plugins. */
export function rollupPlugin(
  fuser: Fuser,
  { mapsBack = false } = {},
): { name: string; transform: TransformHook } {
  return {
    name: 'rangefuse',
    transform: transformHook(fuser, [SCRIPT_ID], async function (text, id) {
      const source = { text, ...readModuleId(id) };
      const fused = fuser.unlessRunes(await fuser.fuse(source, resolverOf(this)));
      for (const barrel of fused.barrels) this.addWatchFile(barrel);
      const problems = fused.problems.map((problem) =>
        mapsBack ? inOriginal(problem, this.getCombinedSourcemap()) : problem,
      );
      logProblems(this, source.path, problems);
      return resultOf(fused);
    }),
  };
}
