import { nullary } from '../core/arguments/forms.js';
import { collect } from '../core/traversal/collect.js';
import type { ItemOf } from '../core/types/elements.js';
import type { IterableOf, RangeOrNothing, SyncIterable } from '../core/types/ranges.js';
import { asFiniteView } from '../core/view/as-view.js';

function toArrayOf<T>(range: Iterable<T>): T[] {
  return collect(asFiniteView('toArray', range));
}

/**
 * Collects the elements into a new array.
 *
 * @example
 * toArray(iota(0, 3)); // => [0, 1, 2]
 * pipe('ab', toArray); // => ['a', 'b']
 */
export function toArray<T, A extends unknown[] = [Iterable<T>], Z = never>(
  ...args: RangeOrNothing<A, SyncIterable<ItemOf<T, A[0], Z>>>
): A extends [] ? <U>(range: IterableOf<U>) => U[] : ItemOf<T, A[0], Z>[];
export function toArray(...args: unknown[]): unknown {
  return nullary(args, toArrayOf);
}
