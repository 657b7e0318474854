import { dirname } from 'node:path';
import { isError, located } from '../shared/problems.js';
import { plainError } from './diagnostics.js';
import { Fuser } from './fuser.js';
import { fileOf, SCRIPT_PATH } from './module-id.js';
import { mapThrough } from './source-maps.js';

/** The part of webpack's loader context that Rspack, Turbopack and thread-loader also give. */
interface Context {
  resourcePath: string;
  sourceMap?: boolean;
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

function fuserFor(options: unknown): Fuser {
  const key = JSON.stringify(options);
  const fuser = fusers.get(key) ?? new Fuser(options);
  fusers.set(key, fuser);
  return fuser;
}

async function load(
  context: Context,
  content: Content,
  earlier: EarlierMap,
): Promise<[code: string, map: unknown] | undefined> {
  const fuser = fuserFor(context.getOptions());
  const path = context.resourcePath;
  if (!SCRIPT_PATH.test(path) || context._module?.type?.startsWith('asset')) return undefined;
  const text = typeof content === 'string' ? content : new TextDecoder().decode(content);
  if (!fuser.concerns(text)) return undefined;
  const fused = await fuser.fuse({ text, path }, async (specifier, importer) => {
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
  return [output.code, context.sourceMap === false ? undefined : mapThrough(output.map(), earlier)];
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
