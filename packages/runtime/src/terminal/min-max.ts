import type { Compare } from '../core/arguments/callback.js';
import { withOptionalCallback } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { Within } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';

/** The first element that no later one beats. */
function best<T>(
  name: string,
  range: Iterable<T>,
  beats: (value: T, best: T) => boolean,
): T | undefined {
  let found: T | undefined;
  each(asFiniteView(name, range), (value, index) => {
    if (index === 0 || beats(value, found as T)) found = value;
  });
  return found;
}

function minOf<T>(range: Iterable<T>, compare: Compare<T> | undefined): T | undefined {
  return best('min', range, compare ? (a, b) => compare(a, b) < 0 : (a, b) => a < b);
}

function maxOf<T>(range: Iterable<T>, compare: Compare<T> | undefined): T | undefined {
  return best('max', range, compare ? (a, b) => compare(a, b) > 0 : (a, b) => a > b);
}

/**
 * The first of the least elements, by `compare` or else by `<`; `undefined` if there is none.
 *
 * @example
 * min([3, 1, 4]); // => 1
 */
export function min(): <T>(range: Iterable<T>) => T | undefined;
export function min<T>(
  compare: Compare<T>,
): <E extends T>(range: Iterable<Within<T, E>>) => E | undefined;
export function min<T>(range: Iterable<T>, compare?: Compare<T>): T | undefined;
export function min(...args: unknown[]): unknown {
  return withOptionalCallback('min', 'compare', args, minOf);
}

/**
 * The first of the greatest elements, by `compare` or else by `<`; `undefined` if there is none.
 *
 * @example
 * pipe(['a', 'ccc', 'bb'], max((a, b) => a.length - b.length)); // => 'ccc'
 */
export function max(): <T>(range: Iterable<T>) => T | undefined;
export function max<T>(
  compare: Compare<T>,
): <E extends T>(range: Iterable<Within<T, E>>) => E | undefined;
export function max<T>(range: Iterable<T>, compare?: Compare<T>): T | undefined;
export function max(...args: unknown[]): unknown {
  return withOptionalCallback('max', 'compare', args, maxOf);
}
