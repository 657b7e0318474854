import type { Callback } from '../../core/arguments/callback.js';
import { withCallback } from '../../core/arguments/forms.js';
import { eachResult } from '../core/traversal/each.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { AsyncTerminal } from '../core/types/steps.js';
import { readable } from '../core/view/view.js';

async function someOf(range: unknown, test: Callback<unknown>): Promise<boolean> {
  return await eachResult(readable('some', range), test, (passed) => !!passed);
}

/**
 * Whether any element passes `test`. It stops at the first that does.
 *
 * @example
 * await some([1, 8], async (x) => x > 5); // => true
 */
export function some<T>(test: Callback<T>): AsyncTerminal<T, boolean>;
export function some<R extends AsyncRange<unknown>>(
  range: R,
  test: Callback<AsyncElementOf<R>>,
): Promise<boolean>;
export function some(...args: unknown[]): unknown {
  return withCallback('some', 'test', args, someOf);
}
