// let x = 1;  →  const x = 1;  if nothing sets it again.
import { writtenBy } from '../code/effects.js';
import { eachStatement, expressionsOf } from '../code/traverse.js';
import type { Statement, Variable } from '../code/tree.js';

export function markConstants(root: Statement[]): void {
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
