// The import of the runtime that a rewritten file needs, and those of remeda that it no longer does.
import type MagicString from 'magic-string';
import ts from '../../hosts/shared/own-compiler.cjs';
import { type Context, isReference, walk } from '../facts/context.js';
import { indentAt, lineEndAt, startsLine } from './layout.js';

type Binding = ts.ImportSpecifier | ts.NamespaceImport;

const MEANINGS = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Alias;

export function importsFrom(file: ts.SourceFile, module: string): ts.ImportDeclaration[] {
  return file.statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text === module);
}

function bindingsOf({ importClause }: ts.ImportDeclaration): readonly Binding[] {
  const bindings = importClause?.namedBindings;
  if (!bindings) return [];
  return ts.isNamedImports(bindings) ? bindings.elements : [bindings];
}

/** Where the comments and directives end that must stay at the top of a file. */
function endOfHeader(file: ts.SourceFile): number {
  const isDirective = (node: ts.Node): boolean =>
    ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
  const first = file.statements.find((node) => !isDirective(node)) as ts.Statement;
  let at = first.getStart();
  // The comments that touch the first statement belong to it, unless they are meant for a tool.
  for (const { pos, end } of (ts.getLeadingCommentRanges(file.text, first.pos) ?? []).reverse()) {
    const isApart = /(\r\n|\r(?!\n)|\n)\s*[\r\n]/.test(file.text.slice(end, at));
    const isForTool =
      /^\/\/\/|@(ts-(no)?check|jsx|license|file|\w+-environment)|eslint-disable\s|copyright/i;
    if (isApart || isForTool.test(file.text.slice(pos, end))) break;
    at = pos;
  }
  return at;
}

export class Imports {
  private readonly references = new Map<string, ts.Identifier[]>();
  private readonly unused = new Set<ts.Node>();
  /** The specifiers to add, by the name that the runtime exports. */
  private readonly added = new Map<string, string>();

  /** `drops` are the uses of imported names that the rewrites remove. */
  constructor(
    private readonly context: Context,
    private readonly file: ts.SourceFile,
    private readonly runtime: string,
    drops: ts.Identifier[],
  ) {
    walk(file, (node) => {
      if (!ts.isIdentifier(node) || !isReference(node)) return;
      const known = this.references.get(node.text);
      if (known) known.push(node);
      else this.references.set(node.text, [node]);
    });
    for (const binding of importsFrom(file, 'remeda').flatMap(bindingsOf)) {
      const uses = this.usesOf(binding.name.text, binding);
      if (uses.length > 0 && uses.every((use) => drops.includes(use))) this.unused.add(binding);
    }
  }

  /** A name for an export of the runtime that means just that at each of the `sites`. */
  bind(name: string, sites: ts.Node[]): string {
    const present = importsFrom(this.file, this.runtime)
      .flatMap(bindingsOf)
      .filter(ts.isImportSpecifier)
      .filter((each) => (each.propertyName ?? each.name).text === name)
      .filter((each) => !ts.isTypeOnlyImportDeclaration(each))
      .find((each) => sites.every((site) => this.declarationOf(each.name.text, site) === each));
    if (present) return present.name.text;

    const alias = `rf${name[0].toUpperCase()}${name.slice(1)}`;
    let local = name;
    for (let n = 1; !this.isFree(local, sites); n++) local = n === 1 ? alias : alias + n;
    this.added.set(name, local === name ? name : `${name} as ${local}`);
    return local;
  }

  write(text: MagicString): void {
    const { file } = this;
    const specifiers = [...this.added.keys()].sort().map((name) => this.added.get(name) as string);
    const list = importsFrom(file, this.runtime)
      .filter(({ importClause }) => !importClause?.isTypeOnly)
      .map(bindingsOf)
      .find(([first]) => first && ts.isImportSpecifier(first));
    let wanted = specifiers.length > 0 && !list ? this.declaration(specifiers) : undefined;
    if (list) this.extend(text, list[list.length - 1], specifiers);

    for (const declaration of importsFrom(file, 'remeda')) {
      const bindings = bindingsOf(declaration);
      const gone = bindings.filter((binding) => this.unused.has(binding));
      if (gone.length === 0) continue;
      if (gone.length < bindings.length || declaration.importClause?.name) {
        for (const binding of gone) this.remove(text, binding, bindings);
      } else if (wanted) {
        text.update(declaration.getStart(), declaration.end, wanted);
        wanted = undefined;
      } else {
        this.removeWithSpace(text, declaration.getStart(), declaration.end);
      }
    }
    if (wanted) this.insert(text, wanted);
  }

