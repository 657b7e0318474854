import { asView } from '../core/as-view.js';
import type { Callback } from '../core/callback.js';
import { withCallback } from '../core/forms.js';
import type { Within } from '../core/steps.js';
import { tally } from '../core/tally.js';

function findOf<T>(range: Iterable<T>, test: Callback<T>): T | undefined {
  return tally(asView('find', range), true, test).found;
}

/**
 * The first element that passes `test`, or `undefined`.
 *
 * @example
 * find([1, 8, 9], (x) => x > 5); // => 8
 */
export function find<T, S extends T>(
  range: Iterable<T>,
  test: (value: T, index: number) => value is S,
): S | undefined;
export function find<T>(range: Iterable<T>, test: Callback<T>): T | undefined;
export function find<T, S extends T>(
  test: (value: T, index: number) => value is S,
): (range: Iterable<T>) => S | undefined;
export function find<T>(
  test: Callback<T>,
): <E extends T>(range: Iterable<Within<T, E>>) => E | undefined;
export function find(...args: unknown[]): unknown {
  return withCallback('find', 'test', args, findOf);
}
