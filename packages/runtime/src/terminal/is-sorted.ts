import type { Compare } from '../core/arguments/callback.js';
import { withOptionalCallback } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { Comparator } from '../core/types/comparator.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, SyncIterable } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asView } from '../core/view/as-view.js';
import { comesBefore } from '../ordering/comes-before.js';

function isSortedOf<T>(range: Iterable<T>, compare: Compare<T> | undefined): boolean {
  let previous: T;
  return !each(asView('isSorted', range), (value, index) => {
    if (index > 0 && comesBefore(value, previous, compare)) return true;
    previous = value;
    return false;
  });
}

/**
 * Whether no element comes before the one in front of it, by `compare` or else as `sort` orders
 * them. It stops at the first that does.
 *
 * @example
 * isSorted([1, 2, 2, 10]); // => true
 * pipe([1, 2], isSorted((a, b) => b - a)); // => false
 */
export function isSorted<T, P extends unknown[] = []>(
  compare?: Comparator<T, P>,
): Terminal<T, boolean>;
export function isSorted<T, R = Iterable<T>, P extends unknown[] = [], Z = never>(
  range: AnyRange<T, R, Z>,
  compare?: Comparator<ItemOf<T, R, Z>, P>,
): boolean;
/** The last signature is what `pipe` sees of a bare `isSorted`. */
export function isSorted(range: SyncIterable<unknown>): boolean;
export function isSorted(...args: unknown[]): unknown {
  return withOptionalCallback('isSorted', 'compare', args, isSortedOf);
}
