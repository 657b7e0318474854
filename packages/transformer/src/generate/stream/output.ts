import type { Expression, Node } from 'typescript';
import type { Strategy } from '../../plan/strategy.js';
import { type Edit, type Expr, type Flag, is, isLiteral, type Variable } from '../code/tree.js';
import { Writer } from '../code/writer.js';
import { Invariants } from './invariants.js';
import type { Environment, UserCode } from './user-code.js';

/** A variable of the user's that keeps its name. */
export function fixedVariable(own: string, mutable = false): Variable {
  return { kind: 'variable', hint: own, own, fixed: true, mutable };
}

/** The writer of one site, with what its strategy still allows at the place being written. */
export class Output extends Writer {
  invariants = new Invariants();
  /** The set-up of a named view is being emitted. What that makes, several loops may read. */
  isSettingUp = false;
  /** The version of a loop for its likely source is being emitted. */
  isInLikelyVersion = false;
  /** How many copies of the loop's body may be emitted from here. */
  copies: number;
  /** How often a loop could have used more copies than it was allowed. */
  shortages = 0;

  constructor(
    readonly code: UserCode,
    public strategy: Strategy,
  ) {
    super();
    this.copies = strategy.copies;
  }

  withCopies<T>(copies: number, emit: () => T): T {
    const outer = this.copies;
    this.copies = copies;
    const result = emit();
    this.copies = outer;
    return result;
  }

  inLikelyVersion<T>(emit: () => T): T {
    const outer = this.isInLikelyVersion;
    this.isInLikelyVersion = true;
    const result = emit();
    this.isInLikelyVersion = outer;
    return result;
  }

  /** Emits the set-up of a named view, in the same way whichever site this is. */
  settingUp<T>(strategy: Strategy, emit: () => T): T {
    const { invariants, isSettingUp, strategy: own } = this;
    Object.assign(this, { invariants: new Invariants(), isSettingUp: true, strategy });
    const result = this.withCopies(strategy.copies, emit);
    Object.assign(this, { invariants, isSettingUp, strategy: own });
    return result;
  }

  /** Evaluates a condition now, so that a loop need not. */
  flag(hint: string, flag: Flag): Flag {
    const operand = is(flag, 'prefix') ? flag.operands[0] : flag;
    const isNamed = isLiteral(operand) || (is(operand, 'variable') && !operand.mutable);
    return isNamed ? flag : Object.assign(this.hold(hint, flag), { primitive: true });
  }

  /** Declares each of `variables` again in the current block, under the user's name for it. */
  redeclare(variables: Environment): Map<string, Variable> {
    const declared = new Map<string, Variable>();
    for (const [name, held] of variables) {
      declared.set(name, held.fixed ? held : this.declare(fixedVariable(name), held));
    }
    return declared;
  }

  /** A statement of the user's that declares `own`. Of `edits`, it gets those for the nodes in it. */
  userStatement(
    node: Node,
    variables: Environment,
    own: readonly Variable[],
    edits: ReadonlyMap<Node, Edit> = new Map(),
  ): void {
    const inside = [...edits].filter(([edited]) => this.code.index.contains(node, edited));
    const leaf = this.code.leaf(node, variables);
    this.emit({ kind: 'user', leaf, variables: own, edits: new Map(inside) });
  }

  /** The value of the user's expression. It must be used before anything else is emitted. */
  evaluate(node: Expression, variables: Environment): Expr {
    const { code } = this;
    const leaf = code.expression(node, variables);
    const isInScope = [...leaf.bound.values()].every(({ fixed }) => fixed);
    if (isInScope || !code.isSealed(leaf.facts, leaf.bound.keys())) return leaf;
    return this.scope(() => this.hold('value', code.expression(node, this.redeclare(leaf.bound))));
  }
}
