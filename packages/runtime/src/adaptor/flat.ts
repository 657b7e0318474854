import { nullary } from '../core/arguments/forms.js';
import type { CapabilitiesOf } from '../core/capabilities/capabilities.js';
import type { ItemOf, RangeOrNothing, StepRange } from '../core/types/steps.js';
import { asView } from '../core/view/as-view.js';
import { spreadOf } from '../core/view/spread-of.js';
import type { View } from '../core/view/view.js';
import { FlatMapView } from './flat-map.js';

/**
 * What `flat` makes of an element of type `T`.
 *
 * @example
 * const name: Flat<string | string[]> = 'ada';
 */
export type Flat<T> = T extends readonly (infer E)[] ? E : T extends View<infer E> ? E : T;

function flatRange(range: Iterable<unknown>): View<unknown> {
  return new FlatMapView('flat', asView('flat', range), spreadOf, 'each element');
}

/**
 * Spreads the elements that are arrays or views, by one level, and keeps all others whole. Unlike
 * `flatten`, it does not split a string.
 *
 * @example
 * toArray(flat(['ada', ['alan', 'grace']])); // => ['ada', 'alan', 'grace']
 */
export function flat<T, A extends unknown[] = [Iterable<T>], Z = never>(
  ...args: RangeOrNothing<A, Iterable<ItemOf<T, A[0], Z>>>
): A extends []
  ? <U, R>(range: StepRange<U, R>) => View<Flat<U>, CapabilitiesOf<R, 'forward'>>
  : View<Flat<ItemOf<T, A[0], Z>>, CapabilitiesOf<A[0], 'forward'>>;
export function flat(...args: unknown[]): unknown {
  return nullary(args, flatRange);
}
