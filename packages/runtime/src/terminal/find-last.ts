import { FilterView } from '../adaptor/filter.js';
import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import { RANDOM_ACCESS } from '../core/capabilities/flags.js';
import { BACK, END } from '../core/traversal/reader.js';
import { traverse } from '../core/traversal/traversal.js';
import type { Fn, Verdict } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { Guarded } from '../core/types/narrowing.js';
import type { AnyRange, RangeWithin } from '../core/types/ranges.js';
import type { ElementTerminal } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';
import { last } from './last.js';

function findLastOf<T>(range: Iterable<T>, test: Callback<T>): T | undefined {
  const view = asFiniteView('findLast', range);
  const passing = new FilterView('findLast', view, test);
  if (!(view.flags & RANDOM_ACCESS)) return last(passing);
  const value = traverse(passing, (read) => read(BACK), true);
  return value === END ? undefined : value;
}

/**
 * The last element that passes `test`, or `undefined`. An indexed view is searched from the back,
 * and any other is read to its end.
 *
 * @example
 * findLast([1, 8, 9, 2], (x) => x > 5); // => 9
 */
export function findLast<T, S extends T>(
  test: (value: T, index: number) => value is S,
): { step<R, E extends S = S>(range: RangeWithin<T, E, R>): Guarded<S, E, R> | undefined }['step'];
export function findLast<T, B = unknown>(test: Fn<T, Verdict<B>>): ElementTerminal<T>;
export function findLast<T, S extends ItemOf<T, R, Z>, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  test: (value: ItemOf<T, R, Z>, index: number) => value is S,
): S | undefined;
export function findLast<T, R = Iterable<T>, Z = never, B = unknown>(
  range: AnyRange<T, R, Z>,
  test: Fn<ItemOf<T, R, Z>, Verdict<B>>,
): ItemOf<T, R, Z> | undefined;
export function findLast(...args: unknown[]): unknown {
  return withCallback('findLast', 'test', args, findLastOf);
}
