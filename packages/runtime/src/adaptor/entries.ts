import { nullary } from '../core/arguments/forms.js';
import type { View } from '../core/view/view.js';
import { mapPairs } from './map-values.js';

/**
 * The `[key, value]` pairs of an object, as `Object.entries` reads them, or of a range of pairs.
 *
 * @example
 * toArray(entries({ a: 1, b: 2 })); // => [['a', 1], ['b', 2]]
 */
export function entries(): (source: object) => View<[any, any]>;
export function entries(source: object): View<[any, any]>;
export function entries(...args: unknown[]): unknown {
  return nullary(args, (source) => mapPairs('entries', source, (value) => value));
}
