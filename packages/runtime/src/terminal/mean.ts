import { nullary } from '../core/arguments/forms.js';
import { asFiniteView } from '../core/view/as-view.js';
import { addUp } from './sum.js';

function meanOf(range: Iterable<number>): number | undefined {
  const { total, count } = addUp('mean', asFiniteView('mean', range));
  return count === 0 ? undefined : total / count;
}

/**
 * The sum of the numbers over their count; `undefined` if there are none.
 *
 * @example
 * mean([1, 2, 6]); // => 3
 */
export function mean(): (range: Iterable<number>) => number | undefined;
export function mean(range: Iterable<number>): number | undefined;
export function mean(...args: unknown[]): unknown {
  return nullary(args, meanOf);
}
