import { END, type End, isEnd, type Readable, type Reader, Scope } from './reader.js';

/** A reader together with what it holds open. It is also the view's iterator. */
export class Traversal<T> extends Scope {
  private readonly read: Reader<T>;
  private position = 0;
  private running = false;

  constructor(view: Readable<T>) {
    super();
    try {
      this.read = view.reader(false, this);
    } catch (error) {
      this.close(true);
      throw error;
    }
  }

  next(): IteratorResult<T, undefined> {
    this.enter('next');
    let value: T | End = END;
    try {
      if (this.position >= 0) value = this.read(this.position++);
    } catch (error) {
      this.finish(true);
      throw error;
    }
    if (isEnd(value)) return this.finish(false);
    this.running = false;
    return { value, done: false };
  }

  return<R = undefined>(value?: R): IteratorResult<T, R> {
    this.enter('return');
    this.finish(false);
    return { value: value as R, done: true };
  }

  /** As a generator's, so that `yield*` passes an error on. */
  throw(error?: unknown): never {
    this.enter('throw');
    this.finish(true);
    throw error;
  }

  /** A reader cannot be entered twice: the inner call would take the outer one's elements. */
  private enter(method: string): void {
    if (this.running) throw new TypeError(`${method}: iterator is already running`);
    this.running = true;
  }

  private finish(failed: boolean): IteratorResult<T, undefined> {
    this.position = -1;
    try {
      this.close(failed);
    } finally {
      this.running = false;
    }
    return { value: undefined, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** Runs `consume` on a reader of `view`, then closes whatever is still open. */
export function traverse<T, R>(
  view: Readable<T>,
  consume: (read: Reader<T>) => R,
  free = false,
): R {
  const scope = new Scope();
  let result: R;
  try {
    result = consume(view.reader(free, scope));
  } catch (error) {
    scope.close(true);
    throw error;
  }
  scope.close();
  return result;
}
