// Asks Rollup's resolvers from inside a transform. A resolver may wait for the module that it has
// found to load, as that of @rollup/plugin-commonjs does. If that module is the one being
// transformed, or waits for it, neither would ever finish.

export interface Resolution {
  id: string;
  external?: unknown;
}

interface ResolveOptions {
  custom?: { rangefuse?: boolean };
}

export interface ResolvingContext {
  meta?: { rolldownVersion?: string };
  resolve(specifier: string, importer: string, options: ResolveOptions): Promise<Resolution | null>;
  load(module: Resolution): Promise<unknown>;
}

type ResolveId = (
  this: ResolvingContext,
  specifier: string,
  importer: string | undefined,
  options?: ResolveOptions,
) => unknown;

interface OtherPlugin {
  resolveId?: ResolveId | { handler: ResolveId };
}

/** What the hook `buildStart` is given. Vite's server lists no plugins. */
export interface BuildOptions {
  plugins?: readonly OtherPlugin[];
}

/** A watcher uses the same plugins for each build. */
const guarded = new WeakSet<OtherPlugin>();

/** For our requests alone, the module that a resolver starts to load is taken for its answer. */
function withoutWaiting(resolveId: ResolveId): ResolveId {
  return function (...request) {
    if (!request[2]?.custom?.rangefuse) return resolveId.apply(this, request);
    return new Promise((answer, fail) => {
      const load = (module: Resolution): Promise<unknown> => {
        answer(module);
        return this.load(module);
      };
      // A warning belongs to the build's own request for the same import.
      const context = Object.create(this, { load: { value: load }, warn: { value() {} } });
      Promise.resolve(resolveId.apply(context, request)).then(answer, fail);
    });
  };
}

function guard(plugin: OtherPlugin): void {
  const hook = plugin.resolveId;
  if (!hook || guarded.has(plugin)) return;
  guarded.add(plugin);
  const replacement =
    typeof hook === 'function'
      ? withoutWaiting(hook)
      : { ...hook, handler: withoutWaiting(hook.handler) };
  // A frozen plugin stays as it is.
  Reflect.set(plugin, 'resolveId', replacement);
}

export class RollupResolver {
  /** Other plugins are left as they are until there is something to ask. */
  private readonly unguarded = new Set<OtherPlugin>();

  start(context: ResolvingContext, options: BuildOptions | undefined): void {
    // Rolldown has taken the hooks by now, and reads CommonJS without a plugin.
    if (context.meta?.rolldownVersion) return;
    for (const plugin of options?.plugins ?? []) this.unguarded.add(plugin);
  }

  resolve(
    context: ResolvingContext,
    specifier: string,
    importer: string,
  ): Promise<Resolution | null> {
    for (const plugin of this.unguarded) guard(plugin);
    this.unguarded.clear();
    return context.resolve(specifier, importer, { custom: { rangefuse: true } });
  }
}
