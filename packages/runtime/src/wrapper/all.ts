import type { CapabilitiesOf } from '../core/capabilities/capabilities.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

/**
 * A view of `range`: itself if it is a view, and otherwise its `ref`.
 *
 * @example
 * const items = [1, 2];
 * all(items).set(0, 10);
 * items; // => [10, 2]
 */
export function all<T, R, Z = never>(
  range: AnyRange<T, R, Z>,
): View<ItemOf<T, R, Z>, CapabilitiesOf<R>>;
export function all<T>(range: Iterable<T>): View<T> {
  return asView('all', range);
}
