import { nullary } from '../core/arguments/forms.js';
import type { Pairs } from '../core/types/pair-sources.js';
import type { KeyOf, PairCapabilities, ValueOf } from '../core/types/pairs.js';
import type { RangeOrNothing } from '../core/types/ranges.js';
import type { NoPairs, Unless } from '../core/types/refusals.js';
import type { View } from '../core/view/view.js';
import { mapPairs } from './map-values.js';

/**
 * The `[key, value]` pairs of an object, as `Object.entries` reads them, or of a range of pairs.
 *
 * @example
 * toArray(entries({ a: 1, b: 2 })); // => [['a', 1], ['b', 2]]
 */
export function entries<A extends unknown[]>(
  ...args: RangeOrNothing<A, Pairs & Unless<NoPairs<A[0]>>>
): A extends []
  ? <R extends Pairs>(
      source: R & Unless<NoPairs<R>>,
    ) => View<[KeyOf<R>, ValueOf<R>], PairCapabilities<R>>
  : View<[KeyOf<A[0]>, ValueOf<A[0]>], PairCapabilities<A[0]>>;
export function entries(...args: unknown[]): unknown {
  return nullary(args, (source) => mapPairs('entries', source, (value) => value));
}
