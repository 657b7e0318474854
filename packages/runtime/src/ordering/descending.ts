import type { Callback } from '../core/arguments/callback.js';
import { checkFunction } from '../core/arguments/checks.js';
import { isDescending, type SortKey } from './keys.js';

/**
 * Turns the direction of a key of `sortBy`, `minBy` or `maxBy` round. Missing keys stay last.
 *
 * @example
 * sortBy(['a', 'ccc', 'bb'], descending((word) => word.length)); // => ['ccc', 'bb', 'a']
 */
export function descending<T>(key: Callback<T, SortKey>): Callback<T, SortKey> {
  checkFunction('descending', 'key', key);
  const turned: Callback<T, SortKey> = (value, index) => key(value, index);
  return Object.assign(turned, { descending: !isDescending(key) });
}
