import type { Compare } from '../core/arguments/callback.js';
import { withOptionalCallback } from '../core/arguments/forms.js';
import { collect } from '../core/traversal/collect.js';
import type { Comparator } from '../core/types/comparator.js';
import type { AnyRange, ArrayTerminal, ItemOf, StepRange } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';
import { sortValues } from '../ordering/compare.js';

function sortOf<T>(range: Iterable<T>, compare: Compare<T> | undefined): T[] {
  return sortValues(collect(asFiniteView('sort', range)), compare);
}

/**
 * A new array of the elements, stably sorted by `compare` or else by `<`, which puts `undefined`,
 * `null` and `NaN` last.
 *
 * @example
 * sort([10, 9, 1]); // => [1, 9, 10]
 * pipe([1, 3, 2], sort((a, b) => b - a), take(2), toArray); // => [3, 2]
 */
export function sort(): <T, R = Iterable<T>>(range: StepRange<T, R>) => T[];
export function sort<T, P extends unknown[] = []>(compare: Comparator<T, P>): ArrayTerminal<T>;
export function sort<T, R = Iterable<T>, P extends unknown[] = [], Z = never>(
  range: AnyRange<T, R, Z>,
  compare?: Comparator<ItemOf<T, R, Z>, P>,
): ItemOf<T, R, Z>[];
/** Never called. It tells `pipe` what a bare `sort` gives. */
// biome-ignore lint/suspicious/noExplicitAny: the next step must fit before the elements are known
export function sort(this: { gives: 'array' }, range: Iterable<any>): unknown[];
export function sort(...args: unknown[]): unknown {
  return withOptionalCallback('sort', 'compare', args, sortOf);
}
