import type { Node } from 'typescript';
import type { Expr } from '../code/tree.js';

/**
 * Inner ranges that are the same variable for every outer element. Their kind is checked once, with
 * the sources, and the loop for arrays then reads them as if they were sources too.
 */
export class Invariants {
  private readonly byNode = new Map<Node, Expr>();
  private readonly byName = new Map<string, Expr>();
  /** Whether the code that is being emitted may assume that they are arrays, once that is decided. */
  private assumed: boolean | undefined;

  /** `node` reads the variable `name`. `read` gives its value, and is called once for each variable. */
  add(node: Node, name: string, read: () => Expr): void {
    const value = this.byName.get(name) ?? read();
    this.byName.set(name, value);
    this.byNode.set(node, value);
  }

  /** The value of `node`, if that is known to be an array. */
  arrayOf(node: Node): Expr | undefined {
    return this.assumed ? this.byNode.get(node) : undefined;
  }

  /** Those that no test has looked at yet. */
  get undecided(): Expr[] {
    return this.assumed === undefined ? [...this.byName.values()] : [];
  }

  assuming(arrays: boolean, emit: () => void): void {
    const outer = this.assumed;
    this.assumed ??= arrays;
    emit();
    this.assumed = outer;
  }
}
