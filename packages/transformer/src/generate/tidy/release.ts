// Clears what a loop held, where its frame lives on: a suspended function keeps all its variables.
import type { Afterlife } from '../../plan/housing.js';
import { assign, UNDEFINED } from '../code/build.js';
import { blocksOf, eachUse } from '../code/traverse.js';
import { type Expr, is, repeats, type Statement, type Variable } from '../code/tree.js';
import { blankDeclaration, undeclare } from './hoist.js';

function allocates(value: Expr | undefined): boolean {
  return is(value, 'array') || is(value, 'new') || is(value, 'call');
}

/** The variables that may hold more than the latest element. */
function holders(block: readonly Statement[], isKept: boolean, inLoop: boolean): Variable[] {
  return block.flatMap((statement) => {
    if (statement.kind === 'declare' && statement.target.kind === 'variable') {
      const { target, value } = statement;
      const isBuffer = !target.primitive && !target.own && (!inLoop || allocates(value));
      return target.temporary || (isKept && isBuffer) ? [target] : [];
    }
    return blocksOf(statement).flatMap((inner) =>
      holders(inner, isKept, inLoop || repeats(statement)),
    );
  });
}

export function release(root: Statement[], afterlife: Afterlife): void {
  if (afterlife === 'ends') return;
  const released = new Set(holders(root, afterlife !== 'goes on', false));
  const last = root.at(-1);
  const result = last?.kind === 'return' ? last : undefined;
  const kept = new Set<Variable>();
  if (result) eachUse(result.value, (variable) => kept.add(variable));
  for (const variable of kept) released.delete(variable);
  if (released.size === 0) return;

  if (result) root.pop();
  const isTried = afterlife === 'is kept after a jump';
  const atTop = root.flatMap((it) => (it.kind === 'declare' && !isTried ? [it.target] : []));
  const hoisted = new Set([...released, ...kept].filter((it) => !atTop.includes(it)));
  undeclare(root, hoisted);
  const clearing = Array.from(released, (variable): Statement => {
    variable.mutable = true;
    return { kind: 'effect', value: assign(variable, UNDEFINED) };
  });
  if (isTried) root.push({ kind: 'try', body: root.splice(0), finalizer: clearing });
  else root.push(...clearing);
  root.unshift(...Array.from(hoisted, blankDeclaration));
  if (result) root.push(result);
}
