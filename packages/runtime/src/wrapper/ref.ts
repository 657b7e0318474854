import type { CapabilitiesOf } from '../core/capabilities/capabilities.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import { asView } from '../core/view/as-view.js';
import type { NoArray, View } from '../core/view/view.js';
import { SameView } from './same-view.js';

/**
 * What `ref` gives: a view whose `base()` is the range itself, of type `R`.
 *
 * @example
 * const view: RefView<number, number[]> = ref([1, 2]);
 * view.base().length; // => 2
 */
export type RefView<T, R extends Iterable<unknown>> = LazyRefView<T, R, NoArray>;

interface LazyRefView<T, R extends Iterable<unknown>, _Note> extends View<T, CapabilitiesOf<R>> {
  base(): R;
}

/**
 * A view that aliases `range`: it sees changes to it, and writes through to it.
 *
 * @example
 * const items = [1, 2];
 * const view = ref(items);
 * items.push(3);
 * [view.size(), view.base() === items]; // => [3, true]
 */
export function ref<T, R extends Iterable<unknown>, Z = never>(
  range: AnyRange<T, R, Z>,
): RefView<ItemOf<T, R, Z>, R>;
export function ref<T>(range: Iterable<T>): View<T> {
  const view = asView('ref', range);
  return view === range ? new SameView<T>('ref', view.flags, view) : view;
}
