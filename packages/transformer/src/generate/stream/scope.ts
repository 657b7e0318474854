import { helper } from '../code/build.js';
import type { Variable } from '../code/tree.js';
import type { Writer } from '../code/writer.js';

/** The traversals that a loop may hold open, in the order in which it must close them. */
export class Scope {
  private readonly members: (Variable | Scope)[] = [];

  constructor(private readonly out: Writer) {}

  /** A place for one more traversal. */
  add(): Variable {
    const reader: Variable = { kind: 'variable', hint: 'reader', mutable: false };
    this.members.push(reader);
    return reader;
  }

  /** A part of this scope that can be closed early. */
  child(): Scope {
    const child = new Scope(this.out);
    this.members.push(child);
    return child;
  }

  get readers(): Variable[] {
    return this.members.flatMap((it) => (it instanceof Scope ? it.readers : it));
  }

  /** Every range in it must have been opened in code that is emitted already. */
  close(): void {
    const [first, ...others] = this.readers;
    const count = others.length > 0 ? [others.length + 1] : [];
    if (first) this.out.run(helper('close', first, ...count));
  }
}

/**
 * Emits a traversal. If it turns out to hold anything open, it stands in a loop of one round that
 * closes it. React Compiler skips a component that holds `try…finally`.
 */
export function scoped(out: Writer, emit: (scope: Scope) => void): void {
  const scope = new Scope(out);
  const [body] = out.detached(() => emit(scope));
  const variables = scope.readers;
  if (variables.length === 0) {
    out.emit(...body);
    return;
  }
  const iterable = helper('readers', variables.length);
  const target = { kind: 'list', variables } as const;
  out.emit({ kind: 'forOf', label: { hint: 'reading' }, target, iterable, body, once: true });
}
