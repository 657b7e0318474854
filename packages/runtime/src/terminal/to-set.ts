import { nullary } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { ItemOf } from '../core/types/elements.js';
import type { IterableOf, RangeOrNothing, SyncIterable } from '../core/types/ranges.js';
import { asFiniteView } from '../core/view/as-view.js';

function toSetOf<T>(range: Iterable<T>): Set<T> {
  const set = new Set<T>();
  each(asFiniteView('toSet', range), (value) => set.add(value));
  return set;
}

/**
 * Collects the elements into a new Set.
 *
 * @example
 * toSet([1, 2, 1]); // => new Set([1, 2])
 */
export function toSet<T, A extends unknown[] = [Iterable<T>], Z = never>(
  ...args: RangeOrNothing<A, SyncIterable<ItemOf<T, A[0], Z>>>
): A extends [] ? <U>(range: IterableOf<U>) => Set<U> : Set<ItemOf<T, A[0], Z>>;
export function toSet(...args: unknown[]): unknown {
  return nullary(args, toSetOf);
}
