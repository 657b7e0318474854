import type { Capability } from '../core/capabilities/capabilities.js';
import { collect } from '../core/traversal/collect.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import { asFiniteView } from '../core/view/as-view.js';
import { ArrayView } from '../core/view/container-views.js';
import type { View } from '../core/view/view.js';

/**
 * A view of a private copy of `range`, which it makes at once.
 *
 * @example
 * const items = [1, 2];
 * const copied = owning(items);
 * items[0] = 10;
 * copied.front(); // => 1
 */
export function owning<T, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
): View<ItemOf<T, R, Z>, Capability>;
export function owning<T>(range: Iterable<T>): View<T> {
  return new ArrayView(collect(asFiniteView('owning', range)), 'owning');
}
