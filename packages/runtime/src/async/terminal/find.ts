import type { Callback } from '../../core/arguments/callback.js';
import { withCallback } from '../../core/arguments/forms.js';
import { eachResult } from '../core/traversal/each.js';
import type { AsyncGuarded, AsyncGuardedInput } from '../core/types/narrowing.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { AsyncElementTerminal } from '../core/types/steps.js';
import { readable } from '../core/view/view.js';

async function findOf(range: unknown, test: Callback<unknown>): Promise<unknown> {
  let found: unknown;
  await eachResult(readable('find', range), test, (passed, value) => {
    if (passed) found = value;
    return !!passed;
  });
  return found;
}

/**
 * The first element that passes `test`, or `undefined`.
 *
 * @example
 * await find([1, 8, 9], async (x) => x > 5); // => 8
 */
export function find<T, S extends T>(
  test: (value: T, index: number) => value is S,
): {
  step<R, E extends S = S>(
    range: AsyncGuardedInput<T, E, R>,
  ): Promise<AsyncGuarded<S, E, R> | undefined>;
}['step'];
export function find<T>(test: Callback<T>): AsyncElementTerminal<T>;
export function find<R extends AsyncRange<unknown>, S extends AsyncElementOf<R>>(
  range: R,
  test: (value: AsyncElementOf<R>, index: number) => value is S,
): Promise<S | undefined>;
export function find<R extends AsyncRange<unknown>>(
  range: R,
  test: Callback<AsyncElementOf<R>>,
): Promise<AsyncElementOf<R> | undefined>;
export function find(...args: unknown[]): unknown {
  return withCallback('find', 'test', args, findOf);
}
