import type { Expression } from 'typescript';
import type { Bindings } from '../syntax/bindings.js';
import { ts } from '../syntax/compiler.js';
import { isFunctionLiteral, isPrimitiveLiteral, numberOf, unwrap } from '../syntax/nodes.js';
import type { Afterlife } from './housing.js';
import type { Placement } from './placement.js';
import type { Value } from './plan.js';
import type { Operand } from './planner.js';
import { isCertainlyArray, sourceKindOf } from './source-kind.js';

/** Whether `node` only reads what something else holds too, as `this.orders` does. */
function isPath(node: Expression): boolean {
  const inner = unwrap(node);
  if (ts.isPropertyAccessExpression(inner)) return isPath(inner.expression);
  return ts.isIdentifier(inner) || inner.kind === ts.SyntaxKind.ThisKeyword;
}

function literalOf(bindings: Bindings, node: Expression): Value['literal'] {
  if (ts.isStringLiteralLike(node)) return node.text;
  const number = bindings.isGlobal(node, 'Infinity') ? Infinity : numberOf(node);
  return Object.is(number, -0) ? undefined : number;
}

function kindOf(bindings: Bindings, node: Expression): Value['known'] {
  if (isFunctionLiteral(node)) return 'function';
  if (isCertainlyArray(bindings, node)) return 'array';
  if (bindings.isGlobal(node, 'undefined')) return 'undefined';
  const isOther =
    isPrimitiveLiteral(node) || ts.isObjectLiteralExpression(node) || ts.isTemplateExpression(node);
  return isOther ? 'other' : undefined;
}

/** A name that always means one function needs no check, and no copy. */
function describeFunction(bindings: Bindings, value: Value, isInPlace: boolean): void {
  const name = unwrap(value.node);
  const declaration = ts.isIdentifier(name) && bindings.declarationOf(name);
  if (!ts.isIdentifier(name) || !declaration || name.text === 'eval') return;
  // Under CommonJS an exported constant is a property.
  const isExported = (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) !== 0;
  const initializer = isExported ? undefined : bindings.constantOf(name)?.initializer;
  const isDeclared = ts.isFunctionDeclaration(declaration) && bindings.isStable(name);
  if (!isDeclared && !(initializer && isFunctionLiteral(unwrap(initializer)))) return;
  value.known = 'function';
  if (value.settled || !isInPlace) return;
  value.settled = name.text;
  value.mayThrow = !isDeclared;
}

/**
 * Fills in what is known of each operand of a site, and how the loop holds it. A loop in an arrow
 * of its own has no `afterlife`.
 */
export function describeOperands(
  bindings: Bindings,
  placement: Placement,
  operands: readonly Operand[],
  afterlife: Afterlife | undefined,
): void {
  for (const { value, isRange, isInner, isBorrowed } of operands) {
    const node = unwrap(value.node);
    // An arrow would reach the variable through a closure, which is slower than a copy.
    if (afterlife && !isBorrowed) value.settled = placement.settledName(node);
    value.known = kindOf(bindings, node);
    if (isRange) {
      value.hint = sourceKindOf(bindings, value.node);
      const isHeld = afterlife === 'goes on' ? !isPath(node) : !!afterlife && afterlife !== 'ends';
      value.released = isHeld && !isInner && !isBorrowed;
    } else {
      value.literal = literalOf(bindings, node);
      describeFunction(bindings, value, !isInner && !isBorrowed);
    }
  }
}
