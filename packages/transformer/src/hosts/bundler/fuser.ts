// What every host does with a module, once it has the text and a resolver. Each host has its own
// few lines around this, since a shared layer such as unplugin offers no resolver and hides what
// caches, threads and import attributes need.
import { readFileSync } from 'node:fs';
import { mayUseRuntime } from '../../barrels/suspects.js';
import { checkOptions, type Options } from '../../options.js';
import { type Problem, problemsOf } from '../shared/problems.js';
import { Barrels, type Followed, type Source } from '../text/barrels.js';
import { transformText } from '../text/transform.js';
import { RUNES_ID } from './module-id.js';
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

export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function readText(file: string): string | undefined {
  return attempt(() => readFileSync(file, 'utf8'));
}

/** One serves a whole build or server. */
export class Fuser {
  readonly options: Required<Options>;
  private readonly barrels: Barrels;

  constructor(given: unknown = {}) {
    this.options = checkOptions(given);
    this.barrels = new Barrels(this.options);
  }

  /** A quick test that spares most files all further work. */
  concerns(text: string): boolean {
    return mayUseRuntime(text, this.options);
  }

  async fuse(source: Source, resolve: Resolve): Promise<Fused> {
    const tryResolve: Resolve = async (specifier, importer) =>
      Promise.resolve(attempt(() => resolve(specifier, importer))).catch(() => undefined);
    const host = { resolve: tryResolve, read: readText };
    return this.transform(source, await this.barrels.follow(source, host));
  }

  fuseSync(source: Source, resolve: Resolve<File>): Fused {
    const tryResolve: Resolve<File> = (...request) => attempt(() => resolve(...request));
    const host = { resolve: tryResolve, read: readText };
    return this.transform(source, this.barrels.followSync(source, host));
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

  private refuse(fused: Fused, because: string, strict = this.isStrict(fused.source)): Fused {
    const problem: Problem = {
      severity: strict ? 'error' : 'warning',
      message: `rangefuse: this file is not fused, because ${because}`,
      ...(fused.first ?? { line: 1, column: 1 }),
    };
    return { ...fused, output: undefined, problems: [problem, ...fused.problems] };
  }

  /** A dependency is fused too, but its chains are not the user's to change. */
  private isStrict({ path }: Source): boolean {
    return this.options.strict && !/[/\\]node_modules[/\\]/.test(path);
  }

  private transform(source: Source, { meanings, files }: Followed): Fused {
    const { text, path, parseAs = path } = source;
    const strict = this.isStrict(source);
    const result = transformText(text, parseAs, { ...this.options, strict, meanings });
    const fused: Fused = { source, problems: problemsOf(result, strict), barrels: files };
    const chain = result.chains.find(({ status }) => status !== 'runtime');
    if (result.code === text) return fused;
    const map = (name = path) => {
      const { names, mappings } = result.map();
      return { version: 3 as const, sources: [name], sourcesContent: [text], names, mappings };
    };
    const first = chain && { line: chain.line, column: chain.column };
    return { ...fused, output: { code: result.code, map }, first };
  }
}
