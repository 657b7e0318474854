import type { Callback } from '../../core/arguments/callback.js';
import { withCallback } from '../../core/arguments/forms.js';
import { eachResult } from '../core/traversal/each.js';
import type { AsyncGuarded, AsyncGuardedInput } from '../core/types/narrowing.js';
import type { AsyncElementOf, AsyncInputWithin, AsyncRange } from '../core/types/ranges.js';
import { readable } from '../core/view/view.js';

async function partitionOf(range: unknown, test: Callback<unknown>): Promise<unknown[][]> {
  const passed: unknown[] = [];
  const failed: unknown[] = [];
  await eachResult(readable('partition', range), test, (passes, value) => {
    if (passes) passed.push(value);
    else failed.push(value);
  });
  return [passed, failed];
}

/**
 * The elements that pass `test`, and those that fail it. A type guard narrows both.
 *
 * @example
 * await partition([1, 2, 3], async (x) => x % 2 === 1); // => [[1, 3], [2]]
 */
export function partition<T, S extends T>(
  test: (value: T, index: number) => value is S,
): {
  step<R, E extends S = S>(
    range: AsyncGuardedInput<T, E, R>,
  ): Promise<[AsyncGuarded<S, E, R>[], Exclude<AsyncElementOf<R>, S>[]]>;
}['step'];
export function partition<T>(
  test: Callback<T>,
): { step<E extends T>(range: AsyncInputWithin<T, E>): Promise<[E[], E[]]> }['step'];
export function partition<R extends AsyncRange<unknown>, S extends AsyncElementOf<R>>(
  range: R,
  test: (value: AsyncElementOf<R>, index: number) => value is S,
): Promise<[S[], Exclude<AsyncElementOf<R>, S>[]]>;
export function partition<R extends AsyncRange<unknown>>(
  range: R,
  test: Callback<AsyncElementOf<R>>,
): Promise<[AsyncElementOf<R>[], AsyncElementOf<R>[]]>;
export function partition(...args: unknown[]): unknown {
  return withCallback('partition', 'test', args, partitionOf);
}
