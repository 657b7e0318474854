import { asFiniteView } from '../core/as-view.js';
import type { Callback } from '../core/callback.js';
import { withCallback } from '../core/forms.js';
import { tally } from '../core/tally.js';

function countIfOf<T>(range: Iterable<T>, test: Callback<T>): number {
  return tally(asFiniteView('countIf', range), false, test).count;
}

/**
 * The number of elements that pass `test`.
 *
 * @example
 * countIf([1, 2, 4], (x) => x % 2 === 0); // => 2
 */
export function countIf<T>(range: Iterable<T>, test: Callback<T>): number;
export function countIf<T>(test: Callback<T>): (range: Iterable<T>) => number;
export function countIf(...args: unknown[]): unknown {
  return withCallback('countIf', 'test', args, countIfOf);
}
