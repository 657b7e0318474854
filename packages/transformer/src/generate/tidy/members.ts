// Leaves the checks of a source to the helper that reads its keys or values, which needs none for a Map:
//
//     for (x of valuesOf(finite(pairsOf('values', xs), 'values', 'sum')))  →  for (x of valuesIn(xs, 'sum'))
import { helper, helperOf } from '../code/build.js';
import type { Helper } from '../code/helpers.js';
import { eachStatement } from '../code/traverse.js';
import { type Expr, is, type Statement } from '../code/tree.js';

/** The arguments of `expr`, if it is a call of the helper `name`. */
function argumentsOf(expr: Expr | undefined, name: Helper): readonly Expr[] | undefined {
  return is(expr, 'call') && helperOf(expr) === name ? expr.operands.slice(1) : undefined;
}

function joined(iterable: Expr, name: 'keys' | 'values'): Expr | undefined {
  const checked = argumentsOf(iterable, `${name}Of`)?.[0];
  const finite = argumentsOf(checked, 'finite');
  const [pairs, checker, last = checker] = finite ?? argumentsOf(checked, 'iterable') ?? [];
  const [taker, source] = argumentsOf(pairs, 'pairsOf') ?? [];
  if (taker !== name || checker !== name) return undefined;
  return helper(`${name}In`, source, ...(finite ? [last] : []));
}

export function joinMemberChecks(root: Statement[]): void {
  eachStatement(root, (statement) => {
    if (statement.kind !== 'forOf') return;
    const { iterable } = statement;
    statement.iterable = joined(iterable, 'keys') ?? joined(iterable, 'values') ?? iterable;
  });
}
