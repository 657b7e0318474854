import type { Expression, Identifier, Node, SourceFile, Statement } from 'typescript';
import { ASYNC_MODULES, type Options, RUNTIME_MODULES } from '../options.js';
import { asyncName } from '../signature.js';
import type { Bindings } from '../syntax/bindings.js';
import { ts } from '../syntax/compiler.js';
import { unwrap } from '../syntax/nodes.js';
import type { Marked } from './marked.js';

/** A value of another module: `rf.pipe`, after `import { rf } from './a.js'`, has the path rf, pipe. */
export interface Reference {
  specifier: string;
  path: readonly string[];
}

export interface Import extends Reference {
  name: string;
  declaration: Node;
  statement: Statement;
}

/**
 * What a file reaches through other modules, by `keyOf` the reference: the name of an export of the
 * runtime, or a marked definition.
 */
export type Meanings = Readonly<Record<string, string | Marked>>;

export interface FileOptions extends Options {
  /** From a host that can read modules. Without it, each of `modules` is taken for the runtime. */
  meanings?: Meanings;
  /** From a bundler: the name under which it serves the helpers to all files. */
  sharedHelpers?: string | undefined;
}

export function keyOf({ specifier, path }: Reference): string {
  return JSON.stringify([specifier, ...path]);
}

export function specifierOf(key: string): string {
  return JSON.parse(key)[0];
}

export function memberOf({ specifier, path }: Reference, ...members: string[]): Reference {
  return { specifier, path: [...path, ...members] };
}

/** Splits `a.b['c']` into `a` and the members b and c. */
export function accessOf(node: Expression): { root: Expression; members: string[] } {
  const members: string[] = [];
  for (let root = unwrap(node); ; root = unwrap(root.expression)) {
    if (ts.isPropertyAccessExpression(root)) members.push(root.name.text);
    else if (ts.isElementAccessExpression(root) && ts.isStringLiteral(root.argumentExpression)) {
      members.push(root.argumentExpression.text);
    } else return { root, members: members.reverse() };
  }
}

/** The argument of `require('…')`. */
export function requiredBy(node: Expression): string | undefined {
  const call = unwrap(node);
  if (!ts.isCallExpression(call) || !ts.isIdentifier(call.expression)) return undefined;
  return call.expression.text === 'require' ? textOf(call.arguments[0]) : undefined;
}

function textOf(node: Node | undefined): string | undefined {
  return node && ts.isStringLiteralLike(node) ? node.text : undefined;
}

/** The variables that a statement at the top of a file takes from other modules. */
export function importsIn(statement: Statement): Import[] {
  const found: Import[] = [];
  const add = (name: Identifier, declaration: Node, specifier?: string, ...path: string[]) => {
    if (specifier) found.push({ name: name.text, declaration, statement, specifier, path });
  };
  if (ts.isImportDeclaration(statement)) {
    const clause = statement.importClause;
    // With an attribute such as `type: 'text'`, the module is not what is imported.
    if (!clause || clause.isTypeOnly || statement.attributes?.elements.length) return found;
    const specifier = textOf(statement.moduleSpecifier);
    const names = clause.namedBindings;
    if (clause.name) add(clause.name, clause, specifier, 'default');
    if (names && ts.isNamespaceImport(names)) add(names.name, names, specifier);
    else {
      for (const item of names?.elements ?? []) {
        if (!item.isTypeOnly)
          add(item.name, item, specifier, (item.propertyName ?? item.name).text);
      }
    }
  } else if (ts.isImportEqualsDeclaration(statement)) {
    const reference = statement.moduleReference;
    if (statement.isTypeOnly || !ts.isExternalModuleReference(reference)) return found;
    add(statement.name, statement, textOf(reference.expression));
  } else if (ts.isVariableStatement(statement)) {
    const { declarations, flags } = statement.declarationList;
    if ((flags & ts.NodeFlags.BlockScoped) !== ts.NodeFlags.Const) return found;
    for (const declaration of declarations) {
      const { name, initializer } = declaration;
      const specifier = initializer && requiredBy(initializer);
      if (ts.isIdentifier(name)) add(name, declaration, specifier);
      else if (ts.isObjectBindingPattern(name)) {
        for (const item of name.elements) {
          const key = item.propertyName ?? item.name;
          if (item.dotDotDotToken || !ts.isIdentifier(item.name)) continue;
          if (ts.isIdentifier(key)) add(item.name, item, specifier, key.text);
        }
      }
    }
  }
  return found;
}

