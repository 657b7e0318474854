import type { Expression, Identifier, Node, SourceFile, Statement } from 'typescript';
import { type Options, RUNTIME_MODULES } from '../options.js';
import type { Bindings } from '../syntax/bindings.js';
import { ts } from '../syntax/compiler.js';
import { unwrap } from '../syntax/nodes.js';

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

/** The exports of the runtime that a file reaches through other modules, by `keyOf` the reference. */
export type Meanings = Readonly<Record<string, string>>;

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
  /** The statements through which `exportOf` has reached the runtime, with the module's name. */
  readonly statements = new Map<Statement, string>();
  private readonly byName = new Map<string, Import>();
  private readonly runtimes: readonly string[];
  private readonly meanings: Meanings;

  constructor(file: SourceFile, { modules = [], meanings }: FileOptions) {
    this.runtimes = meanings ? RUNTIME_MODULES : [...RUNTIME_MODULES, ...modules];
    this.meanings = meanings ?? {};
    const barrels = Object.keys(this.meanings).map(specifierOf);
    for (const found of file.statements.flatMap(importsIn)) {
      const declaration = ts.getParseTreeNode(found.declaration);
      const matters = this.runtimes.includes(found.specifier)
        ? found.path[0] !== 'default'
        : barrels.includes(found.specifier);
      if (declaration && matters) this.byName.set(found.name, { ...found, declaration });
    }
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
    this.statements.set(found.statement, found.specifier);
    return name;
  }

  private meaningOf(reference: Reference): string | undefined {
    if (!this.runtimes.includes(reference.specifier)) return this.meanings[keyOf(reference)];
    return reference.path.length === 1 ? reference.path[0] : undefined;
  }
}
