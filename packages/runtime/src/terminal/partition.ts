import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { Within } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';

function partitionOf<T>(range: Iterable<T>, test: Callback<T>): [T[], T[]] {
  const passed: T[] = [];
  const failed: T[] = [];
  each(asFiniteView('partition', range), (value, index) => {
    if (test(value, index)) passed.push(value);
    else failed.push(value);
  });
  return [passed, failed];
}

/**
 * The elements that pass `test`, and those that fail it. A type guard narrows both.
 *
 * @example
 * partition([1, 2, 3], (x) => x % 2 === 1); // => [[1, 3], [2]]
 */
export function partition<T>(range: Iterable<T>, test: Callback<T>): [T[], T[]];
export function partition<T>(
  test: Callback<T>,
): <E extends T>(range: Iterable<Within<T, E>>) => [E[], E[]];
export function partition(...args: unknown[]): unknown {
  return withCallback('partition', 'test', args, partitionOf);
}
