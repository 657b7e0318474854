import { asView } from '../core/as-view.js';
import type { Callback } from '../core/callback.js';
import { each } from '../core/each.js';
import { withCallback } from '../core/forms.js';

function everyOf<T>(range: Iterable<T>, test: Callback<T>): boolean {
  return !each(asView('every', range), (value, index) => !test(value, index));
}

/**
 * Whether all elements pass `test`. It stops at the first that does not.
 *
 * @example
 * every([2, 3], (x) => x % 2 === 0); // => false
 */
export function every<T>(range: Iterable<T>, test: Callback<T>): boolean;
export function every<T>(test: Callback<T>): (range: Iterable<T>) => boolean;
export function every(...args: unknown[]): unknown {
  return withCallback('every', 'test', args, everyOf);
}
