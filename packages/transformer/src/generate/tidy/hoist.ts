// Declares each variable where all its uses can see it. No closure holds a generated variable that
// changes, and a site is never entered again in the same frame, so the top of the site always serves.
import { assign, UNDEFINED } from '../code/build.js';
import { blocksOf, declaredBy, eachBlock, eachUse, expressionsOf } from '../code/traverse.js';
import type { Statement, Variable } from '../code/tree.js';

/** Where a variable is declared. */
interface Home {
  block: Statement[];
  /** The block around that, if the declaration is in a callback's own block. */
  around: Statement[] | undefined;
  holder: Statement | undefined;
}

function homesOf(root: Statement[]): Map<Variable, Home> {
  const homes = new Map<Variable, Home>();
  const visit = (block: Statement[], holder?: Statement, outer?: Statement[]): void => {
    const around = holder?.kind === 'block' && !holder.label ? outer : undefined;
    for (const statement of block) {
      for (const variable of declaredBy(statement)) homes.set(variable, { block, around, holder });
      for (const inner of blocksOf(statement)) visit(inner, statement, block);
    }
  };
  visit(root);
  return homes;
}

/** Turns the declarations of `variables` into assignments. */
export function undeclare(root: Statement[], variables: ReadonlySet<Variable>): void {
  for (const variable of variables) variable.mutable = true;
  eachBlock(root, (block) => {
    block.forEach((statement, position) => {
      if (statement.kind !== 'declare' || statement.target.kind !== 'variable') return;
      const { target, value = UNDEFINED } = statement;
      if (variables.has(target)) block[position] = { kind: 'effect', value: assign(target, value) };
    });
  });
}

/** It starts as a number, so that the engine need not box those that it will hold. */
export function blankDeclaration(target: Variable): Statement {
  return { kind: 'declare', target, value: 0 };
}

export function hoist(root: Statement[]): void {
  const homes = homesOf(root);
  const near = new Set<Variable>();
  const far = new Set<Variable>();
  const open = new Set<Statement[] | undefined>();
  const use = (variable: Variable): void => {
    const home = homes.get(variable);
    if (home && !open.has(home.block)) (open.has(home.around) ? near : far).add(variable);
  };
  const visit = (block: Statement[]): void => {
    open.add(block);
    for (const statement of block) {
      for (const expr of expressionsOf(statement)) eachUse(expr, use);
      blocksOf(statement).forEach(visit);
    }
    open.delete(block);
  };
  visit(root);
  if (near.size + far.size === 0) return;

  undeclare(root, new Set([...near, ...far]));
  for (const variable of near) {
    const { around, holder } = homes.get(variable) as Home;
    if (far.has(variable)) continue;
    around?.splice(around.indexOf(holder as Statement), 0, blankDeclaration(variable));
  }
  root.unshift(...Array.from(far, blankDeclaration));
}
