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
  const turned = (value: T, index: number): SortKey => key(value, index);
  turned.descending = !isDescending(key);
  return turned;
}
