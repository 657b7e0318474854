import { MapView } from '../adaptor/map.js';
import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import type { AnyRange, ItemOf, Terminal } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';
import { addUp } from './sum.js';

function sumByOf<T>(range: Iterable<T>, fn: Callback<T, number>): number {
  return addUp('sumBy', new MapView('sumBy', asFiniteView('sumBy', range), fn)).total;
}

/**
 * The sum of what `fn` gives for each element; 0 if there are none.
 *
 * @example
 * sumBy(['a', 'bcd'], (word) => word.length); // => 4
 */
export function sumBy<T, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  fn: Callback<ItemOf<T, R, Z>, number>,
): number;
export function sumBy<T>(fn: Callback<T, number>): Terminal<T, number>;
export function sumBy(...args: unknown[]): unknown {
  return withCallback('sumBy', 'fn', args, sumByOf);
}
