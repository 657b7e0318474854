import { nullary } from '../core/arguments/forms.js';
import type { CapabilitiesOf, Indexed } from '../core/capabilities/capabilities.js';
import type { ItemOf } from '../core/types/elements.js';
import type { RangeOrNothing, StepRange, SyncIterable } from '../core/types/ranges.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { MapView } from './map.js';

function numbered<T>(value: T, index: number): [number, T] {
  return [index, value];
}

function enumerateRange<T>(range: Iterable<T>): View<[number, T]> {
  return new MapView('enumerate', asView('enumerate', range), numbered<T>);
}

/**
 * Pairs each element with its position, as `[index, value]`.
 *
 * @example
 * toArray(enumerate(['a', 'b'])); // => [[0, 'a'], [1, 'b']]
 */
export function enumerate<T, A extends unknown[] = [Iterable<T>], Z = never>(
  ...args: RangeOrNothing<A, SyncIterable<ItemOf<T, A[0], Z>>>
): A extends []
  ? <U, R>(range: StepRange<U, R>) => View<[number, U], CapabilitiesOf<R, Indexed>>
  : View<[number, ItemOf<T, A[0], Z>], CapabilitiesOf<A[0], Indexed>>;
export function enumerate(...args: unknown[]): unknown {
  return nullary(args, enumerateRange);
}
