// Node's module hooks, in their three forms.
import Module, { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { attempt } from '../shared/files.js';
import type { NodeFuser } from './node-fuser.js';
import { settle } from './resolve.js';

export interface Resolved {
  url: string;
}

export interface Loaded {
  format?: string | null;
  source?: string | ArrayBuffer | NodeJS.TypedArray | null;
}

type Next<Result> = (subject: string, context: object) => Result;
type Hook<Result> = (subject: string, context: object, next: Next<Result>) => Result;

export interface Hooks<R, L> {
  resolve: Hook<R>;
  load: Hook<L>;
}

function pathOf(url: string | undefined): string | undefined {
  return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
}

/** The text of a module, if it is code. With no format yet, Node will tell it from the syntax. */
function textOf({ format, source }: Loaded): string | undefined {
  if (source == null || (format && !/^(module|commonjs|typescript)/.test(format))) return undefined;
  return typeof source === 'string' ? source : new TextDecoder().decode(source);
}

/** `load` is given no resolver, so each module borrows the one that found it. */
class Resolvers<Result> {
  private readonly byUrl = new Map<string, Next<Result>>();

  keep<R extends Resolved>(resolved: R, next: Next<Result>): R {
    this.byUrl.set(resolved.url, next);
    return resolved;
  }

  of(url: string): (specifier: string, importer: string) => Result | undefined {
    const next = this.byUrl.get(url);
    return (specifier, importer) =>
      next?.(specifier, { parentURL: pathToFileURL(importer).href, importAttributes: {} });
  }
}

/** For `module.registerHooks`. */
export function syncHooks(fuser: NodeFuser): Hooks<Resolved, Loaded> {
  const resolvers = new Resolvers<Resolved>();
  return {
    resolve: (specifier, context, next) => resolvers.keep(next(specifier, context), next),
    load(url, context, next) {
      const loaded = next(url, context);
      const path = pathOf(url);
      const text = path && textOf(loaded);
      if (!text) return loaded;
      const resolve = resolvers.of(url);
      const source = fuser.fuseSync(text, path, (...request) =>
        settle(pathOf(attempt(() => resolve(...request))?.url), ...request),
      );
      return source ? { ...loaded, source } : loaded;
    },
  };
}

/** For `module.register`. They run on a thread of their own, and get no text for CommonJS. */
export function threadHooks(fuser: NodeFuser): Hooks<Promise<Resolved>, Promise<Loaded>> {
  const resolvers = new Resolvers<Promise<Resolved>>();
  return {
    resolve: async (specifier, context, next) =>
      resolvers.keep(await next(specifier, context), next),
    async load(url, context, next) {
      const loaded = await next(url, context);
      const path = pathOf(url);
      if (!path) return loaded;
      // TypeScript with no text is compiled by a later loader that reads the file itself.
      const text = textOf(loaded) ?? (loaded.source == null && /tsx?$/.test(path) ? '' : undefined);
      if (text === undefined) return loaded;
      const resolve = resolvers.of(url);
      const source = await fuser.fuse(text, path, async (...request) => {
        const found = await resolve(...request)?.catch(() => undefined);
        return settle(pathOf(found?.url), ...request);
      });
      return source ? { ...loaded, source } : loaded;
    },
  };
}

type Compile = (this: unknown, text: string, path: string, ...rest: unknown[]) => unknown;

/** Every CommonJS module passes here, also on Node 20 and after a loader that reads files itself. */
export function hookCommonJs(fuser: NodeFuser): void {
  const prototype = Module.prototype as unknown as { _compile: Compile };
  const compile = prototype._compile;
  prototype._compile = function (text, path, ...rest) {
    const fused = fuser.fuseSync(text, path, (specifier, importer) =>
      createRequire(importer).resolve(specifier),
    );
    return compile.call(this, fused ?? text, path, ...rest);
  };
}
