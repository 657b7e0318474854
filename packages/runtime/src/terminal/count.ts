import { asFiniteView } from '../core/as-view.js';
import { RANDOM_ACCESS } from '../core/flags.js';
import { nullary } from '../core/forms.js';
import { tally } from '../core/tally.js';

function countOf(range: Iterable<unknown>): number {
  const view = asFiniteView('count', range);
  if (view.flags & RANDOM_ACCESS) return view.extent();
  return tally(view, false).count;
}

/**
 * The number of elements. An indexed view answers without computing any.
 *
 * @example
 * count('a😀'); // => 2
 */
export function count(): (range: Iterable<unknown>) => number;
export function count(range: Iterable<unknown>): number;
export function count(...args: unknown[]): unknown {
  return nullary(args, countOf);
}
