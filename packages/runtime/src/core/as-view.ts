import { endlessError, message } from './checks.js';
import { CONTIGUOUS, ENDLESS, FORWARD, INDEXED, SIZED, WRITABLE } from './flags.js';
import { isIndexed } from './is-indexed.js';
import { readIterable } from './iterator-reader.js';
import type { Slot } from './place.js';
import { END, type Reader, type Scope } from './reader.js';
import { feed, type Stage } from './stage.js';
import { View } from './view.js';

/** What a container that is read by its iterator can do. An unknown one counts as single-pass. */
function containerFlags(items: Iterable<unknown>): number {
  if (items instanceof Map || items instanceof Set) return FORWARD | SIZED;
  const isText = typeof items === 'string';
  return isText || Array.isArray(items) || ArrayBuffer.isView(items) ? FORWARD : 0;
}

/** A view of a container that is not itself a view. */
class IterableView<T> extends View<T> {
  constructor(
    readonly items: Iterable<T>,
    name = 'source',
    flags = containerFlags(items),
  ) {
    super(name, flags);
  }

  override extent(): number {
    return (this.items as Set<T>).size;
  }

  reader(_free: boolean, scope: Scope): Reader<T> {
    return readIterable(this.items, scope);
  }

  override drive(line: Stage): boolean {
    let index = 0;
    for (const value of this.items) if (feed(line, value, index++)) return true;
    return false;
  }

  override base(): Iterable<T> {
    return this.items;
  }

  override origin(): unknown {
    return this.items;
  }
}

/** An array, a typed array, or the code units of a string. */
export class ArrayView<T> extends IterableView<T> {
  declare readonly items: ArrayLike<T> & Iterable<T>;

  constructor(
    items: ArrayLike<T> & Iterable<T>,
    name?: string,
    flags = INDEXED | CONTIGUOUS | WRITABLE,
  ) {
    super(items, name, flags);
  }

  override extent(): number {
    return this.items.length;
  }

  override reader(): Reader<T> {
    const items = this.items;
    return (position) => (position < items.length ? items[position] : END);
  }

  override drive(line: Stage): boolean {
    const items = this.items;
    // The loop stands twice, because one that sees too many kinds of array gets slow for all.
    if (Array.isArray(items)) {
      for (let index = 0; index < items.length; index++)
        if (feed(line, items[index], index)) return true;
    } else {
      for (let index = 0; index < items.length; index++)
        if (feed(line, items[index], index)) return true;
    }
    return false;
  }

  override slot(index: number): Slot {
    const items = this.items as T[];
    return [
      items,
      index,
      (value) => {
        items[index] = value;
      },
    ];
  }
}

/** Wraps the `argument` of the function `name` in a view, unless it is one. */
export function asView<T>(name: string, range: Iterable<T>, argument = 'range'): View<T> {
  // The rest would find a view too, but by lookups that are slow once they have met many classes.
  if (range instanceof View) return range;
  if (isIndexed(range)) return new ArrayView(range);
  if (range == null || typeof range[Symbol.iterator] !== 'function') {
    throw new TypeError(message(name, argument, 'iterable', range));
  }
  return (range as View<T>).isRangefuseView ? (range as View<T>) : new IterableView(range);
}

/** As `asView`, for a function that must reach the end of its range. */
export function asFiniteView<T>(name: string, range: Iterable<T>, argument = 'range'): View<T> {
  const view = asView(name, range, argument);
  if (view.flags & ENDLESS) throw endlessError(name, argument);
  return view;
}

/** As `asView`, but an object that is not iterable gives the entries that it has now. */
export function asPairsView<T>(name: string, source: unknown): View<T> {
  const range = source as Iterable<T>;
  const isRecord =
    typeof range === 'object' && range !== null && typeof range[Symbol.iterator] !== 'function';
  return isRecord
    ? new ArrayView(Object.entries(range) as T[], 'source', INDEXED)
    : asView(name, range);
}
