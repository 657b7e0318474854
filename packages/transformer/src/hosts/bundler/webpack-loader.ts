import { dirname, join } from 'node:path';
import { isError, located } from '../shared/problems.js';
import { plainError } from './diagnostics.js';
import { Fuser } from './fuser.js';
import { loadEngine } from './load-engine.js';
import { fileOf, SCRIPT_PATH } from './module-id.js';
import { helpersPathFrom } from './shared-helpers.js';
import type { mapThrough } from './source-maps.js';

/** The part of webpack's loader context that Rspack, Turbopack and thread-loader also give. */
interface Context {
  resourcePath: string;
  rootContext?: string;
  sourceMap?: boolean;
  /** Turbopack has none, and thread-loader makes up a new one for each file. */
  _compilation?: object;
  _module?: { type?: string };
  getOptions(): unknown;
  getResolve(options: object): (folder: string, specifier: string) => Promise<string | false>;
  addDependency(file: string): void;
  emitError(error: Error): void;
  emitWarning(warning: Error): void;
  async(): (error: Error | null, content?: Content, map?: unknown, meta?: unknown) => void;
}

type Content = string | Uint8Array;
type EarlierMap = Parameters<typeof mapThrough>[1];

/** A loader has no instance to keep state in. */
const fusers = new Map<string, Fuser>();

/** The compilations for which each has been started. */
const started = new WeakMap<Fuser, WeakSet<object>>();

function fuserFor(context: Context): Fuser {
  const options = context.getOptions();
  const key = JSON.stringify(options);
  const fuser = fusers.get(key) ?? new Fuser(options);
  fusers.set(key, fuser);
  const compilations = started.get(fuser) ?? new WeakSet();
  const compilation = context._compilation ?? {};
  if (!compilations.has(compilation)) fuser.startBuild();
  started.set(fuser, compilations.add(compilation));
  return fuser;
}

async function load(
  context: Context,
  content: Content,
  earlier: EarlierMap,
): Promise<[code: string, map: unknown] | undefined> {
  const fuser = fuserFor(context);
  const path = context.resourcePath;
  if (!SCRIPT_PATH.test(path) || context._module?.type?.startsWith('asset')) return undefined;
  const text = typeof content === 'string' ? content : new TextDecoder().decode(content);
  if (!fuser.concerns(text, path)) return undefined;
  // Turbopack reads no file outside the project.
  const sharedHelpers = helpersPathFrom(
    path,
    context._compilation ? undefined : (context.rootContext ?? dirname(path)),
  );
  const fused = await fuser.fuse({ text, path, sharedHelpers }, async (specifier, importer) => {
    const resolve = context.getResolve({ dependencyType: 'esm' });
    const found = await resolve(dirname(importer), specifier);
    // webpack escapes a `#` in a path.
    return found ? fileOf(found.replaceAll('\0#', '#')) : undefined;
  });
  const { output, problems, barrels } = fuser.unlessRunes(fused);
  for (const barrel of barrels) context.addDependency(barrel);
  for (const problem of problems) {
    context[isError(problem) ? 'emitError' : 'emitWarning'](plainError(located(problem, path)));
  }
  if (!output) return undefined;
  const sourceOf = earlier
    ? undefined
    : (relative: string): string => join(dirname(path), relative);
  return [
    output.code,
    context.sourceMap === false
      ? undefined
      : loadEngine().mapThrough(output.map(path, sourceOf), earlier),
  ];
}

/** Takes bytes, so that a script that is an asset passes through unharmed. */
export const raw = true;

/** A loader for Turbopack, webpack and Rspack. Its options are those of the plugins. */
export function webpackLoader(
  this: unknown,
  content: string | Uint8Array,
  map?: unknown,
  meta?: unknown,
): void {
  const context = this as Context;
  const done = context.async();
  load(context, content, map as EarlierMap).then(
    (fused) => (fused ? done(null, ...fused) : done(null, content, map, meta)),
    done,
  );
}
