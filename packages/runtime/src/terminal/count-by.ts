import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { Fn } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';

function countByOf<T, K>(range: Iterable<T>, key: Callback<T, K>): Map<K, number> {
  const counts = new Map<K, number>();
  each(asFiniteView('countBy', range), (value, index) => {
    const name = key(value, index);
    counts.set(name, (counts.get(name) ?? 0) + 1);
  });
  return counts;
}

/**
 * A Map from each `key` to the number of elements that have it, in order of first appearance.
 *
 * @example
 * countBy([1, 2, 3], (x) => x % 2); // => new Map([[1, 2], [0, 1]])
 */
export function countBy<T, K>(key: Fn<T, K>): Terminal<T, Map<K, number>>;
export function countBy<T, K, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  key: Fn<ItemOf<T, R, Z>, K>,
): Map<K, number>;
export function countBy(...args: unknown[]): unknown {
  return withCallback('countBy', 'key', args, countByOf);
}
