import type { Expression, Identifier, Node, SourceFile, Statement } from 'typescript';
import type { Bindings } from '../syntax/bindings.js';
import { ts } from '../syntax/compiler.js';
import { unwrap } from '../syntax/nodes.js';

interface Import {
  declaration: Node;
  /** The name that the runtime exports, or none for the whole module. */
  exported?: string;
}

/** The variables of a file that hold the runtime or one of its exports. */
export class Imports {
  /** The statements that load one of `modules`, with the name of the module. */
  readonly statements = new Map<Statement, string>();
  private readonly byName = new Map<string, Import>();

  constructor(
    file: SourceFile,
    private readonly modules: ReadonlySet<string>,
  ) {
    for (const statement of file.statements) this.read(statement);
  }

  get isEmpty(): boolean {
    return this.byName.size === 0;
  }

  /** The export of the runtime that `node` refers to. */
  exportOf(node: Expression, bindings: Bindings): string | undefined {
    const inner = unwrap(node);
    if (ts.isIdentifier(inner)) return this.lookUp(inner, bindings)?.exported;
    let member: string;
    if (ts.isPropertyAccessExpression(inner)) member = inner.name.text;
    else if (ts.isElementAccessExpression(inner) && ts.isStringLiteral(inner.argumentExpression)) {
      member = inner.argumentExpression.text;
    } else return undefined;
    const holder = unwrap(inner.expression);
    const found = ts.isIdentifier(holder) ? this.lookUp(holder, bindings) : undefined;
    return found && found.exported === undefined ? member : undefined;
  }

  private lookUp(name: Identifier, bindings: Bindings): Import | undefined {
    const found = this.byName.get(name.text);
    return found && bindings.declarationsOf(name)[0] === found.declaration ? found : undefined;
  }

  private isRuntime(specifier: Node | undefined, statement: Statement): boolean {
    if (!specifier || !ts.isStringLiteralLike(specifier)) return false;
    if (this.modules.has(specifier.text)) this.statements.set(statement, specifier.text);
    return this.modules.has(specifier.text);
  }

  private add(name: Identifier, node: Node, exported?: string): void {
    const declaration = ts.getParseTreeNode(node);
    if (declaration) this.byName.set(name.text, { declaration, exported });
  }

  private read(statement: Statement): void {
    if (ts.isImportDeclaration(statement)) {
      const names = statement.importClause?.namedBindings;
      if (!names || statement.importClause?.isTypeOnly) return;
      if (!this.isRuntime(statement.moduleSpecifier, statement)) return;
      if (ts.isNamespaceImport(names)) this.add(names.name, names);
      else {
        for (const item of names.elements) {
          if (!item.isTypeOnly) this.add(item.name, item, (item.propertyName ?? item.name).text);
        }
      }
    } else if (ts.isImportEqualsDeclaration(statement)) {
      const reference = statement.moduleReference;
      if (statement.isTypeOnly || !ts.isExternalModuleReference(reference)) return;
      if (this.isRuntime(reference.expression, statement)) this.add(statement.name, statement);
    } else if (ts.isVariableStatement(statement)) {
      const { declarations, flags } = statement.declarationList;
      if ((flags & ts.NodeFlags.BlockScoped) !== ts.NodeFlags.Const) return;
      for (const declaration of declarations) {
        const { name, initializer } = declaration;
        if (!initializer || !this.isRuntime(requiredBy(initializer), statement)) continue;
        if (ts.isIdentifier(name)) this.add(name, declaration);
        else if (ts.isObjectBindingPattern(name)) {
          for (const item of name.elements) {
            const key = item.propertyName ?? item.name;
            if (item.dotDotDotToken || !ts.isIdentifier(item.name)) continue;
            if (ts.isIdentifier(key)) this.add(item.name, item, key.text);
          }
        }
      }
    }
  }
}

/** The argument of `require(…)`. */
function requiredBy(node: Expression): Expression | undefined {
  const call = unwrap(node);
  if (!ts.isCallExpression(call) || !ts.isIdentifier(call.expression)) return undefined;
  return call.expression.text === 'require' ? call.arguments[0] : undefined;
}
