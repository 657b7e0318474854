import type { Compare } from '../core/arguments/callback.js';
import { withOptionalCallback } from '../core/arguments/forms.js';
import { collect } from '../core/traversal/collect.js';
import type { Within } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';
import { orderOf } from '../ordering/compare.js';

function sortOf<T>(range: Iterable<T>, compare: Compare<T> | undefined): T[] {
  return collect(asFiniteView('sort', range)).sort(orderOf('sort', compare));
}

/**
 * A new array of the elements, stably sorted by `compare` or else by `<`.
 *
 * @example
 * sort([10, 9, 1]); // => [1, 9, 10]
 * pipe([1, 3, 2], sort((a, b) => b - a), take(2), toArray); // => [3, 2]
 */
export function sort(): <T>(range: Iterable<T>) => T[];
export function sort<T>(compare: Compare<T>): <E extends T>(range: Iterable<Within<T, E>>) => E[];
export function sort<T>(range: Iterable<T>, compare?: Compare<T>): T[];
export function sort(...args: unknown[]): unknown {
  return withOptionalCallback('sort', 'compare', args, sortOf);
}
