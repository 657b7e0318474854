// const fn = () => 1  →  const fn = (0, () => 1), so that the function does not take the variable's name.
import { binary } from '../code/build.js';
import { changeExpressions, eachStatement } from '../code/traverse.js';
import { type Expr, is, type Statement } from '../code/tree.js';

function unnamed(value: Expr): Expr {
  return is(value, 'leaf') && value.isAnonymous ? binary(0, ',', value) : value;
}

export function keepAnonymous(root: Statement[]): void {
  eachStatement(root, (statement) => {
    if (statement.kind === 'declare') changeExpressions(statement, unnamed);
    if (statement.kind !== 'effect' || !is(statement.value, 'assign')) return;
    statement.value = { ...statement.value, operands: statement.value.operands.map(unnamed) };
  });
}
