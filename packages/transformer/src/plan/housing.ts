// Decides where the loop of a chain stands: in front of its statement, or in an arrow of its own.
import type { Expression, Node } from 'typescript';
import { reasons, Unfusable } from '../reasons.js';
import { isMarkedPure } from '../recognise/markers.js';
import { ts } from '../syntax/compiler.js';
import { assignedBy, suspensionsIn } from '../syntax/facts.js';
import { isWrapper, walk } from '../syntax/nodes.js';
import type { SourceIndex } from '../syntax/source-index.js';
import type { Plan } from './plan.js';
import { Recursion } from './recursion.js';

/**
 * What happens to the frame that holds the variables of a loop, once the loop has ended. One that
 * is kept `after a jump` may get there by a throw or by a jump out of the loop's body.
 */
export type Afterlife = 'ends' | 'goes on' | 'is kept' | 'is kept after a jump';

export interface Housing {
  /** The statement or arrow body that the loop goes in front of. Without it, it goes in an arrow. */
  anchor?: Node | undefined;
  /** An operand that is evaluated outside that arrow, and passed to it. */
  passed?: Expression | undefined;
  /**
   * A comment marks the chain as pure. The call of the arrow `inherits` that, or is `masked` by
   * another call, because a bundler would have kept the effects of its arguments.
   */
  purity?: 'inherits' | 'masked' | undefined;
  /** The chain begins the callee of a `new`, which would take the arguments of a call in its place. */
  parenthesised?: boolean;
}

function firstOperand(plan: Plan): Expression | undefined {
  if (plan.kind === 'value') return plan.node;
  if (plan.kind === 'view' || (plan.kind === 'called' && plan.early !== 'never')) return undefined;
  if (plan.kind === 'pipe') return plan.stepsFirst ? undefined : firstOperand(plan.input);
  const [first] = plan.arguments;
  return first && first.kind !== 'inline' ? firstOperand(first) : undefined;
}

function lastSuspension(body: Node | undefined): number {
  const ends = (body ? suspensionsIn(body) : []).map(({ end }) => (end < 0 ? Infinity : end));
  return ends.reduce((last, end) => Math.max(last, end), -1);
}

/** Whether `root` holds a jump to a label outside it. */
function jumpsOut(root: Node): boolean {
  const labels = new Set<string>();
  let found = false;
  walk(root, (node) => {
    if (ts.isLabeledStatement(node)) labels.add(node.label.text);
    found ||= ts.isBreakOrContinueStatement(node) && !!node.label && !labels.has(node.label.text);
    return !ts.isFunctionLike(node);
  });
  return found;
}

/** The frames of a file's functions, in which the variables of a loop live. */
export class Frames {
  /** Where the last `await` or `yield` of each function ends, or -1. */
  private readonly suspensions = new Map<Node, number>();
  private readonly recursion: Recursion;
  private readonly mayHoldComponents: boolean;

  constructor(private readonly index: SourceIndex) {
    this.recursion = new Recursion(index);
    this.mayHoldComponents =
      index.hasJsx || [...index.identifiers].some((name) => /^use[A-Z]/.test(name));
  }

  /** `anchor` is the statement or arrow body that holds the loop of `node`. */
  afterlife(anchor: Node, node: Node): Afterlife {
    if (!this.outlives(node)) return this.goesOn(anchor) ? 'goes on' : 'ends';
    const jumps = !this.mayHoldComponents && (this.isInTry(node) || jumpsOut(node));
    return jumps ? 'is kept after a jump' : 'is kept';
  }

  /** Whether the frame of `node` may be kept, with its variables, after `node` has run. */
  private outlives(node: Node): boolean {
    const { index } = this;
    if (index.isTopLevel(node)) return true;
    const owner = index.ownerOf(node) as Node & { body?: Node };
    const last = this.suspensions.get(owner) ?? lastSuspension(owner.body);
    this.suspensions.set(owner, last);
    if (last < 0) return false;
    const around = index.closest(
      index.parentOf(node),
      (it) => it === owner || ts.isIterationStatement(it, false),
    );
    return around !== owner || last > node.end;
  }

  /** Whether more of its function may run after the statement or arrow body `anchor`. */
  private goesOn(anchor: Node): boolean {
    if (!ts.isStatement(anchor) || ts.isReturnStatement(anchor)) return false;
    const block = this.index.parentOf(anchor) as Node;
    const isLast = ts.isBlock(block) && block.statements.at(-1) === anchor;
    return !isLast || !ts.isFunctionLike(this.index.parentOf(block));
  }

  /**
   * `anchor` is where the loop could stand, and `operands` are what the chain evaluates before it.
   * An arrow cannot suspend its caller, but its argument can.
   */
  house(node: Node, plan: Plan, anchor: Node | undefined, operands: Expression[]): Housing {
    const { index } = this;
    const first = firstOperand(plan);
    const suspensions = suspensionsIn(node);
    const parenthesised = this.beginsConstructor(node);
    if (!suspensions.every((it) => first && index.contains(first, it))) {
      if (anchor) return { anchor, parenthesised };
      throw new Unfusable(reasons.suspends);
    }
    const isPure = this.isPure(node);
    const isGuarded = this.mayHoldComponents && this.isInTry(node);
    const needsArrow = isPure || isGuarded || this.outlives(node) || this.recursion.burdens(node);
    if (anchor && !needsArrow) return { anchor, parenthesised };
    const effects = isPure ? operands.filter((it) => this.hasEffects(it)) : [];
    const passes = suspensions.length > 0 || isGuarded || effects.includes(first as Expression);
    const isMasked = effects.some((it) => it !== first);
    return {
      passed: passes ? first : undefined,
      purity: isPure ? (isMasked ? 'masked' : 'inherits') : undefined,
      parenthesised,
    };
  }

  private isPure(node: Node): boolean {
    const parent = this.index.parentOf(node) as Node;
    return isMarkedPure(this.index, node) || (isWrapper(parent) && this.isPure(parent));
  }

  /** Whether a bundler would keep `root` although nothing uses its value. */
  private hasEffects(root: Node): boolean {
    let found = false;
    walk(root, (node) => {
      const isCall =
        ts.isCallExpression(node) ||
        ts.isNewExpression(node) ||
        ts.isTaggedTemplateExpression(node);
      found ||= (isCall && !this.isPure(node)) || ts.isDeleteExpression(node) || !!assignedBy(node);
      return !ts.isFunctionLike(node);
    });
    return found;
  }

  /** React Compiler skips a component with a loop in a `try`, unless a function takes it away. */
  private isInTry(node: Node): boolean {
    const owner = this.index.ownerOf(node);
    return this.index.closest(node, (it) => it === owner || ts.isTryStatement(it)) !== owner;
  }

  private beginsConstructor(node: Node): boolean {
    const parent = this.index.parentOf(node) as Node;
    if (ts.isNewExpression(parent)) return parent.expression === node;
    const begins = ts.isTaggedTemplateExpression(parent)
      ? parent.tag === node
      : (ts.isPropertyAccessExpression(parent) ||
          ts.isElementAccessExpression(parent) ||
          (isWrapper(parent) && !ts.isParenthesizedExpression(parent))) &&
        parent.expression === node;
    return begins && this.beginsConstructor(parent);
  }
}
