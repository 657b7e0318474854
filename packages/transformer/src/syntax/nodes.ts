import type {
  ArrowFunction,
  BindingName,
  Declaration,
  Expression,
  FunctionExpression,
  Identifier,
  Node,
} from 'typescript';
import { ts } from './compiler.js';

export type FunctionLiteral = ArrowFunction | FunctionExpression;

/**
 * Visits `root` and the code below it in source order, without recursion and without types.
 * The children of a node are skipped if `visit` returns false.
 */
export function walk(root: Node, visit: (node: Node, parent: Node) => unknown): void {
  const nodes = [root];
  const parents = [root];
  const children: Node[] = [];
  const collect = (child: Node): void => {
    if (!ts.isTypeNode(child) || ts.isExpressionWithTypeArguments(child)) children.push(child);
  };
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    if (visit(node, parents.pop() as Node) === false) continue;
    ts.forEachChild(node, collect);
    for (let child = children.pop(); child; child = children.pop()) {
      nodes.push(child);
      parents.push(node);
    }
  }
}

/** Parentheses and type-only syntax, which leave a value as it is. */
export function isWrapper(node: Node): node is Expression & { expression: Expression } {
  const kinds = ts.SyntaxKind;
  switch (node.kind) {
    case kinds.ParenthesizedExpression:
    case kinds.AsExpression:
    case kinds.SatisfiesExpression:
    case kinds.NonNullExpression:
    case kinds.TypeAssertionExpression:
    case kinds.ExpressionWithTypeArguments:
      return true;
    default:
      return false;
  }
}

export function unwrap(node: Expression): Expression {
  let inner = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

export function isFunctionLiteral(node: Node): node is FunctionLiteral {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

export function isComma(node: Node): boolean {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken;
}

export function isComparison(expression: Expression): boolean {
  const node = unwrap(expression);
  if (!ts.isBinaryExpression(node)) return false;
  return /^([<>]=?|[!=]==?)$/.test(ts.tokenToString(node.operatorToken.kind) ?? '');
}

/** The expressions that can be the value of `expression`, through `?:` and commas. */
export function branchesOf(expression: Expression): Expression[] {
  const node = unwrap(expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(branchesOf);
  return ts.isBinaryExpression(node) && isComma(node) ? branchesOf(node.right) : [node];
}

/** The value of a number literal, with its sign. */
export function numberOf(node: Expression): number | undefined {
  const inner = unwrap(node);
  if (ts.isNumericLiteral(inner)) return Number(inner.text);
  if (!ts.isPrefixUnaryExpression(inner) || inner.operator !== ts.SyntaxKind.MinusToken) return;
  return ts.isNumericLiteral(inner.operand) ? -Number(inner.operand.text) : undefined;
}

export function isPrimitiveLiteral(node: Expression): boolean {
  const { TrueKeyword, FalseKeyword, NullKeyword, BigIntLiteral } = ts.SyntaxKind;
  return (
    numberOf(node) !== undefined ||
    ts.isStringLiteralLike(node) ||
    [TrueKeyword, FalseKeyword, NullKeyword, BigIntLiteral].includes(node.kind)
  );
}

/** The identifiers that a name or pattern declares. */
export function boundNames(name: BindingName): Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return name.elements.flatMap((item) => (ts.isBindingElement(item) ? boundNames(item.name) : []));
}

/** Whether binding `name` runs no expression: it has no default, computed key or rest. */
export function isPlainPattern(name: BindingName): boolean {
  if (ts.isIdentifier(name)) return true;
  return name.elements.every(
    (item) =>
      !ts.isBindingElement(item) ||
      (!item.initializer &&
        !item.dotDotDotToken &&
        !(item.propertyName && ts.isComputedPropertyName(item.propertyName)) &&
        isPlainPattern(item.name)),
  );
}

/** Whether the statements of `node` form a list, so that one of them can become several. */
export function holdsStatementList(node: Node): boolean {
  return (
    ts.isBlock(node) ||
    ts.isSourceFile(node) ||
    ts.isModuleBlock(node) ||
    ts.isCaseOrDefaultClause(node)
  );
}

export function hasUseStrict(body: Node): boolean {
  if (!ts.isBlock(body) && !ts.isSourceFile(body)) return false;
  for (const statement of body.statements) {
    if (!ts.isExpressionStatement(statement) || !ts.isStringLiteral(statement.expression)) break;
    if (statement.expression.text === 'use strict') return true;
  }
  return false;
}

export function isAsyncGenerator(node: Node | undefined): boolean {
  if (!node) return false;
  const modifiers = ts.canHaveModifiers(node) ? ts.getModifiers(node) : undefined;
  return isGenerator(node) && !!modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
}

/** Whether syntax shows that the value of `expression` is a primitive or a new array. */
export function isNoThenable(expression: Expression): boolean {
  const node = unwrap(expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].every(isNoThenable);
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    const operator = ts.tokenToString(kind) as string;
    if (['&&', '||', '??'].includes(operator)) return [node.left, node.right].every(isNoThenable);
    if (operator === ',' || operator === '=') return isNoThenable(node.right);
    return !['&&=', '||=', '??='].includes(operator);
  }
  return (
    isPrimitiveLiteral(node) ||
    ts.isTemplateExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isPrefixUnaryExpression(node) ||
    ts.isPostfixUnaryExpression(node) ||
    ts.isTypeOfExpression(node) ||
    ts.isVoidExpression(node)
  );
}

export function isGenerator(node: Node | undefined): boolean {
  return node !== undefined && 'asteriskToken' in node && node.asteriskToken !== undefined;
}

/** Whether `declaration` only describes a global, as `declare const process` does. */
export function isAmbient(declaration: Declaration): boolean {
  return (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) !== 0;
}
