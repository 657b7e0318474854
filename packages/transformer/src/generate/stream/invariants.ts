import type { Node } from 'typescript';
import type { Output } from '../code/output.js';

/**
 * Inner ranges that are the same variable for every outer element. Their kind is checked once, with
 * the sources, and the loop for arrays then reads them as if they were sources too.
 */
export class Invariants {
  private readonly names = new Map<Node, string>();
  private readonly byVariable = new Map<string, string>();
  /** Whether the code that is being emitted may assume that they are arrays, once that is decided. */
  private assumed: boolean | undefined;

  /** `node` reads `variable`. `copy` gives that a name, and is called once for each variable. */
  add(node: Node, variable: string, copy: () => string): void {
    const name = this.byVariable.get(variable) ?? copy();
    this.byVariable.set(variable, name);
    this.names.set(node, name);
  }

  /** The name under which `node` is known to be an array. */
  arrayOf(node: Node): string | undefined {
    return this.assumed ? this.names.get(node) : undefined;
  }

  /** The tests that decide it. */
  undecided({ file }: Output): string[] {
    if (this.assumed !== undefined) return [];
    return [...this.byVariable.values()].map((name) => file.call('isArray', name));
  }

  assuming(arrays: boolean, emit: () => void): void {
    const outer = this.assumed;
    this.assumed ??= arrays;
    emit();
    this.assumed = outer;
  }
}