/** The variables of a file that hold the runtime or one of its exports. */
export class Imports {
  /** The statements through which the runtime or a marked definition was reached, with the module's name. */
  readonly statements = new Map<Statement, string>();
  private readonly byName = new Map<string, Import>();
  private readonly others = new Map<string, Import>();
  private readonly ofAnnex = new Set<Statement>();
  private readonly runtimes: readonly string[];
  private readonly meanings: Meanings;

  constructor(file: SourceFile, { modules = [], meanings }: FileOptions) {
    this.runtimes = meanings ? RUNTIME_MODULES : [...RUNTIME_MODULES, ...modules];
    this.meanings = meanings ?? {};
    const barrels = Object.keys(this.meanings)
      .filter((key) => typeof this.meanings[key] === 'string')
      .map(specifierOf);
    for (const found of file.statements.flatMap(importsIn)) {
      const declaration = ts.getParseTreeNode(found.declaration);
      const matters = this.runtimes.includes(found.specifier)
        ? found.path[0] !== 'default'
        : barrels.includes(found.specifier);
      if (!declaration) continue;
      if (matters) this.byName.set(found.name, { ...found, declaration });
      if (ts.isImportDeclaration(found.statement))
        this.others.set(found.name, { ...found, declaration });
    }
  }

  addAnnex({ statements }: SourceFile): void {
    for (const found of statements.flatMap(importsIn)) {
      this.byName.set(found.name, found);
      this.ofAnnex.add(found.statement);
    }
  }

  /** The names of the modules from which the file itself takes the runtime. */
  get specifiers(): string[] {
    const own = [...this.byName.values()].filter(({ statement }) => !this.ofAnnex.has(statement));
    return own.map(({ specifier }) => specifier);
  }

  /** If `node` refers to an import: its key in the meanings, and its definition if that is marked. */
  importOf(
    node: Expression,
    bindings: Bindings,
  ): { key: string; marked: Marked | undefined } | undefined {
    const { root, members } = accessOf(node);
    const found = ts.isIdentifier(root) ? this.others.get(root.text) : undefined;
    if (!found || bindings.declarationsOf(root as Identifier)[0] !== found.declaration)
      return undefined;
    const key = keyOf(memberOf(found, ...members));
    const meaning = this.meanings[key];
    if (typeof meaning !== 'object') return { key, marked: undefined };
    this.statements.set(found.statement, found.specifier);
    return { key, marked: meaning };
  }

  /** The first statement through which a marked definition with this key was reached. */
  statementOf(key: string): Statement {
    return [...this.statements].find(
      ([, specifier]) => specifier === specifierOf(key),
    )?.[0] as Statement;
  }

  get isEmpty(): boolean {
    return this.byName.size === 0;
  }

  declares(name: string): boolean {
    return this.byName.has(name);
  }

  /** The export of the runtime that `node` refers to. */
  exportOf(node: Expression, bindings: Bindings): string | undefined {
    const { root, members } = accessOf(node);
    if (!ts.isIdentifier(root)) return undefined;
    const found = this.byName.get(root.text);
    const name = found && this.meaningOf(memberOf(found, ...members));
    if (!found || !name || bindings.declarationsOf(root)[0] !== found.declaration) return undefined;
    if (!this.ofAnnex.has(found.statement)) this.statements.set(found.statement, found.specifier);
    return name;
  }

  private meaningOf(reference: Reference): string | undefined {
    if (!this.runtimes.includes(reference.specifier)) {
      const meaning = this.meanings[keyOf(reference)];
      return typeof meaning === 'string' ? meaning : undefined;
    }
    const [name, deeper] = reference.path;
    if (name === undefined || deeper !== undefined) return undefined;
    return ASYNC_MODULES.includes(reference.specifier) ? asyncName(name) : name;
  }
}
