import type { Callback } from '../../core/arguments/callback.js';
import { checkTotal } from '../../core/arguments/checks.js';
import { nullary } from '../../core/arguments/forms.js';
import { eachResult } from '../core/traversal/each.js';
import type { AsyncRange } from '../core/types/ranges.js';
import type { AsyncTerminal } from '../core/types/steps.js';
import { readable } from '../core/view/view.js';

/** The sum of the elements, or of what `fn` gives for them, and how many there are. */
export async function addUp(
  name: string,
  range: unknown,
  fn?: Callback<unknown>,
): Promise<{ total: number; count: number }> {
  const sums = { total: 0, count: 0 };
  await eachResult(readable(name, range), fn, (term) => {
    sums.total += term as number;
    sums.count++;
  });
  checkTotal(name, sums.total);
  return sums;
}

/**
 * The sum of the numbers; 0 if there are none.
 *
 * @example
 * await sum([1, Promise.resolve(2)]); // => 3
 */
export function sum(): AsyncTerminal<number, number>;
export function sum(range: AsyncRange<number>): Promise<number>;
export function sum(...args: unknown[]): unknown {
  return nullary(args, async (range) => (await addUp('sum', range)).total);
}
