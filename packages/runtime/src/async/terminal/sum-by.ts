import type { Callback } from '../../core/arguments/callback.js';
import { withCallback } from '../../core/arguments/forms.js';
import type { AsyncCallback } from '../core/types/callbacks.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { AsyncTerminal } from '../core/types/steps.js';
import { addUp } from './sum.js';

async function sumByOf(range: unknown, fn: Callback<unknown>): Promise<number> {
  return (await addUp('sumBy', range, fn)).total;
}

/**
 * The sum of what `fn` gives for each element; 0 if there are none.
 *
 * @example
 * await sumBy(['a', 'bcd'], async (word) => word.length); // => 4
 */
export function sumBy<T>(fn: AsyncCallback<T, number>): AsyncTerminal<T, number>;
export function sumBy<R extends AsyncRange<unknown>>(
  range: R,
  fn: AsyncCallback<AsyncElementOf<R>, number>,
): Promise<number>;
export function sumBy(...args: unknown[]): unknown {
  return withCallback('sumBy', 'fn', args, sumByOf);
}
