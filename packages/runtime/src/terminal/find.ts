import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import { firstPassing } from '../core/traversal/counting.js';
import type { Within } from '../core/types/steps.js';
import { asView } from '../core/view/as-view.js';

function findOf<T>(range: Iterable<T>, test: Callback<T>): T | undefined {
  return firstPassing(asView('find', range), test).found;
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
