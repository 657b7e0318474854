import { isAtom, or } from '../code/expression.js';
import type { Output } from '../code/output.js';
import type { Block } from '../code/tree.js';

const MOST_LISTED = 4;

/** The iterators that a loop may hold open, in the order in which it must close them. */
export class Scope {
  private readonly members: (string | Scope)[] = [];
  private bundle: string | undefined;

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

  /** The lists to close, as arguments. Many are named once, as every scope around repeats them. */
  names(): string[] {
    if (this.bundle) return [`...${this.bundle}()`];
    const names = this.members.flatMap((it) => (typeof it === 'string' ? it : it.names()));
    if (names.length <= MOST_LISTED) return names;
    this.bundle = this.out.declareAt(this.mark, 'lists', `() => [${names.join(', ')}]`);
    return this.names();
  }

  /** Every range in it must have been opened in code that is emitted already. */
  close(failed = false): void {
    const names = this.names();
    if (names.length === 0) return;
    const holdsAny = or(...names.map((name) => !isAtom(name) || `${name} !== null`));
    this.out.runIf(holdsAny, `${this.out.file.helper('close')}(${failed}, ${names.join(', ')});`);
  }
}

/** Emits a traversal, inside `try` if it turns out to hold anything open. */
export function scoped(out: Output, emit: (scope: Scope) => void): void {
  const scope = new Scope(out, out.mark());
  const [block] = out.detached(() => emit(scope));
  out.place(block);
  if (scope.names().length === 0) return;
  block.head = 'try';
  const error = out.file.name('error');
  out.block(`catch (${error})`, () => {
    scope.close(true);
    out.line(`throw ${error};`);
  });
  out.block('finally', () => scope.close());
}
