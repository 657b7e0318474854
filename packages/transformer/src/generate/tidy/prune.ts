// Drops what no effect depends on: variables, counters, and the statements that only set them.
import { isObservable, writtenBy } from '../code/effects.js';
import { eachBlock, eachStatement, eachUse, expressionsOf, refill } from '../code/traverse.js';
import type { Expr, Statement, Variable } from '../code/tree.js';

/** The variables that a statement sets, if that is all it does. */
function onlySets(statement: Statement): Variable[] | undefined {
  if (statement.kind === 'effect') {
    return isObservable(statement.value) ? undefined : writtenBy(statement.value);
  }
  if (statement.kind !== 'declare' || statement.target.kind !== 'variable') return undefined;
  const { target, value } = statement;
  if (value === undefined) return [target];
  return isObservable(value) ? undefined : [target, ...writtenBy(value)];
}

function liveVariables(root: Statement[], setters: Map<Statement, Variable[]>): Set<Variable> {
  const live = new Set<Variable>();
  const reach = (expr: Expr): void => eachUse(expr, (variable) => live.add(variable));
  const inputs = new Map<Variable, Expr[]>();
  const feeds = (variable: Variable, values: readonly Expr[]): void => {
    const known = inputs.get(variable);
    if (known) known.push(...values);
    else inputs.set(variable, [...values]);
  };
  eachStatement(root, (statement) => {
    const set = onlySets(statement);
    if (set) {
      setters.set(statement, set);
      for (const variable of set) feeds(variable, expressionsOf(statement));
    } else if (statement.kind === 'loop' && statement.counter) {
      feeds(statement.counter.variable, [statement.counter.start]);
      reach(statement.test);
    } else expressionsOf(statement).forEach(reach);
  });
  for (const variable of live) inputs.get(variable)?.forEach(reach);
  return live;
}

export function prune(root: Statement[]): void {
  const setters = new Map<Statement, Variable[]>();
  const live = liveVariables(root, setters);
  const isLive = (variable: Variable): boolean => live.has(variable);
  const kept = (statement: Statement): Statement | undefined => {
    if (setters.get(statement)?.some(isLive) === false) return undefined;
    if (statement.kind === 'declare' && statement.target.kind === 'variable') {
      const isUsed = isLive(statement.target);
      return isUsed ? statement : { kind: 'effect', value: statement.value as Expr };
    }
    if (statement.kind === 'loop' && statement.counter && !isLive(statement.counter.variable)) {
      statement.counter = undefined;
    }
    if (statement.kind === 'if' && statement.yes.length + statement.no.length === 0) {
      const { test } = statement;
      return isObservable(test) || writtenBy(test).length > 0
        ? { kind: 'effect', value: test }
        : undefined;
    }
    return statement.kind === 'block' && statement.body.length === 0 ? undefined : statement;
  };
  eachBlock(root, (block) =>
    refill(
      block,
      block.map(kept).filter((it) => it !== undefined),
    ),
  );
}
