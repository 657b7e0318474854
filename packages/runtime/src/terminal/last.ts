import { nullary } from '../core/arguments/forms.js';
import { RANDOM_ACCESS } from '../core/capabilities/flags.js';
import { each } from '../core/traversal/each.js';
import { END } from '../core/traversal/reader.js';
import { traverse } from '../core/traversal/traversal.js';
import type { ItemOf } from '../core/types/elements.js';
import type { IterableOf, RangeOrNothing, SyncIterable } from '../core/types/ranges.js';
import { asFiniteView } from '../core/view/as-view.js';

function lastOf<T>(range: Iterable<T>): T | undefined {
  const view = asFiniteView('last', range);
  if (view.flags & RANDOM_ACCESS) {
    const size = view.extent();
    const value = traverse(view, (read) => (size > 0 ? read(size - 1) : END), true);
    return value === END ? undefined : value;
  }
  let found: T | undefined;
  each(view, (value) => {
    found = value;
  });
  return found;
}

/**
 * The last element, or `undefined`. An indexed view computes no other.
 *
 * @example
 * last(iota(0, 1e15)); // => 1e15 - 1
 */
export function last<T, A extends unknown[] = [Iterable<T>], Z = never>(
  ...args: RangeOrNothing<A, SyncIterable<ItemOf<T, A[0], Z>>>
): A extends [] ? <U>(range: IterableOf<U>) => U | undefined : ItemOf<T, A[0], Z> | undefined;
export function last(...args: unknown[]): unknown {
  return nullary(args, lastOf);
}
