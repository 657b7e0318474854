import { CONTIGUOUS, FORWARD, INDEXED, SIZED, WRITABLE } from '../capabilities/flags.js';
import type { Slot } from '../places/place.js';
import { feedIndexed, feedIterable } from '../traversal/feed-items.js';
import { readIterable } from '../traversal/iterator-reader.js';
import { END, type Reader, type Scope } from '../traversal/reader.js';
import { handOver, type Stage } from '../traversal/stage.js';
import { View } from './view.js';

/** What a container that is read by its iterator can do. An unknown one counts as single-pass. */
function containerFlags(items: Iterable<unknown>): number {
  if (items instanceof Map || items instanceof Set) return FORWARD | SIZED;
  const isText = typeof items === 'string';
  return isText || Array.isArray(items) || ArrayBuffer.isView(items) ? FORWARD : 0;
}

/** A view of a container that is not itself a view. */
export class IterableView<T> extends View<T> {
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
    return feedIterable(line, this.items);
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
    // It stands twice, because code that meets too many kinds of array is slow for all.
    return Array.isArray(items)
      ? (position) => (position < items.length ? items[position] : END)
      : (position) => (position < items.length ? items[position] : END);
  }

  override drive(line: Stage): boolean {
    const items = this.items;
    return !handOver(line, items) && feedIndexed(line, items);
  }

  override slot(index: number): Slot {
    const items = this.items as T[];
    return {
      container: items,
      key: index,
      write(value: T): void {
        items[index] = value;
      },
    };
  }
}
