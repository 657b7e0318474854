import type { Callback } from '../../core/arguments/callback.js';
import { withCallback } from '../../core/arguments/forms.js';
import { eachResult } from '../core/traversal/each.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { AsyncTerminal } from '../core/types/steps.js';
import { readable } from '../core/view/view.js';

async function countIfOf(range: unknown, test: Callback<unknown>): Promise<number> {
  let total = 0;
  await eachResult(readable('countIf', range), test, (passed) => {
    if (passed) total++;
  });
  return total;
}

/**
 * The number of elements that pass `test`.
 *
 * @example
 * await countIf([1, 2, 4], async (x) => x % 2 === 0); // => 2
 */
export function countIf<T>(test: Callback<T>): AsyncTerminal<T, number>;
export function countIf<R extends AsyncRange<unknown>>(
  range: R,
  test: Callback<AsyncElementOf<R>>,
): Promise<number>;
export function countIf(...args: unknown[]): unknown {
  return withCallback('countIf', 'test', args, countIfOf);
}
