import type { Indexed } from '../core/capabilities/capabilities.js';
import { INDEXED } from '../core/capabilities/flags.js';
import type { Slot } from '../core/places/place.js';
import { END, type Reader } from '../core/traversal/reader.js';
import { View } from '../core/view/view.js';
import { checkMethods } from './methods.js';

/**
 * The base of your own indexed view or container. Define `size` and `read`. To make it writable,
 * also define `write`, and pass `'writable'` as `Extra`.
 *
 * @example
 * class Squares extends IndexedView<number> {
 *   size() {
 *     return 4;
 *   }
 *   read(index: number) {
 *     return index * index;
 *   }
 * }
 * toArray(reverse(new Squares())); // => [9, 4, 1, 0]
 */
export abstract class IndexedView<T, Extra extends 'writable' = never> extends View<
  T,
  Indexed | Extra
> {
  constructor() {
    super(new.target.name, INDEXED | checkMethods(new.target, ['size', 'read']));
  }

  /** The number of elements. */
  abstract override size(): number;

  /** The element at `index`, which is always in range. */
  abstract read(index: number): T;

  /** Replaces the element at `index`, which is always in range. */
  write?(index: number, value: T): void;

  override extent(): number {
    return this.size();
  }

  reader(): Reader<T> {
    return (position) => (position < this.size() ? this.read(position) : END);
  }

  override slot(index: number): Slot | undefined {
    return (
      this.write && { container: this, key: index, write: (value: T) => this.write?.(index, value) }
    );
  }
}
