import { asView } from '../core/as-view.js';
import type { CapabilitiesOf } from '../core/capabilities.js';
import { nullary } from '../core/forms.js';
import type { ElementOf, RangeOf, RangeOrNothing } from '../core/steps.js';
import type { View } from '../core/view.js';
import { FlatMapView } from './flat-map.js';

function flattenRange<T>(range: Iterable<Iterable<T>>): View<T> {
  return new FlatMapView('flatten', asView('flatten', range), (inner) => inner, 'each element');
}

/**
 * The elements of each inner range, in order. C++ calls it `join`.
 *
 * @example
 * toArray(flatten([[1, 2], [], [3]])); // => [1, 2, 3]
 */
export function flatten<T extends Iterable<unknown>, A extends unknown[] = [Iterable<T>]>(
  ...args: RangeOrNothing<A, Iterable<T>>
): A extends []
  ? <U extends Iterable<unknown>, R>(
      range: RangeOf<U, R>,
    ) => View<ElementOf<U>, CapabilitiesOf<R, 'forward'>>
  : View<ElementOf<T>, CapabilitiesOf<A[0], 'forward'>>;
export function flatten(...args: unknown[]): unknown {
  return nullary(args, flattenRange);
}
