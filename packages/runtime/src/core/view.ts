import type { Capability } from './capabilities.js';
import { checkNumber, endlessError, message } from './checks.js';
import { collect } from './collect.js';
import { Cursor, type Sentinel } from './cursor.js';
import * as flag from './flags.js';
import { pull } from './link.js';
import type { Place, Slot } from './place.js';
import { END, type Reader, type Scope } from './reader.js';
import { feed, type Stage } from './stage.js';
import { Traversal, traverse } from './traversal.js';

/**
 * What a view can do, as it is known at run time.
 *
 * @example
 * const traits: Traits = filter([1, 2], (x) => x > 1).traits;
 * [traits.bidirectional, traits.sized]; // => [true, false]
 */
export interface Traits extends Readonly<Record<Capability, boolean>> {
  /** It is known never to end. */
  readonly endless: boolean;
  /** `reverse` reads it from the back, with no buffer. */
  readonly reversible: boolean;
  /** With random access: each read of an element runs a callback. */
  readonly mapped: boolean;
}

/**
 * A lazy range of `T` with the capabilities `C`. A member that needs a capability which `C` lacks
 * is a compile error, and from JavaScript a TypeError.
 *
 * @example
 * const squares: View<number, 'sized' | 'randomAccess'> = map([1, 2, 3], (x) => x * x);
 * [squares.size(), squares.at(-1)]; // => [3, 9]
 */
export abstract class View<out T, in C extends Capability = never> {
  /** Carries `C` for the compiler. It does not exist at run time. */
  declare readonly '~capabilities': (has: C) => void;

  constructor(
    /** The function that made this view, for error messages. */
    readonly name: string,
    readonly flags: number,
    /** The view that this one adapts, if any. */
    readonly input?: View<unknown>,
  ) {}

  /** The number of elements. It computes none of them. */
  size(this: View<T, 'sized'>): number {
    this.need('size', flag.SIZED);
    return this.extent();
  }

  /** Whether there is no element. */
  empty(this: View<T, 'forward'>): boolean {
    this.need('empty', flag.FORWARD);
    if (this.flags & (flag.SIZED | flag.RANDOM_ACCESS)) return !this.extent();
    for (const _ of this) return false;
    return true;
  }

  /** The first element, or `undefined`. */
  front(this: View<T, 'forward'>): T | undefined {
    this.need('front', flag.FORWARD);
    const [value] = this;
    return value;
  }

  /** The last element, or `undefined`. */
  back(this: View<T, 'bidirectional' | 'common'>): T | undefined {
    this.need('back', flag.BIDIRECTIONAL | flag.COMMON);
    return this.outermost(true)?.read();
  }

  /** The element at `index`, or `undefined`. A negative index counts from the back. */
  at(this: View<T, 'randomAccess'>, index: number): T | undefined {
    this.need('at', flag.RANDOM_ACCESS);
    return locate('at', this, index)?.read();
  }

  /** Replaces the element at `index` in the source. A negative index counts from the back. */
  set(this: View<T, 'randomAccess' | 'writable'>, index: number, value: T): void {
    this.need('set', flag.RANDOM_ACCESS | flag.WRITABLE);
    const slot = locate('set', this, index)?.slot;
    if (!slot) throw new RangeError(message('set', 'index', 'in range', index));
    slot[2](value as never);
  }

  /** The backing array, and the offset in it of the first element. */
  data(this: View<T, 'contiguous'>): { array: ArrayLike<T>; offset: number } {
    this.need('data', flag.CONTIGUOUS);
    const [array, offset] = this.slot(0) as Slot;
    return { array: array as ArrayLike<T>, offset: offset as number };
  }

  /** The range that this view adapts. A source such as `iota` has none, and gives `undefined`. */
  base(): Iterable<unknown> | undefined {
    return this.input;
  }

  /** A cursor at the first element. */
  begin(): Cursor<T, C> {
    return new Cursor(
      this,
      this.flags & flag.BIDIRECTIONAL
        ? this.outermost(false)
        : pull({ iterator: new Traversal(this), position: 0 }),
    );
  }

