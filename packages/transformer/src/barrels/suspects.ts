// A bundler sees every file of every dependency, and cannot afford to follow all their imports.
import { mayImportRuntime, type Options } from '../options.js';
import type { Reference } from '../recognise/imports.js';
import { OPERATORS } from './names.js';

const IMPORT =
  /\bimport\b([\w$\s,*]*(?:\{[^{}]*\})?\s*)(?:from|=\s*require\s*\()\s*['"`]([^'"`\n]+)/g;
const REQUIRE = /\bconst\b\s*([\w$]+|\{[^{}]*\})\s*=\s*require\s*\(\s*['"`]([^'"`\n]+)/g;
const MEMBER = new RegExp(
  `(?<![\\w$.])([\\w$]+)(?:\\.[\\w$]+)?\\.(${[...OPERATORS].join('|')})\\(`,
  'g',
);

/** `utils`, of `./utils.js`, `@/utils` and `../utils/index.ts` alike. */
function stemOf(specifier: string): string {
  return specifier.replace(/(\/index)?(\.[cm]?[jt]sx?)?$/, '').replace(/^.*[/#]/, '');
}

/** Tells which imports of a text look as if they could lead to the runtime. */
export class Suspects {
  private readonly stems: readonly string[];
  private calls: Map<string, boolean> | undefined;

  constructor(
    private readonly text: string,
    { modules = [] }: Options,
  ) {
    this.stems = modules.map(stemOf);
  }

  /** `name` is the variable that holds the import. */
  includes({ specifier, path }: Reference, name: string): boolean {
    if (this.stems.length > 0 && this.stems.includes(stemOf(specifier))) return true;
    if (path.length > 0 && OPERATORS.has(path[0])) return true;
    // `items.map(…)` is everywhere, so of a named import only `pipe` counts.
    if (path.length > 0 && !this.text.includes('.pipe(')) return false;
    const callsPipe = this.operatorCalls().get(name);
    return path.length > 0 ? callsPipe === true : callsPipe !== undefined;
  }

  /** The names on which an operator is called, and whether one of those is `pipe`. */
  private operatorCalls(): Map<string, boolean> {
    if (this.calls) return this.calls;
    this.calls = new Map();
    for (const [, holder, operator] of this.text.matchAll(MEMBER)) {
      this.calls.set(holder, this.calls.get(holder) || operator === 'pipe');
    }
    return this.calls;
  }
}

/** A quick test, without parsing: whether the text may hold a chain, be it through a barrel. */
export function mayUseRuntime(text: string, options: Options): boolean {
  if (mayImportRuntime(text, options)) return true;
  const suspects = new Suspects(text, options);
  for (const pattern of [IMPORT, REQUIRE]) {
    for (const [, clause, specifier] of text.matchAll(pattern)) {
      const isWhole = clause.includes('*') || !clause.includes('{');
      for (const name of clause.match(/[\w$]+/g) ?? []) {
        if (suspects.includes({ specifier, path: isWhole ? [] : [name] }, name)) return true;
      }
    }
  }
  return false;
}
