import { asView } from '../core/as-view.js';
import { nullary } from '../core/forms.js';
import { END } from '../core/reader.js';
import type { RangeOrNothing } from '../core/steps.js';
import { traverse } from '../core/traversal.js';

function firstOf<T>(range: Iterable<T>): T | undefined {
  const value = traverse(asView('first', range), (read) => read(0));
  return value === END ? undefined : value;
}

/**
 * The first element, or `undefined`.
 *
 * @example
 * pipe(iota(1), filter((x) => x % 7 === 0), first); // => 7
 */
export function first<T, A extends unknown[] = [Iterable<T>]>(
  ...args: RangeOrNothing<A, Iterable<T>>
): A extends [] ? <U>(range: Iterable<U>) => U | undefined : T | undefined;
export function first(...args: unknown[]): unknown {
  return nullary(args, firstOf);
}
