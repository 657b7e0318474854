import { nullary } from '../core/arguments/forms.js';
import type { KeyOf, PairCapabilities, PlainObject, ValueOf } from '../core/types/pairs.js';
import type { RangeOrNothing, SyncIterable } from '../core/types/ranges.js';
import type { View } from '../core/view/view.js';
import { mapPairs } from './map-values.js';

/**
 * The `[key, value]` pairs of an object, as `Object.entries` reads them, or of a range of pairs.
 *
 * @example
 * toArray(entries({ a: 1, b: 2 })); // => [['a', 1], ['b', 2]]
 */
export function entries<A extends unknown[]>(
  ...args: RangeOrNothing<A, SyncIterable<ArrayLike<unknown>> | PlainObject>
): A extends []
  ? <R extends Iterable<ArrayLike<unknown>> | PlainObject>(
      source: R,
    ) => View<[KeyOf<R>, ValueOf<R>], PairCapabilities<R>>
  : View<[KeyOf<A[0]>, ValueOf<A[0]>], PairCapabilities<A[0]>>;
export function entries(...args: unknown[]): unknown {
  return nullary(args, (source) => mapPairs('entries', source, (value) => value));
}
