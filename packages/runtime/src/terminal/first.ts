import { nullary } from '../core/arguments/forms.js';
import { END } from '../core/traversal/reader.js';
import { traverse } from '../core/traversal/traversal.js';
import type { ItemOf } from '../core/types/elements.js';
import type { IterableOf, RangeOrNothing, SyncIterable } from '../core/types/ranges.js';
import { asView } from '../core/view/as-view.js';

function firstOf<T>(range: Iterable<T>): T | undefined {
  const value = traverse(asView('first', range), (read) => read(0));
  return value === END ? undefined : value;
}

/**
 * The first element, or `undefined`.
 *
 * @example
 * pipe(iota(1), filter((x) => x % 7 === 0), first); // => 7
 */
export function first<T, A extends unknown[] = [Iterable<T>], Z = never>(
  ...args: RangeOrNothing<A, SyncIterable<ItemOf<T, A[0], Z>>>
): A extends [] ? <U>(range: IterableOf<U>) => U | undefined : ItemOf<T, A[0], Z> | undefined;
export function first(...args: unknown[]): unknown {
  return nullary(args, firstOf);
}
