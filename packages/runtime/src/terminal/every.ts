import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { Fn, Verdict } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asView } from '../core/view/as-view.js';

function everyOf<T>(range: Iterable<T>, test: Callback<T>): boolean {
  return !each(asView('every', range), (value, index) => !test(value, index));
}

/**
 * Whether all elements pass `test`. It stops at the first that does not.
 *
 * @example
 * every([2, 3], (x) => x % 2 === 0); // => false
 */
export function every<T, B = unknown>(test: Fn<T, Verdict<B>>): Terminal<T, boolean>;
export function every<T, R = Iterable<T>, Z = never, B = unknown>(
  range: AnyRange<T, R, Z>,
  test: Fn<ItemOf<T, R, Z>, Verdict<B>>,
): boolean;
export function every(...args: unknown[]): unknown {
  return withCallback('every', 'test', args, everyOf);
}
