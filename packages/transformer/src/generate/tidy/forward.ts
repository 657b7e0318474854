// Leaves out a variable that only passes a value on:
//
//     const mapped = f(x); sum += mapped;  →  sum += f(x);
import { isQuietDeclaration, writtenBy } from '../code/effects.js';
import {
  changeExpressions,
  countUses,
  eachBlock,
  expressionsOf,
  substituted,
} from '../code/traverse.js';
import {
  type Expr,
  is,
  isLiteral,
  isOperation,
  type Operation,
  type Statement,
  type Variable,
} from '../code/tree.js';

/** Whether `expr` gives the same before and after any other code, but for what that sets. */
function isInert(expr: Expr): boolean {
  if (is(expr, 'leaf')) return expr.stable !== undefined;
  // The user's code may set its own variables unseen.
  if (is(expr, 'variable')) return !(expr.fixed && expr.mutable);
  if (!isOperation(expr)) return true;
  const isFresh = expr.kind === 'array' || expr.kind === 'object' || expr.kind === 'new';
  const isMethod = expr.kind === 'member' && !['length', 'size', 'value'].includes(expr.name);
  const isSum = expr.kind === 'binary' && expr.operands.every(isNumber);
  const hasArguments = expr.kind === 'new' && expr.operands.length > 1;
  return (isFresh || isMethod || isSum) && !hasArguments && expr.operands.every(isInert);
}

function isNumber(expr: Expr): boolean {
  return typeof expr === 'number' || (is(expr, 'variable') && expr.finite === true);
}

/** The operands that are always evaluated, and as plain values. */
function certainOperands(expr: Operation): readonly Expr[] {
  const { kind, operands } = expr;
  if (kind === 'arrow') return [];
  // Bundlers warn of `x * 2 ?? ''`, as of a mistake of the user's.
  if (kind === 'binary' && expr.operator === '??') return [];
  const branches = kind === 'binary' && ['&&', '||'].includes(expr.operator);
  return branches || kind === 'choice' ? operands.slice(0, 1) : operands;
}

/** Whether `expr` reads `variable` before it does anything else. A callee is left, for its `this`. */
function readsFirst(expr: Expr, variable: Variable): boolean {
  if (expr === variable) return true;
  if (!isOperation(expr)) return false;
  if ((expr.kind === 'call' || expr.kind === 'new') && expr.operands[0] === variable) return false;
  const operands = expr.kind === 'assign' ? targetFirst(expr) : certainOperands(expr);
  for (const operand of operands) {
    if (readsFirst(operand, variable)) return true;
    if (!isInert(operand)) return false;
  }
  return false;
}

/** In `array[filled++] = value`, the element is not read, and counting cannot be seen. */
function targetFirst({ operands: [target, value] }: Operation): readonly Expr[] {
  const isSlot = is(target, 'element') && is(target.operands[1], 'step');
  return isSlot ? [target.operands[0], value] : [target, value];
}

/** A function literal that holds no variable of the loop is the same whenever it is made. */
function isFreeFunction(value: Expr): boolean {
  return is(value, 'leaf') && value.isFunction === true && value.bound.size === 0;
}

/** Whether `value` may be evaluated after `statement` as well as before it. */
function mayPass(value: Expr, statement: Statement): boolean {
  if (isFreeFunction(value)) return true;
  if (statement.kind !== 'declare' || !isQuietDeclaration(statement)) return false;
  return (
    statement.value === undefined || (isInert(statement.value) && !readsVariable(statement.value))
  );
}

function readsVariable(expr: Expr): boolean {
  return (
    !isLiteral(expr) &&
    (isOperation(expr) ? expr.operands.some(readsVariable) : expr.kind === 'variable')
  );
}

/** It may hold a class. For an older target, tsc crashes on a private field in the head of a loop. */
function isUnique(value: Expr): boolean {
  if (is(value, 'leaf')) return value.facts.size === Infinity;
  return isOperation(value) && value.operands.some(isUnique);
}

/** Puts `value` in the place of `variable` in the first of `rest` that needs it, if it can. */
function passOn(variable: Variable, value: Expr, block: Statement[], from: number): boolean {
  for (let position = from; position < block.length; position++) {
    const statement = block[position];
    const isClosed = statement.kind === 'loop' || (statement.kind === 'forOf' && isUnique(value));
    const [first] = isClosed ? [] : expressionsOf(statement);
    if (first !== undefined && readsFirst(first, variable)) {
      changeExpressions(statement, (expr) =>
        substituted(expr, (part) => (part === variable ? value : undefined)),
      );
      return true;
    }
    if (!mayPass(value, statement)) return false;
  }
  return false;
}

export function forwardValues(root: Statement[]): void {
  const uses = countUses(root);
  eachBlock(root, (block) => {
    for (let position = block.length - 2; position >= 0; position--) {
      const statement = block[position];
      if (statement.kind !== 'declare' || statement.target.kind !== 'variable') continue;
      const { target, value } = statement;
      if (value === undefined || target.mutable || uses.get(target) !== 1) continue;
      const counts = !is(value, 'step') && writtenBy(value).length > 0;
      if (!counts && passOn(target, value, block, position + 1)) block.splice(position, 1);
    }
  });
}
