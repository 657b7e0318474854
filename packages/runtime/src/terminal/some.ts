import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import { firstPassing } from '../core/traversal/counting.js';
import type { Fn, Verdict } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asView } from '../core/view/as-view.js';

function someOf<T>(range: Iterable<T>, test: Callback<T>): boolean {
  return firstPassing(asView('some', range), test).count > 0;
}

/**
 * Whether any element passes `test`. It stops at the first that does.
 *
 * @example
 * some(iota(0), (x) => x > 5); // => true
 */
export function some<T, B = unknown>(test: Fn<T, Verdict<B>>): Terminal<T, boolean>;
export function some<T, R = Iterable<T>, Z = never, B = unknown>(
  range: AnyRange<T, R, Z>,
  test: Fn<ItemOf<T, R, Z>, Verdict<B>>,
): boolean;
export function some(...args: unknown[]): unknown {
  return withCallback('some', 'test', args, someOf);
}
