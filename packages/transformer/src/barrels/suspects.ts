// A bundler sees every file of every dependency, and cannot afford to follow all their imports.
import { mayImportRuntime, type Options } from '../options.js';
import type { Reference } from '../recognise/imports.js';
import { OPERATORS } from './names.js';
import { scanImports } from './scan-imports.js';

/** `holder.operator(` or `holder.member.operator(`. To look back from the call is much quicker. */
const MEMBER = new RegExp(
  String.raw`\.(${[...OPERATORS].join('|')})\((?<=(?<![\w$.])([\w$]+)(?:\.[\w$]+)?\.\w+\()`,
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
    for (const [, operator, holder] of this.text.matchAll(MEMBER)) {
      this.calls.set(holder, this.calls.get(holder) || operator === 'pipe');
    }
    return this.calls;
  }
}

/** All that a text imports from the modules of which it has a suspect import. It is not parsed. */
export function suspectImports(text: string, options: Options): Reference[] {
  const suspects = new Suspects(text, options);
  const imports = scanImports(text);
  const suspected = imports.filter((found) => suspects.includes(found, found.name));
  const specifiers = new Set(suspected.map(({ specifier }) => specifier));
  return imports.filter(({ specifier }) => specifiers.has(specifier));
}

/** A quick test, without parsing: whether the text may hold a chain, be it through a barrel. */
export function mayUseRuntime(text: string, options: Options): boolean {
  return mayImportRuntime(text, options) || suspectImports(text, options).length > 0;
}
