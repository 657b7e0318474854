// How tightly expressions bind, so that the printer writes only the brackets that are needed.

import type { Node, SyntaxKind } from 'typescript';
import type { BinaryOperator, Expr } from '../../generate/code/tree.js';
import { isLiteral } from '../../generate/code/tree.js';
import { ts } from '../../syntax/compiler.js';

export const LEVEL = {
  comma: 0,
  assignment: 1,
  nullish: 2,
  or: 3,
  and: 4,
  bitwise: 5,
  equality: 6,
  relation: 7,
  shift: 8,
  sum: 9,
  product: 10,
  power: 11,
  prefix: 12,
  postfix: 13,
  call: 14,
  primary: 15,
} as const;

const OPERATORS: Readonly<Record<string, number>> = Object.fromEntries(
  (
    [
      [LEVEL.comma, ','],
      [LEVEL.nullish, '??'],
      [LEVEL.or, '||'],
      [LEVEL.and, '&&'],
      [LEVEL.bitwise, '| ^ &'],
      [LEVEL.equality, '=== !== == !='],
      [LEVEL.relation, '< > <= >= in instanceof'],
      [LEVEL.shift, '<< >> >>>'],
      [LEVEL.sum, '+ -'],
      [LEVEL.product, '* / %'],
      [LEVEL.power, '**'],
    ] as const
  ).flatMap(([level, operators]) => operators.split(' ').map((operator) => [operator, level])),
);

/** The least levels that the two operands of `operator` need. */
export function operandLevels(operator: BinaryOperator): [left: number, right: number] {
  // It does not mix with `||` and `&&`.
  if (operator === '??') return [LEVEL.bitwise, LEVEL.bitwise];
  const level = OPERATORS[operator];
  return [level, level + 1];
}

function kindsOf(...names: (keyof typeof SyntaxKind)[]): SyntaxKind[] {
  return names.map((name) => ts.SyntaxKind[name]);
}

function levelOfNode(node: Node): number {
  if (ts.isIdentifier(node) || ts.isParenthesizedExpression(node)) return LEVEL.primary;
  if (ts.isBinaryExpression(node)) {
    return OPERATORS[ts.tokenToString(node.operatorToken.kind) as string] ?? LEVEL.assignment;
  }
  // What follows `a?.b` would join its short circuit, `1.x` is no member, and `new A.x` is another call.
  const isOpenNew = ts.isNewExpression(node) && !node.arguments;
  if (ts.isOptionalChain(node) || ts.isNumericLiteral(node) || isOpenNew) return LEVEL.postfix;
  if (ts.isPostfixUnaryExpression(node)) return LEVEL.postfix;
  if (ts.isNonNullExpression(node)) return Math.min(levelOfNode(node.expression), LEVEL.call);
  const prefixes = kindsOf(
    'PrefixUnaryExpression',
    'TypeOfExpression',
    'VoidExpression',
    'DeleteExpression',
    'AwaitExpression',
  );
  if (prefixes.includes(node.kind)) return LEVEL.prefix;
  const loose = kindsOf(
    'ExpressionWithTypeArguments',
    'JsxElement',
    'JsxSelfClosingElement',
    'JsxFragment',
  );
  return ts.isLeftHandSideExpression(node) && !loose.includes(node.kind)
    ? LEVEL.call
    : LEVEL.assignment;
}

export function levelOf(expr: Expr): number {
  if (typeof expr === 'number')
    return expr < 0 || Object.is(expr, -0) ? LEVEL.prefix : LEVEL.postfix;
  if (isLiteral(expr)) return LEVEL.primary;
  switch (expr.kind) {
    case 'leaf':
      return levelOfNode(expr.node);
    case 'binary':
      return OPERATORS[expr.operator];
    case 'prefix':
      return LEVEL.prefix;
    case 'step':
      return expr.isPrefix ? LEVEL.prefix : LEVEL.postfix;
    case 'assign':
    case 'arrow':
    case 'procedure':
    case 'choice':
    case 'spread':
      return LEVEL.assignment;
    case 'member':
    case 'element':
    case 'call':
    case 'new':
      return LEVEL.call;
    default:
      return LEVEL.primary;
  }
}
