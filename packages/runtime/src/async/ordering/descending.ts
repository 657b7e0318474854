import type { Callback } from '../../core/arguments/callback.js';
import { descending as turn } from '../../ordering/descending.js';
import type { SortKey } from '../../ordering/keys.js';
import type { AsyncCallback } from '../core/types/callbacks.js';

/**
 * Turns the direction of a key of `sortBy`, `minBy` or `maxBy` round. The key may be async.
 *
 * @example
 * await sortBy(['a', 'ccc', 'bb'], descending(async (word) => word.length)); // => ['ccc', 'bb', 'a']
 */
export function descending<T>(key: AsyncCallback<T, SortKey>): AsyncCallback<T, SortKey> {
  return turn(key as Callback<T, SortKey>);
}
