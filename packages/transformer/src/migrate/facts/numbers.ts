// Array methods and remeda accept counts that rangefuse refuses: NaN, and negative ones.
import ts from '../../hosts/shared/own-compiler.cjs';
import { type Context, unwrap } from './context.js';

const INTEGER_METHODS = /^(Array|String)\.(indexOf|lastIndexOf|findIndex|findLastIndex)$/;

/** The least value of an integer, or `undefined` if it is not known to be an integer. */
export function leastInteger(context: Context, expression: ts.Expression): number | undefined {
  const node = unwrap(expression);
  const type = context.typeOf(node);
  if (type.isNumberLiteral()) return Number.isInteger(type.value) ? type.value : undefined;
  if (/^(Array|String)\.length$|^(Set|Map)\.size$/.test(context.standardName(node) ?? '')) return 0;
  if (ts.isCallExpression(node)) {
    return INTEGER_METHODS.test(context.standardName(node.expression) ?? '') ? -1 : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const left = leastInteger(context, node.left);
  const right = leastInteger(context, node.right);
  if (left === undefined || right === undefined) return undefined;
  if (node.operatorToken.kind === ts.SyntaxKind.PlusToken) return left + right;
  return node.operatorToken.kind === ts.SyntaxKind.MinusToken ? -Infinity : undefined;
}
