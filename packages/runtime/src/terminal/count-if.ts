import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import { countPassing } from '../core/traversal/counting.js';
import type { Fn, Verdict } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';
import { ArrayView } from '../core/view/container-views.js';

function countIfOf<T>(range: Iterable<T>, test: Callback<T>): number {
  const view = asFiniteView('countIf', range);
  const items = view instanceof ArrayView && view.items;
  if (!Array.isArray(items)) return countPassing(view, test);
  // With no step in front there is no line to walk.
  let count = 0;
  for (let index = 0; index < items.length; index++) if (test(items[index], index)) count++;
  return count;
}

/**
 * The number of elements that pass `test`.
 *
 * @example
 * countIf([1, 2, 4], (x) => x % 2 === 0); // => 2
 */
export function countIf<T, B = unknown>(test: Fn<T, Verdict<B>>): Terminal<T, number>;
export function countIf<T, R = Iterable<T>, Z = never, B = unknown>(
  range: AnyRange<T, R, Z>,
  test: Fn<ItemOf<T, R, Z>, Verdict<B>>,
): number;
export function countIf(...args: unknown[]): unknown {
  return withCallback('countIf', 'test', args, countIfOf);
}
