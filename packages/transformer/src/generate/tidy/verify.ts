// Reads the named code as an engine would, and throws unless each name means what it should.
import type { Node } from 'typescript';
import {
  blocksOf,
  declaredIn,
  declaredInHead,
  eachPart,
  expressionsOf,
  mayMention,
} from '../code/traverse.js';
import {
  type Expr,
  is,
  type Label,
  type Leaf,
  type Statement,
  type Variable,
} from '../code/tree.js';

/** Whether the user's code at `node` declares each `name` that it holds, so that none can be captured. */
export type DeclaresEach = (node: Node, name: string) => boolean;

function check(holds: boolean, name: string | undefined, fault: string): void {
  if (!holds) throw new Error(`${name} ${fault}`);
}

class Verifier {
  /** The variables in scope, from the outermost on. */
  private readonly visible: Variable[] = [];
  private readonly labels: Label[] = [];
  /** How many blocks deep the code goes. */
  depth = 0;

  constructor(private readonly declaresEach: DeclaresEach) {}

  block(block: readonly Statement[], depth: number): void {
    this.depth = Math.max(this.depth, depth);
    const outer = this.declare(declaredIn(block));
    for (const statement of block) this.statement(statement, depth);
    this.visible.length = outer;
  }

  private statement(statement: Statement, depth: number): void {
    if (statement.kind === 'jump') {
      check(this.labels.includes(statement.label), statement.label.hint, 'is out of reach');
      return;
    }
    const outer = this.declare(declaredInHead(statement));
    for (const expr of expressionsOf(statement)) eachPart(expr, (part) => this.part(part, depth));
    const label = 'label' in statement ? statement.label : undefined;
    if (label) this.labels.push(label);
    for (const inner of blocksOf(statement)) this.block(inner, depth + 1);
    if (label) this.labels.pop();
    this.visible.length = outer;
  }

  private declare(variables: readonly Variable[]): number {
    const start = this.visible.length;
    for (const variable of variables) {
      const { name, fixed, own } = variable;
      check(this.positionOf(name) < start, name, 'is declared twice');
      check(!fixed || name === own, own, 'has lost its name');
      this.visible.push(variable);
    }
    return start;
  }

  private positionOf(name: string | undefined): number {
    return this.visible.findLastIndex((it) => it.name === name);
  }

  private resolves(variable: Variable): void {
    const { name, hint } = variable;
    check(this.visible[this.positionOf(name)] === variable, name ?? hint, 'is out of scope');
  }

  private part(part: Expr, depth: number): void {
    if (is(part, 'variable')) this.resolves(part);
    else if (is(part, 'leaf')) this.leaf(part, depth);
  }

  private leaf(leaf: Leaf, depth: number): void {
    // The syntax that holds a function is as deep as several blocks.
    const around = leaf.isFunction ? 3 : 0;
    this.depth = Math.max(this.depth, depth + around + leaf.facts.depth);
    for (const [name, variable] of leaf.bound) {
      this.resolves(variable);
      const isSealed = leaf.facts.closes || leaf.facts.mentionsAll;
      check(!isSealed || variable.name === name, name, 'cannot be renamed');
    }
    for (const { name, own } of this.visible) {
      if (own === undefined || name !== own || !mayMention(leaf, own)) continue;
      const isOwn = !leaf.facts.mentionsAll && this.declaresEach(leaf.node, own);
      check(isOwn, own, 'hides an outer name');
    }
  }
}

/** Gives how many blocks deep the code goes, with the sites that are nested in it. */
export function verify(root: readonly Statement[], declaresEach: DeclaresEach): number {
  const verifier = new Verifier(declaresEach);
  verifier.block(root, 0);
  return verifier.depth;
}
