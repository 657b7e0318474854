import { asView } from '../core/as-view.js';
import type { Callback } from '../core/callback.js';
import { withCallback } from '../core/forms.js';
import { tally } from '../core/tally.js';

function someOf<T>(range: Iterable<T>, test: Callback<T>): boolean {
  return tally(asView('some', range), true, test).count > 0;
}

/**
 * Whether any element passes `test`. It stops at the first that does.
 *
 * @example
 * some(iota(0), (x) => x > 5); // => true
 */
export function some<T>(range: Iterable<T>, test: Callback<T>): boolean;
export function some<T>(test: Callback<T>): (range: Iterable<T>) => boolean;
export function some(...args: unknown[]): unknown {
  return withCallback('some', 'test', args, someOf);
}
