import { readText } from '../shared/files.js';
import type { Source } from '../text/barrels.js';
import { clientScriptsOf, frontmatterOf, scriptsOf } from './component.js';
import { logProblems } from './diagnostics.js';
import type { Fused, Fuser, Resolve } from './fuser.js';
import { ASTRO_ID, COMPONENT_ID, fileOf, readModuleId, SCRIPT_ID } from './module-id.js';
import {
  type Context,
  type Result,
  resultOf,
  type TransformHook,
  transformHook,
} from './rollup-plugin.js';
import { type BuildOptions, RollupResolver } from './rollup-resolver.js';
import { ROLLUP_HELPERS } from './shared-helpers.js';
import type { RollupPlugin } from './types.js';

export interface TestConfig {
  coverage?: { enabled?: boolean };
}

export interface Config {
  command: 'build' | 'serve';
  cacheDir: string;
  plugins: RollupPlugin[];
  test?: TestConfig;
  createResolver(): (id: string, importer: string) => Promise<string | undefined>;
}

/** A part of a component that is a module of its own. It is already compiled when it is loaded. */
const BLOCK_ID = /[?&]type=/;

/** It is shared, since Vitest's browser mode has a server of its own, to which it says nothing. */
let vitest: { config: TestConfig } | undefined;

export function useVitest(running: { config: TestConfig }): void {
  vitest = running;
}

/** Fuses for one configuration: the project's, or that of its workers. */
export class Session {
  private config: Config | undefined;
  private resolveOnDisk: ReturnType<Config['createResolver']> | undefined;
  private readonly plugins = new RollupResolver();
  /** The files that were fused by what each barrel exported. */
  readonly importers = new Map<string, Set<string>>();

  constructor(private readonly fuser: Fuser) {}

  configure(config: Config): void {
    this.config = config;
    this.resolveOnDisk = config.createResolver();
    // One plugin has one place in the order, and ours is first. Components need a second, later one.
    const compiler = config.plugins.findLastIndex(({ name }) =>
      /vue|svelte|^astro:build$/.test(name),
    );
    const plugin = { name: 'rangefuse:components', transform: this.afterCompiler() };
    if (compiler >= 0) config.plugins.splice(compiler + 1, 0, plugin);
  }

  startBuild(context: Context, options: BuildOptions | undefined): void {
    this.fuser.startBuild();
    this.plugins.start(context, options);
  }

  /** Fuses a script. A component is only checked, while its chains are still at their places. */
  async first(context: Context, text: string, id: string): Promise<Result> {
    const { path } = readModuleId(id);
    const resolve = this.resolver(context);
    if (ASTRO_ID.test(id) || (BLOCK_ID.test(id) && !SCRIPT_ID.test(id))) return undefined;
    if (COMPONENT_ID.test(id) && !BLOCK_ID.test(id)) {
      const checked = await this.fuser.fuse({ text, path }, resolve, scriptsOf);
      return this.finish(context, { ...checked, output: undefined });
    }
    const fused = await this.fuser.fuse(this.sourceOf(text, id), resolve);
    // The problems of a block were reported with its component.
    return this.finish(context, COMPONENT_ID.test(id) ? { ...fused, problems: [] } : fused);
  }

  /**
   * The script of a component is not plain JavaScript: a loop that is put in front of
   * `$derived(pipe(…))` would run only once. So it is fused when the framework has compiled it.
   */
  private afterCompiler(): TransformHook {
    const session = this;
    return transformHook(this.fuser, [COMPONENT_ID, ASTRO_ID], async function (text, id) {
      if (ASTRO_ID.test(id)) return session.astro(this, text, id);
      return BLOCK_ID.test(id) ? undefined : session.component(this, text, id);
    });
  }

  private async component(context: Context, text: string, id: string): Promise<Result> {
    const { path } = readModuleId(id);
    const compiled = await this.fuser.fuse(this.sourceOf(text, id), this.resolver(context));
    const file = { text: readText(path) ?? '', path };
    const source = compiled.output ? scriptsOf(file) : file;
    const written = { source, problems: [], barrels: compiled.barrels };
    return this.finish(context, this.fuser.afterCompiler(written, compiled));
  }

  /** Astro compiles a file before any other plugin sees it, so it is checked as it is on the disk. */
  private async astro(context: Context, text: string, id: string): Promise<Result> {
    const isBlock = BLOCK_ID.test(id);
    if (isBlock && !SCRIPT_ID.test(id)) return undefined;
    const { path } = readModuleId(id);
    const resolve = this.resolver(context);
    const compiled = await this.fuser.fuse(this.sourceOf(text, id), resolve);
    const file = { text: readText(path) ?? '', path };
    const written = await this.fuser.fuse(file, resolve, isBlock ? clientScriptsOf : frontmatterOf);
    // The chains that were found may be those of another script of the file.
    const first = isBlock && !compiled.output ? undefined : written.first;
    return this.finish(context, this.fuser.afterCompiler({ ...written, first }, compiled));
  }

  /** A server makes no bundle, so its files keep their helpers to themselves. */
  private sourceOf(text: string, id: string): Source {
    const sharedHelpers = this.config?.command === 'build' ? ROLLUP_HELPERS : undefined;
    return { text, ...readModuleId(id), sharedHelpers };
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
      const found = await this.plugins.resolve(context, specifier, importer);
      const isBundled = this.config && found?.id.startsWith(`${this.config.cacheDir}/`);
      if (!isBundled && !found?.external) return found ? fileOf(found.id) : undefined;
      return this.resolveOnDisk?.(specifier, importer);
    };
  }
}
