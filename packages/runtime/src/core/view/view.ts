import { checkNumber, endlessError, message, truncate } from '../arguments/checks.js';
import type { Capability } from '../capabilities/capabilities.js';
import * as flag from '../capabilities/flags.js';
import { type Traits, traitName, traitsOf } from '../capabilities/traits.js';
import { type Link, pull } from '../places/forward-place.js';
import {
  lastFrom,
  type Place,
  type Position,
  type Slot,
  samePlace,
  sameSlot,
} from '../places/place.js';
import { collect } from '../traversal/collect.js';
import { isEnd, type Reader, type Scope } from '../traversal/reader.js';
import { feed, type Stage } from '../traversal/stage.js';
import { Traversal, traverse } from '../traversal/traversal.js';

// What the compiler's errors say of a view that is used for more than it can do.
export type NoArray = 'a view is not an array; end the chain with toArray()';
type NoSize = 'after a step such as filter the size is unknown; use count() or toArray()';
type NoIndex = 'after a step such as filter there is no random access; use first() or toArray()';
type NoBack = 'this view cannot be read from the back; use last() or toArray()';
type SinglePass = 'this view can be read only once; use first() or toArray()';

// A view makes cursors and a cursor holds its view, so the two classes share this file.

/**
 * A lazy range of `T` with the capabilities `C`. A member that needs a capability which `C` lacks
 * is a compile error, and from JavaScript a TypeError.
 *
 * @example
 * const squares: View<number, 'sized' | 'randomAccess'> = map([1, 2, 3], (x) => x * x);
 * [squares.size(), squares.at(-1)]; // => [3, 9]
 */
export type View<T, C extends Capability = never> = LazyView<T, C>;

/**
 * The class behind `View`. A hover shows the alias, but an error about missing members shows the
 * class, and so its `_Note`.
 */
export abstract class LazyView<out T, in C extends Capability = never, _Note = NoArray> {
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
  size(this: LazyView<T, 'sized', NoSize>): number {
    this.need('size', flag.SIZED);
    return this.extent();
  }

  /** Whether there is no element. */
  empty(this: LazyView<T, 'forward', SinglePass>): boolean {
    this.need('empty', flag.FORWARD);
    if (this.flags & (flag.SIZED | flag.RANDOM_ACCESS)) return this.extent() === 0;
    for (const _ of this) return false;
    return true;
  }

  /** The first element, or `undefined`. */
  front(this: LazyView<T, 'forward', SinglePass>): T | undefined {
    this.need('front', flag.FORWARD);
    const [value] = this;
    return value;
  }

  /** The last element, or `undefined`. */
  back(this: LazyView<T, 'bidirectional' | 'common', NoBack>): T | undefined {
    this.need('back', flag.BIDIRECTIONAL | flag.COMMON);
    return this.outermost(true)?.read();
  }

  /** The element at `index`, or `undefined`. A negative index counts from the back. */
  at(this: LazyView<T, 'randomAccess', NoIndex>, index: number): T | undefined {
    this.need('at', flag.RANDOM_ACCESS);
    return locate('at', this, index)?.read();
  }

  /** Replaces the element at `index` in the source. A negative index counts from the back. */
  set(this: View<T, 'randomAccess' | 'writable'>, index: number, value: T): void {
    this.need('set', flag.RANDOM_ACCESS | flag.WRITABLE);
    const slot = locate('set', this, index)?.slot;
    if (!slot) throw new RangeError(message('set', 'index', 'in range', index));
    slot.write(value);
  }

  /** The backing array, and the offset in it of the first element. */
  data(this: View<T, 'contiguous'>): { array: ArrayLike<T>; offset: number } {
    this.need('data', flag.CONTIGUOUS);
    const { container, key } = this.slot(0) as Slot;
    return { array: container as ArrayLike<T>, offset: key as number };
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

  /** What this view can do. */
  get traits(): Traits {
    return traitsOf(this.flags);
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
        if (isEnd(value)) return false;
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
    return lastFrom(this.outermost(false));
  }

  /** What the positions count: two views of one container give the same. */
  origin(): unknown {
    return this;
  }

  /** Throws unless this view has all of `flags`, which the function `name` needs. */
  need(name: string, flags: number): void {
    const missing = flags & ~this.flags;
    if (missing === 0) return;
    const trait = traitName(missing);
    let view: View<unknown> = this;
    while (view.input && !view.input.traits[trait]) view = view.input;
    throw new TypeError(`${name}: view must be ${trait}, lost at ${view.name}`);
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

export const View = LazyView;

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
      return (isEnd(value) ? undefined : value) as T;
    },
    step: (back) => placeAt(view, back ? index - 1 : index + 1),
  };
}

function locate<T>(name: string, view: View<T>, index: number): Place<T> | undefined {
  const whole = truncate(checkNumber(name, 'index', index));
  return placeAt(view, whole < 0 ? view.extent() + whole : whole);
}

/**
 * The end of a view that is not `common`. It can be compared with a cursor, but not moved.
 *
 * @example
 * const small = takeWhile([1, 2, 9], (x) => x < 5);
 * const stop: Sentinel = small.end();
 * next(small.begin(), 2).equals(stop); // => true
 */
export interface Sentinel {
  readonly view: View<unknown>;
  equals(other: Sentinel): boolean;
}

/**
 * A position in a view with the capabilities `C`. `next`, `prev` and `advance` move it.
 *
 * @example
 * const items = [3, 1, 4];
 * const second: Cursor<number, 'writable'> = next(begin(items));
 * second.write(second.read() + 1);
 * items; // => [3, 2, 4]
 */
export class Cursor<out T, in C extends Capability = never> implements Sentinel {
  /** Carries `C` for the compiler. It does not exist at run time. */
  declare readonly '~capabilities': (has: C) => void;

  constructor(
    readonly view: View<T>,
    /** `undefined` at the end. */
    public place?: Place<T> | Link<T>,
    /** Whether `end()` made it, so that it can move only if the view is common. */
    public fromEnd?: boolean,
  ) {}

  /** The element here. At the end it throws a RangeError. */
  read(): T {
    return placeOf('read', this).read();
  }

  /** Replaces the element here. At the end it throws a RangeError. */
  write(this: Cursor<T, 'writable'>, value: T): void {
    this.view.need('write', flag.WRITABLE);
    (placeOf('write', this).slot as Slot).write(value);
  }

  /** Whether both are at the same position of one view, or at the same slot of one array. */
  equals(other: Sentinel): boolean {
    const that = other as Cursor<T>;
    if (this.view.origin() === that.view.origin()) return samePlace(this.place, that.place);
    return sameSlot(slotOf(this), slotOf(that));
  }

  /** `JSON.stringify` would otherwise print the whole source. */
  toJSON(): never {
    throw new TypeError('toJSON: value must be an element, received a cursor; use read first');
  }
}

export function placeOf<T>(name: string, cursor: Cursor<T>): Position<T> {
  if (!cursor.place) throw new RangeError(`${name}: cursor must be in range, received the end`);
  return cursor.place;
}

export function slotOf(cursor: Cursor<unknown>): Slot | undefined {
  return cursor.place ? cursor.place.slot : cursor.view.slot(cursor.view.extent());
}
