import ts from '../../hosts/shared/own-compiler.cjs';

export function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/** The expression without the parentheses and type assertions around it. */
export function unwrap(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapper ? unwrap(node.expression) : node;
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return ts.findAncestor(inner, (node) => node === outer) !== undefined;
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

export function isConstant(node: ts.Node): node is ts.VariableDeclaration {
  return ts.isVariableDeclaration(node) && (node.parent.flags & ts.NodeFlags.Const) !== 0;
}

/** Whether it uses a variable, and is not the name of a declaration or a property. */
export function isReference(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return true;
  const isDeclared = 'name' in parent && parent.name === node;
  return !isDeclared && !('propertyName' in parent && parent.propertyName === node);
}

/** The `b` of `a.b`, or else the expression itself. */
export function lastName(node: ts.Expression): ts.Node {
  return ts.isPropertyAccessExpression(node) ? node.name : node;
}

/** What a function returns, leaving out the functions inside it. */
export function returnsOf({ body }: ts.FunctionLikeDeclaration): ts.Expression[] {
  if (body && !ts.isBlock(body)) return [body];
  const found: ts.Expression[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) found.push(node.expression);
    if (!ts.isFunctionLike(node)) ts.forEachChild(node, visit);
  };
  if (body) visit(body);
  return found;
}

export interface Imported {
  module: string;
  /** The name under which the module exports it. */
  name: string;
  /** The identifier that the import binds: `map`, or the `R` of `R.map`. */
  local: ts.Identifier;
}

/** A program as it was before any rewrite, and what its names mean. */
export class Context {
  readonly checker: ts.TypeChecker;
  private names?: Map<string, ts.Node[]>;

  constructor(readonly program: ts.Program) {
    this.checker = program.getTypeChecker();
  }

  typeOf(node: ts.Node): ts.Type {
    return this.checker.getTypeAtLocation(node);
  }

  /** What a name or a property access means, through any imports. */
  symbolOf(node: ts.Node): ts.Symbol | undefined {
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? this.checker.getShorthandAssignmentValueSymbol(node.parent)
      : this.checker.getSymbolAtLocation(node);
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return isAlias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** The initial value of the constant that `node` names. */
  constantOf(node: ts.Expression): ts.Expression | undefined {
    const declaration = this.symbolOf(node)?.valueDeclaration;
    return declaration && isConstant(declaration) ? declaration.initializer : undefined;
  }

  /** Recognises a named import, or a member of a namespace import. */
  importOf(node: ts.Expression): Imported | undefined {
    const local = ts.isPropertyAccessExpression(node) ? node.expression : node;
    if (!ts.isIdentifier(local)) return undefined;
    const binding = this.checker.getSymbolAtLocation(local)?.declarations?.[0];
    const from = ts.findAncestor(binding, ts.isImportDeclaration)?.moduleSpecifier;
    if (!binding || !from || !ts.isStringLiteral(from)) return undefined;
    if (ts.isPropertyAccessExpression(node) && ts.isNamespaceImport(binding)) {
      return { module: from.text, name: node.name.text, local };
    }
    if (node !== local || !ts.isImportSpecifier(binding)) return undefined;
    return { module: from.text, name: (binding.propertyName ?? binding.name).text, local };
  }

  /** The name of a part of the standard library, as `Array.map`, `Math.max` or `parseInt`. */
  standardName(node: ts.Expression): string | undefined {
    const declarations = this.symbolOf(node)?.declarations ?? [];
    const standard = declarations.find((declaration) =>
      this.program.isSourceFileDefaultLibrary(declaration.getSourceFile()),
    );
    if (!standard) return undefined;
    const name = ts.getNameOfDeclaration(standard)?.getText();
    if (!ts.isInterfaceDeclaration(standard.parent)) return name;
    return `${standard.parent.name.text.replace(/^Readonly/, '')}.${name}`;
  }

  /** Every identifier with this text in the project's own sources. */
  occurrences(name: string): ts.Node[] {
    this.names ??= this.indexNames();
    return this.names.get(name) ?? [];
  }

  private indexNames(): Map<string, ts.Node[]> {
    const names = new Map<string, ts.Node[]>();
    for (const file of this.program.getSourceFiles()) {
      if (file.isDeclarationFile) continue;
      walk(file, (node) => {
        if (!ts.isMemberName(node)) return;
        const known = names.get(node.text);
        if (known) known.push(node);
        else names.set(node.text, [node]);
      });
    }
    return names;
  }
}
