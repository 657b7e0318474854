// let x = 1;  →  const x = 1;  if nothing sets it again. So does  let x; x = [];
import { writtenBy } from '../code/effects.js';
import { eachBlock, eachStatement, expressionsOf } from '../code/traverse.js';
import { is, type Statement, type Variable } from '../code/tree.js';

/** Joins the declaration of a generated variable with the statement after it, if that sets it to `[]`. */
function initialiseLists(block: Statement[]): void {
  for (let position = block.length - 2; position >= 0; position--) {
    const [first, next] = [block[position], block[position + 1]];
    if (first.kind !== 'declare' || first.value !== undefined || next.kind !== 'effect') continue;
    if (!is(next.value, 'assign') || next.value.operator !== '=') continue;
    const [target, value] = next.value.operands;
    if (target !== first.target || !is(value, 'array') || value.operands.length > 0) continue;
    first.value = value;
    block.splice(position + 1, 1);
  }
}

export function markConstants(root: Statement[]): void {
  eachBlock(root, initialiseLists);
  const initialised: Variable[] = [];
  const written = new Set<Variable>();
  eachStatement(root, (statement) => {
    for (const expr of expressionsOf(statement)) for (const it of writtenBy(expr)) written.add(it);
    if (statement.kind !== 'declare' || statement.value === undefined) return;
    // The user's code sets its own variables unseen.
    const { target } = statement;
    if (target.kind === 'variable' && target.mutable && !target.fixed) initialised.push(target);
  });
  for (const variable of initialised) variable.mutable = written.has(variable);
}
