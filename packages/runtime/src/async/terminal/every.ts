import type { Callback } from '../../core/arguments/callback.js';
import { withCallback } from '../../core/arguments/forms.js';
import { eachResult } from '../core/traversal/each.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { AsyncTerminal } from '../core/types/steps.js';
import { readable } from '../core/view/view.js';

async function everyOf(range: unknown, test: Callback<unknown>): Promise<boolean> {
  return !(await eachResult(readable('every', range), test, (passed) => !passed));
}

/**
 * Whether all elements pass `test`. It stops at the first that does not.
 *
 * @example
 * await every([2, 3], async (x) => x % 2 === 0); // => false
 */
export function every<T>(test: Callback<T>): AsyncTerminal<T, boolean>;
export function every<R extends AsyncRange<unknown>>(
  range: R,
  test: Callback<AsyncElementOf<R>>,
): Promise<boolean>;
export function every(...args: unknown[]): unknown {
  return withCallback('every', 'test', args, everyOf);
}
