// What every host does with a module, once it has the text and a resolver. Each host has its own
// few lines around this, since a shared layer such as unplugin offers no resolver and hides what
// caches, threads and import attributes need.
import { Scout, type Scouted } from '../../barrels/scout.js';
import { mayUseRuntime } from '../../barrels/suspects.js';
import { checkOptions, mayImportRuntime, type Settings } from '../../options.js';
import { attempt, isInNodeModules, readText } from '../shared/files.js';
import { type Problem, problemsOf } from '../shared/problems.js';
import type { Barrels, Followed, Source } from '../text/barrels.js';
import { isDependency } from './dependency.js';
import { InstalledPackages } from './installed-packages.js';
import { loadEngine } from './load-engine.js';
import { RUNES_ID } from './module-id.js';
import { ScoutDisk } from './scout-disk.js';
import type { Output } from './source-maps.js';

type File = string | undefined;

/** Gives the file that `specifier` names in the file `importer`. It may throw if there is none. */
export type Resolve<Answer = File | Promise<File>> = (
  specifier: string,
  importer: string,
) => Answer;

export interface Fused {
  source: Source;
  /** Absent if the text stays as it is. */
  output?: Output;
  /** The place of the first chain that became a loop. */
  first?: { line: number; column: number };
  problems: Problem[];
  /** The files that decided what its imports mean. When one changes, it must be fused again. */
  barrels: string[];
}

/** A rune looks like a call, but Svelte evaluates its argument again when a value changes. */
const RUNE = /\$(?:state|derived|effect|inspect)\s*[.(<]/;

const OPT_OUT = /@rangefuse-ignore/g;

/** The outcome for a file that cannot reach the runtime. Installed files need no watching for that. */
function untouched(source: Source, { files }: Scouted): Fused {
  return { source, problems: [], barrels: files.filter((file) => !isInNodeModules(file)) };
}

/** One serves a whole build or server. */
export class Fuser {
  readonly options: Settings;
  private barrels: Barrels | undefined;
  private scout: Scout | undefined;
  private readonly packages: InstalledPackages;

  /** A host that keeps its output, whatever becomes of other files, must not inline their steps. */
  constructor(
    given: unknown = {},
    private readonly inlines = true,
  ) {
    this.options = checkOptions(given);
    this.packages = new InstalledPackages(this.options);
  }

  /**
   * Lets files share what is learnt of their imports, until it is called again. A host calls it
   * whenever files may have changed. If it cannot tell, it never does, and nothing is shared.
   */
  startBuild(): void {
    this.scout = this.newScout();
  }

  /** A quick test that spares most files all further work. */
  concerns(text: string, path?: string): boolean {
    const isUnrelated = path !== undefined && this.packages.isUnrelated(path);
    return (isUnrelated ? mayImportRuntime : mayUseRuntime)(text, this.options);
  }

  /** `scriptOf` gives the code of a file that is not all code. It is called only if need be. */
  async fuse(file: Source, resolve: Resolve, scriptOf = (whole: Source) => whole): Promise<Fused> {
    const tryResolve: Resolve = async (specifier, importer) =>
      Promise.resolve(attempt(() => resolve(specifier, importer))).catch(() => undefined);
    const steps = (this.scout ?? this.newScout()).explore(file.text, file.path);
    let step = steps.next();
    while (!step.done)
      step = steps.next(await tryResolve(step.value.specifier, step.value.importer));
    if (!step.value.mayReachRuntime) return untouched(file, step.value);
    const source = scriptOf(file);
    const host = { resolve: tryResolve, read: readText };
    return this.transform(source, await this.loadBarrels().follow(source, host));
  }

  fuseSync(source: Source, resolve: Resolve<File>, roughly = resolve): Fused {
    const followed = this.followSync(source, resolve, roughly);
    return 'meanings' in followed ? this.transform(source, followed) : untouched(source, followed);
  }

  /**
   * What the imports of a file mean, unless none of them can lead to the runtime. The search for
   * that may resolve `roughly`, since its mistakes can only leave a chain to the runtime.
   */
  followSync(source: Source, resolve: Resolve<File>, roughly = resolve): Followed | Scouted {
    const tryResolve: Resolve<File> = (...request) => attempt(() => resolve(...request));
    const steps = (this.scout ?? this.newScout()).explore(source.text, source.path);
    let step = steps.next();
    while (!step.done) {
      const { specifier, importer } = step.value;
      step = steps.next(attempt(() => roughly(specifier, importer)));
    }
    if (!step.value.mayReachRuntime) return step.value;
    return this.loadBarrels().followSync(source, { resolve: tryResolve, read: readText });
  }

  /**
   * Joins the outcomes for a file as it was `written` and as another tool has `compiled` it. The
   * code comes from the latter, and the problems, which need their true places, from the former.
   */
  afterCompiler(written: Fused, compiled: Fused): Fused {
    const optOuts = ({ source }: Fused): number => source.text.match(OPT_OUT)?.length ?? 0;
    if (written.first && !compiled.output) {
      return this.refuse(written, 'another tool has compiled it to a form that hides its chains');
    }
    if (compiled.output && optOuts(compiled) < optOuts(written)) {
      // `strict` must not fail a file for the very comment that exempts a chain.
      const because = 'another tool has removed its @rangefuse-ignore comments';
      return this.refuse(written, because, false);
    }
    return { ...written, output: compiled.output };
  }

  /** For a host that cannot fuse a module after Svelte has compiled it. */
  unlessRunes(fused: Fused): Fused {
    const { text, path } = fused.source;
    if (!fused.output || !RUNES_ID.test(path) || !RUNE.test(text)) return fused;
    return this.refuse(fused, 'Svelte has yet to compile its runes');
  }

  /** Leaves a file as it is, and says why. */
  refuse(fused: Fused, because: string, strict = this.isStrict(fused.source)): Fused {
    const problem: Problem = {
      severity: strict ? 'error' : 'warning',
      message: `rangefuse: this file is not fused, because ${because}`,
      ...(fused.first ?? { line: 1, column: 1 }),
    };
    return { ...fused, output: undefined, problems: [problem, ...fused.problems] };
  }

  private newScout(): Scout {
    return new Scout(this.options, new ScoutDisk(this.packages));
  }

  private loadBarrels(): Barrels {
    this.barrels ??= new (loadEngine().Barrels)(this.options, this.inlines);
    return this.barrels;
  }

  /** A dependency is fused too, but its chains are not the user's to change. */
  private isStrict({ path }: Source): boolean {
    return this.options.strict && !isDependency(path);
  }

  private transform(source: Source, { meanings, files }: Followed): Fused {
    const { text, path, parseAs = path, sharedHelpers } = source;
    const strict = this.isStrict(source);
    const options = { ...this.options, strict, meanings, sharedHelpers };
    const result = loadEngine().transformText(text, parseAs, options);
    const fused: Fused = { source, problems: problemsOf(result, strict), barrels: files };
    const chain = result.chains.find(({ status }) => status !== 'runtime');
    if (result.code === text) return fused;
    const map: Output['map'] = (name = path, sourceOf) => {
      const { names, mappings, sources, sourcesContent = [] } = result.map(sourceOf);
      return { version: 3, sources: [name, ...sources.slice(1)], sourcesContent, names, mappings };
    };
    const first = chain && { line: chain.line, column: chain.column };
    return { ...fused, output: { code: result.code, map }, first };
  }
}
