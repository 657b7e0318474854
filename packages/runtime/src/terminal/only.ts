import { nullary } from '../core/arguments/forms.js';
import { END } from '../core/traversal/reader.js';
import { traverse } from '../core/traversal/traversal.js';
import type { ItemOf } from '../core/types/elements.js';
import type { IterableOf, RangeOrNothing, SyncIterable } from '../core/types/ranges.js';
import { asView } from '../core/view/as-view.js';

function onlyOf<T>(range: Iterable<T>): T | undefined {
  return traverse(asView('only', range), (read) => {
    const value = read(0);
    return value !== END && read(1) === END ? value : undefined;
  });
}

/**
 * The element if there is exactly one, and otherwise `undefined`. It pulls two at most.
 *
 * @example
 * only([7]); // => 7
 * pipe([7, 8], only); // => undefined
 */
export function only<T, A extends unknown[] = [Iterable<T>], Z = never>(
  ...args: RangeOrNothing<A, SyncIterable<ItemOf<T, A[0], Z>>>
): A extends [] ? <U>(range: IterableOf<U>) => U | undefined : ItemOf<T, A[0], Z> | undefined;
export function only(...args: unknown[]): unknown {
  return nullary(args, onlyOf);
}
