import { asFiniteView } from '../core/as-view.js';
import type { Callback } from '../core/callback.js';
import { each } from '../core/each.js';
import { withCallback } from '../core/forms.js';

function countIfOf<T>(range: Iterable<T>, test: Callback<T>): number {
  let total = 0;
  each(asFiniteView('countIf', range), (value, index) => {
    if (test(value, index)) total++;
  });
  return total;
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
