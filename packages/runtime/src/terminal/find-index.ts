import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { Fn, Verdict } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asView } from '../core/view/as-view.js';

function findIndexOf<T>(range: Iterable<T>, test: Callback<T>): number {
  let found = -1;
  each(asView('findIndex', range), (value, index) => {
    if (test(value, index)) found = index;
    return found >= 0;
  });
  return found;
}

/**
 * The position of the first element that passes `test`, or -1.
 *
 * @example
 * findIndex([1, 8, 9], (x) => x > 5); // => 1
 */
export function findIndex<T, B = unknown>(test: Fn<T, Verdict<B>>): Terminal<T, number>;
export function findIndex<T, R = Iterable<T>, Z = never, B = unknown>(
  range: AnyRange<T, R, Z>,
  test: Fn<ItemOf<T, R, Z>, Verdict<B>>,
): number;
export function findIndex(...args: unknown[]): unknown {
  return withCallback('findIndex', 'test', args, findIndexOf);
}
