import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import { firstPassing } from '../core/traversal/counting.js';
import type { Fn, Verdict } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { Guarded } from '../core/types/narrowing.js';
import type { AnyRange, RangeWithin } from '../core/types/ranges.js';
import type { ElementTerminal } from '../core/types/steps.js';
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
  test: (value: T, index: number) => value is S,
): { step<R, E extends S = S>(range: RangeWithin<T, E, R>): Guarded<S, E, R> | undefined }['step'];
export function find<T, B = unknown>(test: Fn<T, Verdict<B>>): ElementTerminal<T>;
export function find<T, S extends ItemOf<T, R, Z>, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  test: (value: ItemOf<T, R, Z>, index: number) => value is S,
): S | undefined;
export function find<T, R = Iterable<T>, Z = never, B = unknown>(
  range: AnyRange<T, R, Z>,
  test: Fn<ItemOf<T, R, Z>, Verdict<B>>,
): ItemOf<T, R, Z> | undefined;
export function find(...args: unknown[]): unknown {
  return withCallback('find', 'test', args, findOf);
}
