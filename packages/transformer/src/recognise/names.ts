import type { Expression } from 'typescript';
import { ts } from '../syntax/compiler.js';
import { isFunctionLiteral, unwrap } from '../syntax/nodes.js';

/** A short name for an expression, for use in a reason. */
export function nameOf(node: Expression): string {
  const inner = unwrap(node);
  if (ts.isIdentifier(inner)) return inner.text;
  if (ts.isPropertyAccessExpression(inner)) return inner.name.text;
  if (ts.isCallExpression(inner)) return `${nameOf(inner.expression)}(…)`;
  if (ts.isSpreadElement(inner)) return `...${nameOf(inner.expression)}`;
  return isFunctionLiteral(inner) ? '(…) => …' : '(…)';
}
