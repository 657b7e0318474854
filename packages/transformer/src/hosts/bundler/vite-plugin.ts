import type { Fuser } from './fuser.js';
import { COMPONENT_ID, SCRIPT_ID } from './module-id.js';
import { type Context, transformHook } from './rollup-plugin.js';
import type { BuildOptions } from './rollup-resolver.js';
import { helperHooks } from './shared-helpers.js';
import type { RollupPlugin } from './types.js';
import { type Config, Session, type TestConfig, useVitest } from './vite-session.js';

interface Graph {
  moduleGraph: { onFileChange(file: string): void };
}

interface Server extends Graph {
  environments?: Record<string, Graph>;
}

type DefineCacheKey = (generate: (module: { sourceCode: string }) => false | undefined) => void;

interface VitestContext {
  vitest: { config: TestConfig };
  defineCacheKeyGenerator?: DefineCacheKey;
  /** Its name in Vitest 4. Vitest 5 warns of it. */
  experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

function basePlugin(fuser: Fuser, session: Session, isOn: () => boolean = () => true) {
  return {
    enforce: 'pre',
    ...helperHooks,
    buildStart(this: Context, options?: BuildOptions) {
      session.startBuild(this, options);
    },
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
      fuser.startBuild();
      for (const importer of session.importers.get(file) ?? []) {
        for (const { moduleGraph } of graphs) moduleGraph.onFileChange(importer);
      }
    },
    configureVitest(context: VitestContext) {
      useVitest(context.vitest);
      // Its cache on disk knows nothing of barrels.
      const define =
        context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      define?.(({ sourceCode }) => (fuser.concerns(sourceCode) ? false : undefined));
    },
  };
  return plugin;
}
