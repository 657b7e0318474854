import type { Capability } from './capabilities.js';
import { WRITABLE } from './flags.js';
import type { Link } from './link.js';
import { type Place, type Position, type Slot, samePlace } from './place.js';
import type { View } from './view.js';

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
    this.view.need('write', WRITABLE);
    (placeOf('write', this).slot as Slot)[2](value as never);
  }

  /** Whether both are at the same position of one view, or at the same slot of one array. */
  equals(other: Sentinel): boolean {
    const that = other as Cursor<T>;
    if (this.view.origin() === that.view.origin()) return samePlace(this.place, that.place);
    const a = slotOf(this);
    const b = slotOf(that);
    return !!a && a[0] === b?.[0] && a[1] === b?.[1];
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
