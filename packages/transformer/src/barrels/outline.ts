// Where the exports of a module may come from, told without a parser. It may name a module too
// many, but must not leave out one that `exportsOf` would find.
import { mayImportRuntime } from '../options.js';
import { type ListedExport, type ScannedExports, scanExports } from './scan-exports.js';
import { type ScannedImport, scanImports } from './scan-imports.js';

/** An export of another module. With no name, any of its exports. */
export interface Lead {
  specifier: string;
  name?: string;
}

/** A way to export a name without spelling it. */
const WHOLESALE = /\bexport\s*[*=/]|\bexports\b/;
const EXPORTS_LIKE_COMMON_JS = /\bexport\s*(?:=|import\b)/;
const EXPORTS_VALUE = /^export\b(?!\s+(?:type|interface)\b)/m;
const SPECIFIER = /\b(?:from|require\s*\()\s*['"`]([^'"`\n]+)/g;
const REQUIRED = /\brequire\s*\(\s*['"`]([^'"`\n]+)/g;

/** What may stand before a value without changing it: brackets, a type assertion, comments. */
const PADDING = String.raw`(?:[\s(]|<[^<>=]*>|/\*[^*]*\*/|//[^\n]*\n)*`;

/** `= holder` or `= holder.member`, unless it is called. */
const ALIAS = new RegExp(
  String.raw`(?:=|\bdefault\b)${PADDING}([\w$]+)(?:\.([\w$]+))?(?![\w$(]|\.[\w$]+\()`,
  'g',
);

/** Gives nothing for CommonJS. */
function exportsIn(text: string): ScannedExports | undefined {
  if (EXPORTS_LIKE_COMMON_JS.test(text)) return undefined;
  return /\bexports\b/.test(text) && !EXPORTS_VALUE.test(text) ? undefined : scanExports(text);
}

function leadsMatching(pattern: RegExp, text: string): Lead[] {
  return Array.from(text.matchAll(pattern), ([, specifier]) => ({ specifier }));
}

/** The imports that a variable of the module may merely stand for. */
function aliasesIn(text: string, imports: ReadonlyMap<string, ScannedImport>): Lead[] {
  const leads = leadsMatching(REQUIRED, text);
  if (imports.size === 0) return leads;
  for (const [, holder, member] of text.matchAll(ALIAS)) {
    const found = imports.get(holder);
    if (found) leads.push({ specifier: found.specifier, name: found.path[0] ?? member });
  }
  return leads;
}

function once<T>(compute: () => T): () => T {
  let kept: { value: T } | undefined;
  return () => {
    kept ??= { value: compute() };
    return kept.value;
  };
}

export class Outline {
  readonly namesRuntime = once(() => mayImportRuntime(this.text, {}));
  private readonly isWholesale = once(() => WHOLESALE.test(this.text));
  private readonly exports = once(() => exportsIn(this.text));
  private readonly imports = once(() => new Map(scanImports(this.text).map((it) => [it.name, it])));
  private readonly aliases = once(() =>
    this.seesAliases ? aliasesIn(this.text, this.imports()) : [],
  );
  private readonly everyImport = once(() => leadsMatching(SPECIFIER, this.text));

  /** Without `seesAliases`, only what is plainly exported again is followed, which is much quicker. */
  constructor(
    private readonly text: string,
    private readonly seesAliases: boolean,
  ) {}

  /** A test that spares most modules behind an `export *` from being scanned. */
  mayExport(name: string | undefined): boolean {
    return name === undefined || this.isWholesale() || this.text.includes(name);
  }

  /** Where an export may come from. It gives nothing if the module has no such export. */
  leadsOf(name: string | undefined): Lead[] | undefined {
    const exports = this.exports();
    if (!exports) return this.everyImport();
    const listed = exports.listed.filter((it) => name === undefined || it.name === name);
    const origins = new Set(listed.map((it) => this.originsOf(it)));
    const { values, declared, stars, hasPattern } = exports;
    const isValue = hasPattern || (name === undefined ? values.size > 0 : values.has(name));
    if (isValue) origins.add(this.aliases());
    const isOwn = name === undefined || declared.has(name);
    if (!isOwn && origins.size + stars.length === 0) return undefined;
    return [...stars.map((specifier) => ({ specifier, name })), ...[...origins].flat()];
  }

  private originsOf({ local, specifier }: ListedExport): Lead[] {
    if (specifier) return [{ specifier, name: local }];
    const imported = this.imports().get(local as string);
    return imported ? [{ specifier: imported.specifier, name: imported.path[0] }] : this.aliases();
  }
}
