// Walks and rewrites the tree. Statements are changed in place, and expressions never are.
import {
  type Expr,
  is,
  isLiteral,
  isOperation,
  type Leaf,
  type Statement,
  type Target,
  type Variable,
} from './tree.js';

const NONE: readonly never[] = [];

/** The lists of statements directly in `statement`. */
export function blocksOf(statement: Statement): readonly Statement[][] {
  switch (statement.kind) {
    case 'if':
      return [statement.yes, statement.no];
    case 'try':
      return [statement.body, statement.finalizer];
    case 'deferred':
    case 'block':
    case 'loop':
    case 'forOf':
      return [statement.body];
    case 'user':
      return statement.edits.size > 0
        ? Array.from(statement.edits.values(), (it) => it.body)
        : NONE;
    default:
      return NONE;
  }
}

function withPattern(value: Expr, target: Target): Expr[] {
  return target.kind === 'pattern' ? [value, target.leaf] : [value];
}

function changePattern(target: Target, change: (expr: Expr) => Expr): void {
  if (target.kind === 'pattern') target.leaf = change(target.leaf) as Leaf;
}

/** The expressions and leaves of `statement` itself, without those in its blocks. */
export function expressionsOf(statement: Statement): readonly Expr[] {
  switch (statement.kind) {
    case 'declare':
      return statement.value === undefined ? NONE : withPattern(statement.value, statement.target);
    case 'effect':
    case 'return':
      return [statement.value];
    case 'if':
      return [statement.test];
    case 'loop':
      return statement.counter ? [statement.counter.start, statement.test] : [statement.test];
    case 'forOf':
      return withPattern(statement.iterable, statement.target);
    case 'user':
      return [statement.leaf];
    default:
      return NONE;
  }
}

/** Replaces each of `expressionsOf` by what `change` makes of it. A leaf must stay one. */
export function changeExpressions(statement: Statement, change: (expr: Expr) => Expr): void {
  switch (statement.kind) {
    case 'declare':
      changePattern(statement.target, change);
      if (statement.value !== undefined) statement.value = change(statement.value);
      break;
    case 'effect':
    case 'return':
      statement.value = change(statement.value);
      break;
    case 'if':
      statement.test = change(statement.test);
      break;
    case 'loop':
      if (statement.counter) statement.counter.start = change(statement.counter.start);
      statement.test = change(statement.test);
      break;
    case 'forOf':
      changePattern(statement.target, change);
      statement.iterable = change(statement.iterable);
      break;
    case 'user':
      statement.leaf = change(statement.leaf) as Leaf;
  }
}

export function variablesOf(target: Target): readonly Variable[] {
  return target.kind === 'variable' ? [target] : target.variables;
}

/** The variables that `statement` declares for the block in which it stands. */
export function declaredBy(statement: Statement): readonly Variable[] {
  if (statement.kind === 'declare') return variablesOf(statement.target);
  return statement.kind === 'user' ? statement.variables : NONE;
}

/** The variables that the statements of `block` declare for it. */
export function declaredIn(block: readonly Statement[]): Variable[] {
  const variables: Variable[] = [];
  for (const statement of block) for (const it of declaredBy(statement)) variables.push(it);
  return variables;
}

/** The variables that the head of a loop declares for the loop. */
export function declaredInHead(statement: Statement): readonly Variable[] {
  if (statement.kind === 'forOf') return variablesOf(statement.target);
  return statement.kind === 'loop' && statement.counter ? [statement.counter.variable] : NONE;
}

/** Visits each statement, outer before inner. */
export function eachStatement(
  block: readonly Statement[],
  visit: (statement: Statement) => void,
): void {
  for (const statement of block) {
    visit(statement);
    for (const inner of blocksOf(statement)) eachStatement(inner, visit);
  }
}

/** Visits each list of statements, inner before outer, with the statement that holds it. */
export function eachBlock(
  block: Statement[],
  visit: (block: Statement[], holder: Statement | undefined) => void,
  holder?: Statement,
): void {
  for (const statement of block) {
    for (const inner of blocksOf(statement)) eachBlock(inner, visit, statement);
  }
  visit(block, holder);
}

/** Visits `expr` and its parts. */
export function eachPart(expr: Expr, visit: (part: Expr) => void): void {
  visit(expr);
  if (isOperation(expr)) for (const operand of expr.operands) eachPart(operand, visit);
}

/** Visits each part of each expression in `block`. */
export function eachPartIn(block: readonly Statement[], visit: (part: Expr) => void): void {
  eachStatement(block, (statement) => {
    for (const expr of expressionsOf(statement)) eachPart(expr, visit);
  });
}

/** Visits each variable that `expr` reads or writes, once for each time, in the user's code too. */
export function eachUse(expr: Expr, visit: (variable: Variable) => void): void {
  if (isLiteral(expr)) return;
  if (expr.kind === 'variable') visit(expr);
  else if (expr.kind === 'leaf') for (const variable of expr.bound.values()) visit(variable);
  else if (isOperation(expr)) for (const operand of expr.operands) eachUse(operand, visit);
}

export function countUses(block: readonly Statement[]): Map<Variable, number> {
  const uses = new Map<Variable, number>();
  const count = (variable: Variable): unknown => uses.set(variable, (uses.get(variable) ?? 0) + 1);
  eachStatement(block, (statement) => {
    for (const expr of expressionsOf(statement)) eachUse(expr, count);
  });
  return uses;
}

/** `expr`, with what `replace` gives in the place of each part for which it gives something. */
export function substituted(expr: Expr, replace: (part: Expr) => Expr | undefined): Expr {
  const replacement = replace(expr);
  if (replacement !== undefined) return replacement;
  if (!isOperation(expr)) return expr;
  const operands = expr.operands.map((operand) => substituted(operand, replace));
  return operands.every((it, at) => it === expr.operands[at]) ? expr : { ...expr, operands };
}

/** Changes the statements of a block, and keeps the list that its holder has. */
export function refill(block: Statement[], statements: readonly Statement[]): void {
  block.splice(0, block.length, ...statements);
}

export function mayMention({ facts, bound }: Leaf, name: string): boolean {
  return !bound.has(name) && (facts.mentionsAll || facts.mentions.has(name));
}

/** Whether both are certainly the same variable. */
export function isSameVariable(a: Expr, b: Expr): boolean {
  return a === b || (is(a, 'leaf') && is(b, 'leaf') && !!a.stable && a.stable === b.stable);
}