  private declarationOf(name: string, at: ts.Node): ts.Declaration | undefined {
    return this.context.checker.resolveName(name, at, MEANINGS, false)?.declarations?.[0];
  }

  private usesOf(name: string, declaration: ts.Node | undefined): ts.Identifier[] {
    const all = this.references.get(name) ?? [];
    return all.filter((use) => this.declarationOf(name, use) === declaration);
  }

  /** An import may hide a global, but only one that the file does not use. */
  private isFree(name: string, sites: ts.Node[]): boolean {
    return [...new Set(sites.map((site) => this.declarationOf(name, site)))].every((found) => {
      if (found?.getSourceFile() === this.file) return this.unused.has(found);
      return this.usesOf(name, found).length === 0;
    });
  }

  private declaration(specifiers: string[]): string {
    const { file } = this;
    const model = file.statements.find(ts.isImportDeclaration);
    const quote = model?.moduleSpecifier.getText()[0] ?? /['"]/.exec(file.text)?.[0] ?? "'";
    const hasSemicolons = model ? model.getText().endsWith(';') : /;\s*$/m.test(file.text);
    const pad = model && /\{\S/.test(model.getText()) ? '' : ' ';
    const names = `{${pad}${specifiers.join(', ')}${pad}}`;
    return `import ${names} from ${quote}${this.runtime}${quote}${hasSemicolons ? ';' : ''}`;
  }

  private extend(text: MagicString, last: Binding, specifiers: string[]): void {
    const { file } = this;
    const start = last.getStart();
    const gap = startsLine(file, start) ? lineEndAt(file, start) + indentAt(file, start) : ' ';
    // In front of the last one, which keeps its comma and its comment.
    if (gap !== ' ') text.appendLeft(start, specifiers.map((each) => `${each},${gap}`).join(''));
    else text.appendLeft(last.end, specifiers.map((each) => `, ${each}`).join(''));
  }

  /** After the packages that the file imports first, since those may set things up. */
  private insert(text: MagicString, declaration: string): void {
    const { file } = this;
    const start = file.statements.findIndex(ts.isImportDeclaration);
    const isLate = file.statements.slice(0, start).some((node) => !ts.isExpressionStatement(node));
    if (start < 0 || isLate) {
      const at = endOfHeader(file);
      text.appendLeft(at, declaration + lineEndAt(file, at).repeat(2));
      return;
    }
    const isPackage = (node: ts.Node | undefined): boolean =>
      node !== undefined &&
      ts.isImportDeclaration(node) &&
      node.moduleSpecifier.getText()[1] !== '.';
    let last = start;
    while (isPackage(file.statements[last + 1])) last++;
    const { end } = file.statements[last];
    const at = ts.getTrailingCommentRanges(file.text, end)?.at(-1)?.end ?? end;
    const sharesLine = !/^[ \t]*([\r\n]|$)/.test(file.text.slice(at));
    const semicolon = sharesLine && !declaration.endsWith(';') ? ';' : '';
    text.appendLeft(at, lineEndAt(file, at) + declaration + semicolon);
  }

  private remove(text: MagicString, binding: Binding, all: readonly Binding[]): void {
    const { file } = this;
    const [comma] = /^\s*,/.exec(file.text.slice(binding.end)) ?? [''];
    const isLast = all.slice(all.indexOf(binding)).every((each) => this.unused.has(each));
    if (isLast && !startsLine(file, binding.getStart()) && file.text[binding.pos - 1] === ',') {
      text.remove(binding.pos - 1, binding.end);
    } else {
      this.removeWithSpace(text, binding.getStart(), binding.end + comma.length);
    }
  }

  /** Takes the whole line if nothing else is on it. */
  private removeWithSpace(text: MagicString, start: number, end: number): void {
    const { file } = this;
    const [space, lineEnd] = /^[ \t]*(\r\n?|\n)?/.exec(file.text.slice(end)) as string[];
    if (lineEnd && startsLine(file, start)) {
      text.remove(start - indentAt(file, start).length, end + space.length);
    } else {
      text.remove(start, end + space.length - (lineEnd?.length ?? 0));
    }
  }
}
