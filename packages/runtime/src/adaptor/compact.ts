import { nullary } from '../core/arguments/forms.js';
import type { CapabilitiesOf, Filtered } from '../core/capabilities/capabilities.js';
import type { ItemOf } from '../core/types/elements.js';
import type { Truthy } from '../core/types/narrowing.js';
import type { RangeOrNothing, StepRange, SyncIterable } from '../core/types/ranges.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { FilterView } from './filter.js';

function compactRange<T>(range: Iterable<T>): View<T> {
  return new FilterView('compact', asView('compact', range), (value) => value);
}

/**
 * The truthy elements. It drops 0 and `''` too; `filterMap` drops only `null` and `undefined`.
 *
 * @example
 * toArray(compact([0, 1, null, 2, ''])); // => [1, 2]
 */
export function compact<T, A extends unknown[] = [Iterable<T>], Z = never>(
  ...args: RangeOrNothing<A, SyncIterable<ItemOf<T, A[0], Z>>>
): A extends []
  ? <U, R>(range: StepRange<U, R>) => View<Truthy<U>, CapabilitiesOf<R, Filtered>>
  : View<Truthy<ItemOf<T, A[0], Z>>, CapabilitiesOf<A[0], Filtered>>;
export function compact(...args: unknown[]): unknown {
  return nullary(args, compactRange);
}
