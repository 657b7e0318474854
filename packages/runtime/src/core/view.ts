import * as flag from './flags.js';
import type { Reader, Scope } from './reader.js';
import { Traversal } from './traversal.js';

export interface Traits {
  readonly forward: boolean;
  readonly bidirectional: boolean;
  readonly randomAccess: boolean;
  readonly contiguous: boolean;
  readonly sized: boolean;
  readonly common: boolean;
  readonly writable: boolean;
  readonly endless: boolean;
  readonly reversible: boolean;
}

/** Fused code relies on `isRangefuseView`, `traits`, `extent` and `open`. */
export abstract class View<T> {
  constructor(
    /** The function that made this view, for error messages. */
    readonly name: string,
    readonly flags: number,
  ) {}

  /** Starts a traversal, and adds what it opens to `scope`. */
  abstract reader(free: boolean, scope: Scope): Reader<T>;

  /** The number of elements of a sized or random-access view; `Infinity` if it is endless. */
  extent(): number {
    return Infinity;
  }

  /** A brand that holds across copies of this package, as `instanceof` would not. */
  get isRangefuseView(): true {
    return true;
  }

  get traits(): Traits {
    const has = (bit: number): boolean => (this.flags & bit) !== 0;
    return {
      forward: has(flag.FORWARD),
      bidirectional: has(flag.BIDIRECTIONAL),
      randomAccess: has(flag.RANDOM_ACCESS),
      contiguous: has(flag.CONTIGUOUS),
      sized: has(flag.SIZED),
      common: has(flag.COMMON),
      writable: has(flag.WRITABLE),
      endless: has(flag.ENDLESS),
      reversible: has(flag.REVERSIBLE),
    };
  }

  open(free: boolean): Traversal<T> {
    return new Traversal(this, free);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.open(false);
  }
}
