/** What a reader returns when there is no such element. */
export const END: unique symbol = /* @__PURE__ */ Symbol.for('rangefuse.end');
export type End = typeof END;

/** For hot loops: `===` on values of every type is a call, and on two symbols it is not. */
export function isEnd(value: unknown): value is End {
  return typeof value === 'symbol' && value === END;
}

/** The position that asks a reversible view for its next element from the back. */
export const BACK = -1;

/**
 * One traversal of a view. A reader is asked for positions 0, 1, 2, … and never again after `END`.
 * One that was opened `free` may also be asked for any position, if its view has random access,
 * or else for `BACK`, between reads from the front.
 */
export type Reader<T> = (position: number) => T | End;

/** What can open a reader: a view. */
export interface Readable<T> {
  readonly flags: number;
  extent(): number;
  reader(free: boolean, scope: Scope): Reader<T>;
}

export interface Resource {
  /** Closes it unless it is closed. */
  close(): void;
}

/** The iterators that a traversal holds open, in the order in which it must close them. */
export class Scope implements Resource {
  private held: Resource[] = [];

  add<R extends Resource>(resource: R): R {
    this.held.push(resource);
    return resource;
  }

  close(failed?: boolean): void {
    const held = this.held;
    if (held.length === 0) return;
    this.held = [];
    closeAll(held, failed);
  }
}

/** Closes all, and throws the first error unless the traversal has `failed` already. */
export function closeAll(held: readonly Resource[], failed?: boolean): void {
  const errors: unknown[] = [];
  for (const resource of held) {
    try {
      resource.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0 && !failed) throw errors[0];
}
