import { asFiniteView } from '../core/as-view.js';
import { each } from '../core/each.js';
import { nullary } from '../core/forms.js';

function sumOf(range: Iterable<number>): number {
  let total = 0;
  each(asFiniteView('sum', range), (value) => {
    total += value;
  });
  return total;
}

/**
 * The sum of the numbers; 0 if there are none.
 *
 * @example
 * sum(iota(1, 5)); // => 10
 */
export function sum(): (range: Iterable<number>) => number;
export function sum(range: Iterable<number>): number;
export function sum(...args: unknown[]): unknown {
  return nullary(args, sumOf);
}
