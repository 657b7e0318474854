// Where steps that each ask about their source are stacked, the same constant is tested again and
// again. This answers a test that the code around it has answered already:
//
//     if (jumps) { if (jumps) a(); else b(); }  →  if (jumps) a();
//     if (jumps) break; else break;             →  break;
import { isObservable, writtenBy } from '../code/effects.js';
import {
  blocksOf,
  changeExpressions,
  declaredBy,
  eachStatement,
  refill,
} from '../code/traverse.js';
import {
  type Expr,
  type If,
  is,
  isLiteral,
  isOperation,
  type Statement,
  type Variable,
} from '../code/tree.js';
import { isJumpTo } from './jumps.js';

/** The constants in scope that have been tested, and whether each is truthy. */
type Known = ReadonlyMap<Variable, boolean>;

function truthOf(expr: Expr, known: Known): boolean | undefined {
  if (isLiteral(expr)) return Boolean(expr);
  return expr.kind === 'variable' ? known.get(expr) : undefined;
}

function declaresAny(block: readonly Statement[]): boolean {
  let found = false;
  eachStatement(block, (statement) => {
    found ||= statement.kind === 'user' || declaredBy(statement).length > 0;
  });
  return found;
}

function leaves(block: readonly Statement[]): boolean {
  return block.at(-1)?.kind === 'jump';
}

/** Whether both branches are the same jump, and the test does nothing. */
function isIdle({ test, yes, no }: If): boolean {
  const [jump] = yes;
  const isSame = jump?.kind === 'jump' && isJumpTo(no[0], [jump]);
  if (!isSame || yes.length + no.length > 2) return false;
  return !isObservable(test) && writtenBy(test).length === 0;
}

class Folder {
  /** A constant that is used outside its block is set again in each round, so it is not one of these. */
  private readonly inScope = new Set<Variable>();

  /** What is known once `test` has come out as `truth`. */
  private assuming(test: Expr, truth: boolean, known: Known): Known {
    if (is(test, 'variable'))
      return this.inScope.has(test) ? new Map(known).set(test, truth) : known;
    if (is(test, 'prefix') && test.operator === '!') {
      return this.assuming(test.operands[0], !truth, known);
    }
    if (!is(test, 'binary') || test.operator !== (truth ? '&&' : '||')) return known;
    return test.operands.reduce((all: Known, term) => this.assuming(term, truth, all), known);
  }

  private expression(expr: Expr, known: Known): Expr {
    if (!isOperation(expr) || expr.operands.length === 0) return expr;
    const first = this.expression(expr.operands[0], known);
    const truth = truthOf(first, known);
    const after = (outcome: boolean, position: number): Expr =>
      this.expression(expr.operands[position], this.assuming(first, outcome, known));
    let rest: Expr[];
    if (expr.kind === 'choice') {
      if (truth !== undefined) return after(truth, truth ? 1 : 2);
      rest = [after(true, 1), after(false, 2)];
    } else if (expr.kind === 'binary' && (expr.operator === '&&' || expr.operator === '||')) {
      const goesOn = expr.operator === '&&';
      if (truth !== undefined) return truth === goesOn ? after(goesOn, 1) : first;
      rest = [after(goesOn, 1)];
    } else if (expr.kind === 'prefix' && expr.operator === '!' && truth !== undefined) {
      return !truth;
    } else rest = expr.operands.slice(1).map((it) => this.expression(it, known));
    const operands = [first, ...rest];
    return operands.every((it, at) => it === expr.operands[at]) ? expr : { ...expr, operands };
  }

  /** What takes the place of `statement`. A branch that declares stays, since later code may name that. */
  private branch(statement: If, known: Known): Statement[] {
    const { test, yes, no } = statement;
    this.block(yes, this.assuming(test, true, known));
    this.block(no, this.assuming(test, false, known));
    const truth = truthOf(test, known);
    if (truth !== undefined && !declaresAny([statement])) return truth ? yes : no;
    return isIdle(statement) ? yes : [statement];
  }

  block(block: Statement[], outer: Known): void {
    let known = outer;
    const folded: Statement[] = [];
    const constants: Variable[] = [];
    for (const statement of block) {
      if (leaves(folded) && !declaresAny([statement])) continue;
      changeExpressions(statement, (expr) => this.expression(expr, known));
      if (statement.kind === 'if') {
        folded.push(...this.branch(statement, known));
        if (leaves(statement.yes)) known = this.assuming(statement.test, false, known);
        continue;
      }
      for (const inner of blocksOf(statement)) this.block(inner, known);
      folded.push(statement);
      for (const variable of declaredBy(statement)) {
        if (variable.mutable || !variable.primitive) continue;
        constants.push(variable);
        this.inScope.add(variable);
      }
    }
    for (const variable of constants) this.inScope.delete(variable);
    refill(block, folded);
  }
}

export function foldFlags(root: Statement[]): void {
  new Folder().block(root, new Map());
}
