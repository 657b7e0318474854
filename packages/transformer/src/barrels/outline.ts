// Where the exports of a module may come from, told without a parser. It may name a module too
// many, but must not leave out one that `exportsOf` would find.
import { type Export, parse } from 'es-module-lexer';
import { mayImportRuntime } from '../options.js';
import { scanImports } from './scan-imports.js';

/** An export of another module. With no name, any of its exports. */
export interface Lead {
  specifier: string;
  name?: string;
}

interface Lexed {
  named: Map<string, Export>;
  stars: string[];
}

/** A way to export a name without spelling it. */
const WHOLESALE = /\bexport\s*[*=]|\bexports\b/;
const EXPORTS_LIKE_COMMON_JS = /\bexport\s*(?:=|import\b)/;
const SPECIFIER = /\b(?:from|require\s*\()\s*['"`]([^'"`\n]+)/g;
const REQUIRED = /\brequire\s*\(\s*['"`]([^'"`\n]+)/g;

/** What may stand before a value without changing it: brackets, a type assertion, comments. */
const PADDING = String.raw`(?:[\s(]|<[^<>=]*>|/\*[^*]*\*/|//.*\n)*`;

/** `= holder` or `= holder.member`, unless it is called. */
const ALIAS = new RegExp(
  String.raw`(?:=|\bdefault\b)${PADDING}([\w$]+)(?:\.([\w$]+))?(?![\w$(]|\.[\w$]+\()`,
  'g',
);

/** Gives nothing for CommonJS, and for what the lexer cannot read, such as some JSX. */
function lex(text: string): Lexed | undefined {
  if (EXPORTS_LIKE_COMMON_JS.test(text)) return undefined;
  const lexed: Lexed = { named: new Map(), stars: [] };
  try {
    for (const item of parse(text)[1]) {
      if (item.typeOnly) continue;
      if (item.type === 'reexport-all') lexed.stars.push(item.from);
      else lexed.named.set(item.name, item);
    }
  } catch {
    return undefined;
  }
  const isEmpty = lexed.named.size === 0 && lexed.stars.length === 0;
  return isEmpty && /\bexports\b/.test(text) ? undefined : lexed;
}

function leadsMatching(pattern: RegExp, text: string): Lead[] {
  return Array.from(text.matchAll(pattern), ([, specifier]) => ({ specifier }));
}

/** The imports that a variable of the module may merely stand for. */
function aliasesIn(text: string): Lead[] {
  const leads = leadsMatching(REQUIRED, text);
  const imports = new Map(scanImports(text).map((found) => [found.name, found]));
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
  private readonly lexed = once(() => lex(this.text));
  private readonly aliases = once(() => aliasesIn(this.text));
  private readonly everyImport = once(() => leadsMatching(SPECIFIER, this.text));

  /** Without `seesAliases`, only what is plainly exported again is followed, which is much quicker. */
  constructor(
    private readonly text: string,
    private readonly seesAliases: boolean,
  ) {}

  /** A test that spares most modules behind an `export *` from being lexed. */
  mayExport(name: string | undefined): boolean {
    return name === undefined || this.isWholesale() || this.text.includes(name);
  }

  /** Where an export may come from. It gives nothing if the module has no such export. */
  leadsOf(name: string | undefined): Lead[] | undefined {
    const lexed = this.lexed();
    if (!lexed) return this.everyImport();
    const stars = lexed.stars.map((specifier) => ({ specifier, name }));
    if (name === undefined) {
      const origins = new Set([...lexed.named.values()].map((item) => this.originsOf(item)));
      return [...stars, ...[...origins].flat()];
    }
    const item = lexed.named.get(name);
    if (item) return this.originsOf(item);
    return stars.length > 0 ? stars : undefined;
  }

  private originsOf(item: Export): Lead[] {
    if (item.type === 'reexport') {
      return [{ specifier: item.from, name: item.importName ?? undefined }];
    }
    if (!this.seesAliases) return [];
    const keywords = this.text.slice(item.exportStart, item.start);
    return /^export\s+(?:async|function|class)\b/.test(keywords) ? [] : this.aliases();
  }
}
