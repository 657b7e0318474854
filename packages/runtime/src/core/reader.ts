/** What a reader returns when there is no such element. */
export const END: unique symbol = /* @__PURE__ */ Symbol.for('rangefuse.end');
export type End = typeof END;

/** The position that asks a reversible view for its next element from the back. */
export const BACK = -1;

/**
 * One traversal of a view. A reader is asked for positions 0, 1, 2, … and never again after `END`.
 * One that was opened `free` may also be asked for any position, if its view has random access,
 * or else for `BACK`, between reads from the front.
 */
export type Reader<T> = (position: number) => T | End;

export interface Resource {
  /** Closes it unless it is closed. If the traversal has `failed`, errors from closing are dropped. */
  close(failed: boolean): void;
}

/** The iterators that a traversal holds open, in the order in which it must close them. */
export class Scope implements Resource {
  private held: Resource[] | undefined = undefined;

  add<R extends Resource>(resource: R): R {
    if (this.held) this.held.push(resource);
    else this.held = [resource];
    return resource;
  }

  close(failed: boolean): void {
    const held = this.held;
    if (!held) return;
    this.held = undefined;
    let first: { error: unknown } | undefined;
    for (const resource of held) {
      try {
        resource.close(failed || first !== undefined);
      } catch (error) {
        first = { error };
      }
    }
    if (first) throw first.error;
  }
}
