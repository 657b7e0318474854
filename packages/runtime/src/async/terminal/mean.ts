import { nullary } from '../../core/arguments/forms.js';
import type { AsyncRange } from '../core/types/ranges.js';
import type { AsyncTerminal } from '../core/types/steps.js';
import { addUp } from './sum.js';

async function meanOf(range: unknown): Promise<number | undefined> {
  const { total, count } = await addUp('mean', range);
  return count === 0 ? undefined : total / count;
}

/**
 * The sum of the numbers over their count; `undefined` if there are none.
 *
 * @example
 * await mean([1, 2, 6]); // => 3
 */
export function mean(): AsyncTerminal<number, number | undefined>;
export function mean(range: AsyncRange<number>): Promise<number | undefined>;
export function mean(...args: unknown[]): unknown {
  return nullary(args, meanOf);
}
