import { scriptsOf } from './component.js';
import { logProblems } from './diagnostics.js';
import { type Fused, type Fuser, type Resolve, readText } from './fuser.js';
import { COMPONENT_ID, fileOf, readModuleId, SCRIPT_ID } from './module-id.js';
import {
  type Context,
  type Result,
  resultOf,
  type TransformHook,
  transformHook,
} from './rollup-plugin.js';
import type { RollupPlugin } from './types.js';

interface TestConfig {
  coverage?: { enabled?: boolean };
}

interface Config {
  command: 'build' | 'serve';
  cacheDir: string;
  plugins: RollupPlugin[];
  test?: TestConfig;
  createResolver(): (id: string, importer: string) => Promise<string | undefined>;
}

interface Graph {
  moduleGraph: { onFileChange(file: string): void };
}

interface Server extends Graph {
  environments?: Record<string, Graph>;
}

interface VitestContext {
  vitest: { config: TestConfig };
  experimental_defineCacheKeyGenerator?(
    generate: (module: { sourceCode: string }) => false | undefined,
  ): void;
}

/** A part of a component that is a module of its own. It is already compiled when it is loaded. */
const BLOCK_ID = /[?&]type=/;

/** It is shared, since Vitest's browser mode has a server of its own, to which it says nothing. */
let vitest: VitestContext['vitest'] | undefined;

/** Fuses for one configuration: the project's, or that of its workers. */
class Session {
  private config: Config | undefined;
  private resolveOnDisk: ReturnType<Config['createResolver']> | undefined;
  /** The files that were fused by what each barrel exported. */
  readonly importers = new Map<string, Set<string>>();

  constructor(private readonly fuser: Fuser) {}

  configure(config: Config): void {
    this.config = config;
    this.resolveOnDisk = config.createResolver();
    // One plugin has one place in the order, and ours is first. Components need a second, later one.
    const compiler = config.plugins.findLastIndex(({ name }) => /vue|svelte/.test(name));
    const plugin = { name: 'rangefuse:components', transform: this.afterCompiler() };
    if (compiler >= 0) config.plugins.splice(compiler + 1, 0, plugin);
  }

  /** Fuses a script. A component is only checked, while its chains are still at their places. */
  async first(context: Context, text: string, id: string): Promise<Result> {
    const { path, parseAs } = readModuleId(id);
    const resolve = this.resolver(context);
    if (BLOCK_ID.test(id) && !SCRIPT_ID.test(id)) return undefined;
    if (COMPONENT_ID.test(id) && !BLOCK_ID.test(id)) {
      const checked = await this.fuser.fuse(scriptsOf(text, path), resolve);
      return this.finish(context, { ...checked, output: undefined });
    }
    const fused = await this.fuser.fuse({ text, path, parseAs }, resolve);
    // The problems of a block were reported with its component.
    return this.finish(context, COMPONENT_ID.test(id) ? { ...fused, problems: [] } : fused);
  }

  /**
   * The script of a component is not plain JavaScript: a loop that is put in front of
   * `$derived(pipe(…))` would run only once. So it is fused when the framework has compiled it.
   */
  private afterCompiler(): TransformHook {
    const { fuser } = this;
    const fuse = async (context: Context, text: string, id: string): Promise<Result> => {
      const { path, parseAs } = readModuleId(id);
      const compiled = await fuser.fuse({ text, path, parseAs }, this.resolver(context));
      const source = scriptsOf(readText(path) ?? '', path);
      const written = { source, problems: [], barrels: compiled.barrels };
      return this.finish(context, fuser.afterCompiler(written, compiled));
    };
    return transformHook(fuser, [COMPONENT_ID], async function (text, id) {
      return BLOCK_ID.test(id) ? undefined : fuse(this, text, id);
    });
  }

  private finish(context: Context, fused: Fused): Result {
    const { path } = fused.source;
    const isServing = this.config?.command === 'serve';
    for (const barrel of fused.barrels) {
      if (isServing)
        this.importers.set(barrel, (this.importers.get(barrel) ?? new Set()).add(path));
      else context.addWatchFile(barrel);
    }
    logProblems(context, path, fused.problems, { spelled: true });
    // A loop has branches that the chain has not, and they would count as code without tests.
    const isMeasured = isServing && (vitest?.config ?? this.config?.test)?.coverage?.enabled;
    return isMeasured ? undefined : resultOf(fused);
  }

  /** A dependency that is pre-bundled or external is read from its own files. */
  private resolver(context: Context): Resolve {
    return async (specifier, importer) => {
      const found = await context.resolve(specifier, importer);
      const isBundled = this.config && found?.id.startsWith(`${this.config.cacheDir}/`);
      if (!isBundled && !found?.external) return found ? fileOf(found.id) : undefined;
      return this.resolveOnDisk?.(specifier, importer);
    };
  }
}

function basePlugin(fuser: Fuser, session: Session, isOn: () => boolean = () => true) {
  return {
    enforce: 'pre',
    transform: transformHook(fuser, [SCRIPT_ID, COMPONENT_ID], async function (text, id) {
      return isOn() ? session.first(this, text, id) : undefined;
    }),
  };
}

/** A build bundles each worker with plugins of its own. The user may have put ours among them. */
function workerPlugin(fuser: Fuser): object {
  const session = new Session(fuser);
  let isOn = false;
  return {
    name: 'rangefuse:worker',
    ...basePlugin(fuser, session, () => isOn),
    configResolved(config: Config) {
      isOn = !config.plugins.some(({ name }) => name === 'rangefuse');
      if (isOn) session.configure(config);
    },
  };
}

export function vitePlugin(fuser: Fuser): RollupPlugin {
  const session = new Session(fuser);
  const graphs: Graph[] = [];
  const plugin = {
    name: 'rangefuse',
    ...basePlugin(fuser, session),
    config: () => ({ worker: { plugins: () => [workerPlugin(fuser)] } }),
    configResolved: (config: Config) => session.configure(config),
    configureServer(server: Server) {
      graphs.push(...Object.values(server.environments ?? { server }));
    },
    // When a module changes, the server keeps the code of its importers and only renews the address.
    watchChange(file: string) {
      for (const importer of session.importers.get(file) ?? []) {
        for (const { moduleGraph } of graphs) moduleGraph.onFileChange(importer);
      }
    },
    configureVitest(context: VitestContext) {
      vitest = context.vitest;
      // Its cache on disk knows nothing of barrels.
      context.experimental_defineCacheKeyGenerator?.(({ sourceCode }) =>
        fuser.concerns(sourceCode) ? false : undefined,
      );
    },
  };
  return plugin;
}
