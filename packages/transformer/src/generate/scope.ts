import type { Output } from './output.js';
import type { Block } from './tree.js';

/** The iterators that a loop may hold open, in the order in which it must close them. */
export class Scope {
  private readonly members: (string | Scope)[] = [];

  constructor(
    private readonly out: Output,
    private readonly mark: Block,
  ) {}

  /** Declares a variable for the list of what one range holds open. */
  add(): string {
    const name = this.out.declareAt(this.mark, 'held', 'null');
    this.members.push(name);
    return name;
  }

  /** A part of this scope that can be closed early. */
  child(): Scope {
    const child = new Scope(this.out, this.mark);
    this.members.push(child);
    return child;
  }

  names(): string[] {
    return this.members.flatMap((member) => (typeof member === 'string' ? member : member.names()));
  }

  close(failed = false): void {
    const names = this.names();
    if (names.length === 0) return;
    const call = `${this.out.file.helper('close')}(${failed}, ${names.join(', ')});`;
    this.out.runIf(names.map((name) => `${name} !== null`).join(' || '), call);
  }
}

/** Emits a traversal, inside `try` if it turns out to hold anything open. */
export function scoped(out: Output, emit: (scope: Scope) => void): void {
  const scope = new Scope(out, out.mark());
  const block = out.open({}, () => emit(scope));
  if (scope.names().length === 0) return;
  block.head = 'try';
  const error = out.file.name('error');
  out.block(`catch (${error})`, () => {
    scope.close(true);
    out.line(`throw ${error};`);
  });
  out.block('finally', () => scope.close());
}
