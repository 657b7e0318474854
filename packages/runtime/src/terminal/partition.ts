import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { Fn, Verdict } from '../core/types/callbacks.js';
import type { ElementOf, ItemOf } from '../core/types/elements.js';
import type { Guarded } from '../core/types/narrowing.js';
import type { AnyRange, IterableWithin, RangeWithin } from '../core/types/ranges.js';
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
export function partition<T, S extends T>(
  test: (value: T, index: number) => value is S,
): {
  step<R, E extends S = S>(
    range: RangeWithin<T, E, R>,
  ): [Guarded<S, E, R>[], Exclude<ElementOf<R>, S>[]];
}['step'];
export function partition<T, B = unknown>(
  test: Fn<T, Verdict<B>>,
): { step<E extends T>(range: IterableWithin<T, E>): [E[], E[]] }['step'];
export function partition<T, S extends ItemOf<T, R, Z>, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  test: (value: ItemOf<T, R, Z>, index: number) => value is S,
): [S[], Exclude<ItemOf<T, R, Z>, S>[]];
export function partition<T, R = Iterable<T>, Z = never, B = unknown>(
  range: AnyRange<T, R, Z>,
  test: Fn<ItemOf<T, R, Z>, Verdict<B>>,
): [ItemOf<T, R, Z>[], ItemOf<T, R, Z>[]];
export function partition(...args: unknown[]): unknown {
  return withCallback('partition', 'test', args, partitionOf);
}
