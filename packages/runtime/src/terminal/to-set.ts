import { asFiniteView } from '../core/as-view.js';
import { each } from '../core/each.js';
import { nullary } from '../core/forms.js';
import type { RangeOrNothing } from '../core/steps.js';

function toSetOf<T>(range: Iterable<T>): Set<T> {
  const set = new Set<T>();
  each(asFiniteView('toSet', range), (value) => set.add(value));
  return set;
}

/**
 * Collects the elements into a new Set.
 *
 * @example
 * toSet([1, 2, 1]); // => new Set([1, 2])
 */
export function toSet<T, A extends unknown[] = [Iterable<T>]>(
  ...args: RangeOrNothing<A, Iterable<T>>
): A extends [] ? <U>(range: Iterable<U>) => Set<U> : Set<T>;
export function toSet(...args: unknown[]): unknown {
  return nullary(args, toSetOf);
}
