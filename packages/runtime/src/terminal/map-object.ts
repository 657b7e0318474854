import { mapPairs } from '../adaptor/map-values.js';
import { withCallback } from '../core/arguments/forms.js';
import type { KeyOf, PlainObject, ValueOf } from '../core/types/pairs.js';
import { objectOf } from './to-object.js';

/**
 * A new object with the keys of an object, or of a range of pairs, and `fn(value, key)` as the values.
 *
 * @example
 * mapObject({ tea: 3, cake: 4 }, (euros) => euros * 100); // => { tea: 300, cake: 400 }
 */
export function mapObject<R extends Iterable<ArrayLike<unknown>> | PlainObject, U>(
  source: R,
  fn: (value: ValueOf<R>, key: KeyOf<R>) => U,
): { [P in keyof R]: U };
export function mapObject<R extends Iterable<ArrayLike<unknown>> | PlainObject, U>(
  fn: (value: ValueOf<R>, key: KeyOf<R>) => U,
): (source: R) => { [P in keyof R]: U };
export function mapObject(...args: unknown[]): unknown {
  return withCallback('mapObject', 'fn', args, (source, fn) =>
    objectOf('mapObject', mapPairs('mapObject', source, fn)),
  );
}