  /** The position after the last element: a cursor if the view is common, or else a sentinel. */
  end(this: View<T, 'common'>): Cursor<T, C>;
  end(): Sentinel;
  end(): Sentinel {
    return new Cursor(this, undefined, true);
  }

  /** What this view can do. The keys are in the order of the bits in `flags`. */
  get traits(): Traits {
    const has = (bit: number): boolean => !!(this.flags & bit);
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
      mapped: has(flag.MAPPED),
    };
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new Traversal(this);
  }

  // The rest is the protocol between views. Fused code relies on `isRangefuseView`, `traits`,
  // `extent` and `reader`.

  /** A brand that holds across copies of this package, as `instanceof` would not. */
  get isRangefuseView(): true {
    return true;
  }

  /** Starts a traversal, and adds what it opens to `scope`. */
  abstract reader(free: boolean, scope: Scope): Reader<T>;

  /**
   * Feeds each element to `line` until that says to stop, and tells whether it did. A view that
   * overrides this for speed must cause the same events as its reader.
   */
  drive(line: Stage): boolean {
    return traverse(this, (read) => {
      for (let index = 0; ; index++) {
        const value = read(index);
        if (value === END) return false;
        if (feed(line, value, index)) return true;
      }
    });
  }

  /** The number of elements of a sized or random-access view; `Infinity` if it is endless. */
  extent(): number {
    return Infinity;
  }

  /** Where element `index` is stored, if it is. Without random access it is asked only of the end. */
  slot(_index: number): Slot | undefined {
    return undefined;
  }

  /** The first place of a bidirectional view without random access; if reversible, also the last. */
  edge?(back: boolean): Place<T> | undefined;

  /** The first place of a bidirectional view, or with `back` the last. */
  outermost(back: boolean): Place<T> | undefined {
    if (this.flags & flag.RANDOM_ACCESS) return placeAt(this, back ? this.extent() - 1 : 0);
    if (this.flags & flag.REVERSIBLE || !back) return this.edge?.(back);
    let last: Place<T> | undefined;
    for (let place = this.outermost(false); place; place = place.step(false)) last = place;
    return last;
  }

  /** What the positions count: two views of one container give the same. */
  origin(): unknown {
    return this;
  }

  /** Throws unless this view has all of `flags`, which the function `name` needs. */
  need(name: string, flags: number): void {
    const missing = flags & ~this.flags;
    if (missing) {
      const bit = missing & -missing;
      let view: View<unknown> = this;
      while (view.input && !(view.input.flags & bit)) view = view.input;
      throw new TypeError(
        `${name}: view must be ${Object.keys(this.traits)[Math.log2(bit)]}, lost at ${view.name}`,
      );
    }
  }

  /**
   * For `JSON.stringify`: the elements, and nothing else of the source. The name is hidden from the
   * compiler, so that a subclass may declare a `toJSON` of any type.
   */
  ['toJSON' as string](): T[] {
    if (this.flags & flag.ENDLESS) throw endlessError('toJSON');
    return collect(this);
  }

  /** For `console.log`: the steps, and what their source holds. It reads no element. */
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    let view: View<unknown> = this;
    let steps = '';
    for (; view.input; view = view.input) steps = ` | ${view.name}${steps}`;
    const { name, flags, input, ...source } = view;
    return { view: name + steps, ...source };
  }
}

/** The place at `index` of a random-access view, if it is in range. */
export function placeAt<T>(view: View<T>, index: number): Place<T> | undefined {
  if (!(index >= 0 && index < view.extent())) return;
  return {
    index,
    key: index,
    slot: view.slot(index),
    read() {
      // The source may have shrunk since.
      const value = traverse(view, (read) => read(index), true);
      return (value === END ? undefined : value) as T;
    },
    step: (back) => placeAt(view, back ? index - 1 : index + 1),
  };
}

function locate<T>(name: string, view: View<T>, index: number): Place<T> | undefined {
  const whole = Math.trunc(checkNumber(name, 'index', index));
  return placeAt(view, whole + (whole < 0 ? view.extent() : 0));
}
