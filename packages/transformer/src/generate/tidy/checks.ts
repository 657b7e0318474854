// Moves the check that a value is a range to where it costs least. Nothing that could be seen
// happens in between.
//
//     check(xs); if (isIndexed(xs)) A else B   →  if (isIndexed(xs)) A else { check(xs); B }
//     check(xs); for (x of iterable(xs))       →  for (x of check(xs))

import { helperOf, termsOf } from '../code/build.js';
import { isQuietDeclaration } from '../code/effects.js';
import type { Helper } from '../code/helpers.js';
import {
  blocksOf,
  changeExpressions,
  expressionsOf,
  isSameVariable,
  substituted,
} from '../code/traverse.js';
import { type Expr, type If, is, isOperation, type Statement } from '../code/tree.js';

/** The range that `expr` checks and gives back. */
export function checkedBy(expr: Expr): Expr | undefined {
  const helper = helperOf(expr);
  const checks = helper === 'iterable' || helper === 'finite' || helper === 'innerRange';
  return checks && is(expr, 'call') ? expr.operands[1] : undefined;
}

/** Whether `check` does nothing if all of `ranges` are finite ranges. */
function passes(check: Expr, ranges: readonly Expr[]): boolean {
  const isProven = (range: Expr | undefined): boolean =>
    range !== undefined && ranges.some((it) => isSameVariable(it, range));
  const isFalse = (flag: Expr): boolean => {
    if (is(flag, 'call')) return helperOf(flag) === 'isEndless' && isProven(flag.operands[1]);
    if (!is(flag, 'binary')) return false;
    if (flag.operator === '&&') return termsOf(flag, '&&').some(isFalse);
    return flag.operator === '||' && termsOf(flag, '||').every(isFalse);
  };
  if (is(check, 'call') && helperOf(check) === 'checkFinite') return isFalse(check.operands[1]);
  if (is(check, 'call') && helperOf(check) === 'asyncIterable') return isProven(check.operands[1]);
  return isProven(checkedBy(check));
}

function intoBranch(check: Statement & { kind: 'effect' }, branching: If): boolean {
  if (!branching.proves || !passes(check.value, branching.proves)) return false;
  branching.no.unshift(check);
  return true;
}

/** The call `iterable(range)` that `expr` begins with, which does not yet check `range`. */
function uncheckedIn(expr: Expr, range: Expr, name: Helper): Expr | undefined {
  if (!isOperation(expr) || expr.kind === 'arrow') return undefined;
  const [first] =
    expr.kind === 'call' || expr.kind === 'new' ? expr.operands.slice(1) : expr.operands;
  const isPlain = helperOf(expr) === name && expr.operands.length === 2;
  if (isPlain && isSameVariable(first, range)) return expr;
  return first === undefined ? undefined : uncheckedIn(first, range, name);
}

function intoHead(check: Expr, statement: Statement): boolean {
  const isAsync = is(check, 'call') && helperOf(check) === 'asyncIterable';
  const range = isAsync ? check.operands[1] : checkedBy(check);
  const [head] =
    statement.kind === 'forOf' || statement.kind === 'declare' ? expressionsOf(statement) : [];
  const plain =
    range === undefined || head === undefined
      ? undefined
      : uncheckedIn(head, range, isAsync ? 'asyncIterable' : 'iterable');
  if (plain === undefined) return false;
  changeExpressions(statement, (expr) =>
    substituted(expr, (part) => (part === plain ? check : undefined)),
  );
  return true;
}

export function sinkChecks(block: Statement[]): void {
  let next: Statement | undefined;
  for (let position = block.length - 1; position >= 0; position--) {
    const statement = block[position];
    const isMoved =
      statement.kind === 'effect' &&
      ((next?.kind === 'if' && intoBranch(statement, next)) ||
        (next !== undefined && intoHead(statement.value, next)));
    if (isMoved) block.splice(position, 1);
    else if (!isQuietDeclaration(statement)) next = statement;
  }
  for (const statement of block) blocksOf(statement).forEach(sinkChecks);
}
