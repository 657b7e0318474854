import { awaited, helper } from '../code/build.js';
import type { Variable } from '../code/tree.js';
import type { Writer } from '../code/writer.js';

/** The traversals that a loop may hold open, in the order in which it must close them. */
export class Scope {
  private readonly members: (Variable | Scope)[] = [];

  private holdsAsync = false;

  constructor(private readonly out: Writer) {}

  /** A place for one more traversal. */
  add(isAsync = false): Variable {
    this.holdsAsync ||= isAsync;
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

  /** Closing it must be awaited. */
  get isAsync(): boolean {
    return this.holdsAsync || this.members.some((it) => it instanceof Scope && it.isAsync);
  }

  /** Every range in it must have been opened in code that is emitted already. */
  close(): void {
    const [first, ...others] = this.readers;
    const count = others.length > 0 ? [others.length + 1] : [];
    if (!first) return;
    const closing = helper(this.isAsync ? 'closeAsync' : 'close', first, ...count);
    this.out.run(this.isAsync ? awaited(closing) : closing);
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
  const target = { kind: 'list', variables } as const;
  if (scope.isAsync) {
    // A `for await` of one round would let other code run before the source is opened.
    const [finalizer] = out.detached(() => scope.close());
    out.emit({ kind: 'declare', target, value: helper('slots', variables.length) });
    out.emit({ kind: 'try', body, finalizer, marks: variables[0] });
    return;
  }
  const iterable = helper('readers', variables.length);
  out.emit({ kind: 'forOf', label: { hint: 'reading' }, target, iterable, body, once: true });
}
