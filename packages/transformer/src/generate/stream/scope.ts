import type { Output } from '../code/output.js';
import type { Block } from '../code/tree.js';

/** The iterators that a loop may hold open, in the order in which it must close them. */
export class Scope {
  private readonly members: (string | Scope)[] = [];
  private listed = { code: '', name: '' };

  constructor(
    private readonly out: Output,
    private readonly mark: Block,
  ) {}

  /** Declares the list of what one range holds open. */
  add(): string {
    const name = this.out.declareAt(this.mark, 'held', '[]');
    this.members.push(name);
    return name;
  }

  /** A part of this scope that can be closed early. */
  child(): Scope {
    const child = new Scope(this.out, this.mark);
    this.members.push(child);
    return child;
  }

  /** One child for each of `count` ranges, which are closed from the last to the first. */
  reversedChildren(count: number): Scope[] {
    return Array.from({ length: count }, () => this.child()).reverse();
  }

  /** The name of a list of all its lists, if it has any. */
  list(): string | undefined {
    const names = this.members.flatMap((it) => (typeof it === 'string' ? it : (it.list() ?? [])));
    if (names.length <= 1) return names[0];
    const code = `[${names.join(', ')}]`;
    if (code !== this.listed.code) {
      this.listed = { code, name: this.out.declareAt(this.mark, 'held', code) };
    }
    return this.listed.name;
  }

  /** Every range in it must have been opened in code that is emitted already. */
  close(): void {
    const list = this.list();
    if (list) this.out.runIf(`${list}.length > 0`, `${this.out.file.call('close', list)};`);
  }
}

/**
 * Emits a traversal. If it turns out to hold anything open, it stands in a loop of one round that
 * closes it. React Compiler skips a component that holds `try…finally`.
 */
export function scoped(out: Output, emit: (scope: Scope) => void): void {
  const scope = new Scope(out, out.mark());
  const [block] = out.detached(() => emit(scope));
  const list = scope.list();
  if (!list) out.place(block);
  else {
    const head = out.file.call('closing', list);
    out.place({ ...block, head, loop: true, element: out.file.name('once') });
  }
}
