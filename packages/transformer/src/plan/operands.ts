import type { Expression } from 'typescript';
import type { Bindings } from '../syntax/bindings.js';
import { ts } from '../syntax/compiler.js';
import { isFunctionLiteral, unwrap } from '../syntax/nodes.js';
import type { Placement } from './placement.js';
import type { Operand } from './planner.js';
import { isCertainlyArray, sourceKindOf } from './source-kind.js';

/** What happens to the frame that holds the variables of a loop, once the loop has ended. */
export type Afterlife = 'own arrow' | 'ends' | 'goes on' | 'is kept';

/** Whether `node` only reads what something else holds too, as `this.orders` does. */
function isPath(node: Expression): boolean {
  const inner = unwrap(node);
  if (ts.isPropertyAccessExpression(inner)) return isPath(inner.expression);
  return ts.isIdentifier(inner) || inner.kind === ts.SyntaxKind.ThisKeyword;
}

/** Fills in what is known of each operand of a site, and how the loop holds it. */
export function describeOperands(
  bindings: Bindings,
  placement: Placement,
  operands: readonly Operand[],
  afterlife: Afterlife,
): void {
  for (const { value, isRange, isInner, isBorrowed } of operands) {
    const { node } = value;
    // An arrow would reach the variable through a closure, which is slower than a copy.
    if (afterlife !== 'own arrow' && !isBorrowed) value.settled = placement.settledName(node);
    if (isRange) {
      value.hint = sourceKindOf(bindings, node);
      if (isCertainlyArray(bindings, node)) value.known = 'array';
      const isHeld = afterlife === 'is kept' || (afterlife === 'goes on' && !isPath(node));
      value.released = isHeld && !isInner && !isBorrowed && !value.settled;
    } else {
      const inner = unwrap(node);
      const declaration = ts.isIdentifier(inner) && value.settled && bindings.declarationOf(inner);
      if (isFunctionLiteral(inner) || (declaration && ts.isFunctionDeclaration(declaration))) {
        value.known = 'function';
      }
    }
  }
}
