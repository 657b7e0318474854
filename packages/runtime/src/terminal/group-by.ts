import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { Fn } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, IterableWithin } from '../core/types/ranges.js';
import { asFiniteView } from '../core/view/as-view.js';

function groupByOf<T, K>(range: Iterable<T>, key: Callback<T, K>): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  each(asFiniteView('groupBy', range), (value, index) => {
    const name = key(value, index);
    const group = groups.get(name);
    if (group) group.push(value);
    else groups.set(name, [value]);
  });
  return groups;
}

/**
 * A Map from each `key` to the array of elements that have it, in order of first appearance.
 *
 * @example
 * groupBy([1, 2, 3], (x) => x % 2); // => new Map([[1, [1, 3]], [0, [2]]])
 */
export function groupBy<T, K>(
  key: Fn<T, K>,
): { step<E extends T>(range: IterableWithin<T, E>): Map<K, E[]> }['step'];
export function groupBy<T, K, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  key: Fn<ItemOf<T, R, Z>, K>,
): Map<K, ItemOf<T, R, Z>[]>;
export function groupBy(...args: unknown[]): unknown {
  return withCallback('groupBy', 'key', args, groupByOf);
}
